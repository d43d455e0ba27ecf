/** Finds the best settings and their alternatives. */
package org.camber.doe.internal.optimum;
