/**
 * The table reader and writers. A {@code Source} turns a text file or a sheet into rows of cells; {@code Layout} finds
 * the header in the first rows; {@code Body} parts runs from notes; {@code ColumnCells} gives each column its type.
 */
package org.camber.io.internal.table;
