/** Charts of a table alone. They work on its columns in place, so that they stay quick with many rows. */
package org.camber.charts.internal.data;
