package org.camber.project.shared.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.shared.roles.CodedCategories;
import org.camber.core.shared.roles.GroupLabels;
import org.camber.core.shared.roles.Roles;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.Table;

/** What a column is to the models of its table. */
public enum ColumnRole {
    INPUT("inputs", "Input"),
    RESPONSE("responses", "Response"),
    UNUSED("unused", "Not used"),
    BLOCK("block", "Block"),
    WHOLE_PLOT("whole-plot", "Whole plot");

    private final String key;
    private final String label;

    ColumnRole(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** The key under which a columns file lists the columns with this role. */
    String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** Whether a column with this role divides the runs into groups. */
    public boolean isGroup() {
        return this == BLOCK || this == WHOLE_PLOT;
    }

    /** The role of a column that is no input or response, and of which nothing is stated. */
    public static ColumnRole byName(String column) {
        return Roles.namesBlocks(column) ? BLOCK : Roles.namesWholePlots(column) ? WHOLE_PLOT : UNUSED;
    }

    /**
     * A role for each column, for a user to confirm.
     *
     * @param responses columns that are known to be responses; with none, the last ones that hold numbers are tried
     */
    public static Map<String, ColumnRole> guess(Table table, List<String> responses) {
        Roles roles = Roles.propose(table, responses);
        Map<String, ColumnRole> guessed = new LinkedHashMap<>();
        Set<String> unused = roles.unused().stream().map(Roles.Unused::name).collect(Collectors.toSet());
        for (Column column : table.columns()) {
            String name = column.name();
            guessed.put(name, roles.inputs().contains(name) ? INPUT : unused.contains(name) ? byName(name) : RESPONSE);
        }
        return guessed;
    }

    /** A warning for each input among proposed roles that may label groups, or hold codes. Once confirmed, an input is not questioned. */
    public static List<String> doubts(Table table, Map<String, ColumnRole> proposed) {
        List<Column> inputs = table.columns().stream()
                .filter(column -> proposed.get(column.name()) == INPUT)
                .toList();
        Stream<String> codes = proposed.keySet().stream()
                .filter(name -> proposed.get(name) == RESPONSE)
                .limit(1)
                .flatMap(response -> CodedCategories.find(table, response, Names.of(inputs), any -> true).stream())
                .map(suspect -> FieldRemedies.WORDING.text(suspect.warning()));
        Stream<String> groups = inputs.stream()
                .filter(column ->
                        inputs.size() > 1 && GroupLabels.areLikely(column, inputs) && GroupLabels.recur(column))
                .map(column -> column.name()
                        + " looks like a label for runs that were made together. If it is one, give it the role '"
                        + BLOCK.label() + "' or '" + WHOLE_PLOT.label() + "' instead of '" + INPUT.label() + "'.");
        return Stream.concat(groups, codes).toList();
    }
}
