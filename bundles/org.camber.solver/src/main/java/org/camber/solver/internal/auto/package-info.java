/** The default method: a polynomial whose terms' prior variances, noise and scales are chosen by the evidence of the runs. */
package org.camber.solver.internal.auto;
