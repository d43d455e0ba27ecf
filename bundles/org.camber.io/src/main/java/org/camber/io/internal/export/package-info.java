/** Writes polynomial models as Python, C, JavaScript and a workbook with live formulas. */
package org.camber.io.internal.export;
