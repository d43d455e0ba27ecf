/** The published method: least squares on all terms up to a total degree, under the rules. */
package org.camber.solver.internal.siamor;
