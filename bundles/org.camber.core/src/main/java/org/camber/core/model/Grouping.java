package org.camber.core.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Divides runs into blocks or whole plots. Groups are numbered from 0, in the order of their labels. Immutable. */
public final class Grouping {
    /** Puts "2" before "10". */
    private static final Comparator<String> ORDER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private final String column;
    private final List<String> labels;
    private final int[] groups;

    private Grouping(String column, List<String> labels, int[] groups) {
        this.column = column;
        this.labels = labels;
        this.groups = groups;
    }

    /**
     * The groups that a column tells.
     *
     * @param labelOfRun the column's text in each run
     */
    public static Grouping of(String column, List<String> labelOfRun) {
        List<String> labels = labelOfRun.stream().distinct().sorted(ORDER).toList();
        return new Grouping(
                column,
                labels,
                labelOfRun.stream()
                        .mapToInt(label -> Collections.binarySearch(labels, label, ORDER))
                        .toArray());
    }

    /** The name of the table's column. */
    public String column() {
        return column;
    }

    /** Each group's label. Every group has a run. */
    public List<String> labels() {
        return labels;
    }

    /** The number of a run's group. */
    public int group(int run) {
        return groups[run];
    }

    int size() {
        return groups.length;
    }

    Grouping select(int[] runs) {
        return of(
                column,
                Arrays.stream(runs).mapToObj(run -> labels.get(groups[run])).toList());
    }
}
