/** Reads XLSX, XLS and ODS workbooks, and writes XLSX. */
package org.camber.io.internal.table.workbook;
