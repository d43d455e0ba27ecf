package org.camber.io;

import java.util.List;
import org.camber.core.table.Table;

/** A table, and what the user should know about how it was read. */
public record Reading(Table table, List<String> warnings) {}
