/** Says why rules cannot be imposed: which of them conflict, and whether for every function or only for this polynomial. */
package org.camber.solver.internal.conflict;
