package org.camber.core.model;

import java.util.List;
import org.camber.core.table.Table;

/**
 * A table of figures that a method reports on its surface, such as an analysis of variance. A front shows it without
 * knowing the method.
 *
 * @param id the name by which a program finds it, which never changes
 * @param table its first column names the rows; a missing number is one that does not exist there
 * @param notes sentences to show below it
 */
public record Listing(String id, String title, Table table, List<String> notes) {
    public Listing {
        notes = List.copyOf(notes);
    }
}
