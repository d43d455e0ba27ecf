/** Gaussian process regression, with hyperparameters by maximum likelihood. */
package org.camber.reference.internal.process;
