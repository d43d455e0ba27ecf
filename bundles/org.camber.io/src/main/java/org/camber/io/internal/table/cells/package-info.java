/** Rows and cells as a file holds them, and the numbers and dates that a cell may mean. */
package org.camber.io.internal.table.cells;
