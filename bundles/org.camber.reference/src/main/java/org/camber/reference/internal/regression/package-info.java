/** Polynomials without rules: least squares with its classical statistics, and ridge regression. */
package org.camber.reference.internal.regression;
