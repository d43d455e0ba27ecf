/** Finds where a polynomial is low on the cube. It is fast and proves nothing. */
package org.camber.solver.internal.search;
