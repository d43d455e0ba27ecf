/** Least squares under linear inequalities: the quadratic program that each round of a fit solves. */
package org.camber.solver.internal.qp;
