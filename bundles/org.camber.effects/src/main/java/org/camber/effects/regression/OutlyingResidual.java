package org.camber.effects.regression;

/**
 * The run with the largest externally studentised residual in a fit without whole plots.
 *
 * @param run its index
 * @param deviation by how much it exceeds what the other runs predict for it, on the scale of the fit
 * @param p the chance that noise gives any run so large a residual, by Bonferroni's bound
 */
public record OutlyingResidual(int run, double deviation, double p) {}
