/** Turns rows of cells into typed columns, and decides each column's type and decimal mark. */
package org.camber.io.internal.table.columns;
