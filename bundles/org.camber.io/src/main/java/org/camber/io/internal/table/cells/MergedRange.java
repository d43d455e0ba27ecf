package org.camber.io.internal.table.cells;

/** Cells of a sheet that are merged into one. Lines count from 1 and columns from 0, and both ends belong to it. */
public record MergedRange(int firstLine, int lastLine, int firstColumn, int lastColumn) {}
