/**
 * Least squares and maximum likelihood on chosen terms, with fixed blocks and random whole plots: scales, aliases, tests and
 * forward selection.
 */
package org.camber.effects.regression;
