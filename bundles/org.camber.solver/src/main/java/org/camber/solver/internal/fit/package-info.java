/** Fits a polynomial under rules that hold at every point of a box: the semi-infinite program, its equalities, margins and turning points. */
package org.camber.solver.internal.fit;
