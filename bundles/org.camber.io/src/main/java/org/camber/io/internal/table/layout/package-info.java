/** Finds the table among a file's rows: its header, units, runs and totals. */
package org.camber.io.internal.table.layout;
