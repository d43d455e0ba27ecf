/** Least squares on chosen terms, with fixed blocks and random whole plots: aliases, tests and forward selection. */
package org.camber.effects.regression;
