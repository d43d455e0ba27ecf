/** Tables of runs, their columns, and the role that each column plays in a fit. */
package org.camber.core.table;
