/** Parses and writes XLSX workbooks. */
package org.camber.io.internal.table.xlsx;
