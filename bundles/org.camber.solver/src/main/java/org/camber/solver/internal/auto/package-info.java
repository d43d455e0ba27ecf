/**
 * The methods with a prior that the runs tune: the default method, which also weighs links and scales by their evidence, and the
 * Gaussian process under rules.
 */
package org.camber.solver.internal.auto;
