package org.camber.core.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * How an experiment was run and one response was measured. What is not stated here, Camber recognises by the columns'
 * names and cells. Immutable.
 */
public final class Experiment {
    /** States nothing. */
    public static final Experiment UNSTATED = new Experiment(Map.of(), false, List.of(), Region.BOX);

    /** In the place of a column's name, says that there is no such column, whatever the table suggests. */
    public static final String NONE = "none";

    /** What a column can tell. */
    private enum Role {
        BLOCK,
        WHOLE_PLOT,
        WEIGHTS,
        TRIALS,
        EVENT
    }

    private final Map<Role, String> columns;
    private final boolean counts;

    private final List<String> mixture;
    private final Region region;

    private Experiment(Map<Role, String> columns, boolean counts, List<String> mixture, Region region) {
        this.mixture = mixture;
        this.region = region;
        this.columns = columns;
        this.counts = counts;
    }

    /** The column that tells which runs were made together, as on one day. */
    public Optional<String> block() {
        return column(Role.BLOCK);
    }

    /** The column that tells which runs shared one setting of the inputs that are hard to change. */
    public Optional<String> wholePlot() {
        return column(Role.WHOLE_PLOT);
    }

    /** The column that tells of how many measurements each value of the response is the mean. */
    public Optional<String> weights() {
        return column(Role.WEIGHTS);
    }

    /** The column that tells among how many trials the response counts successes, or that number for all runs. */
    public Optional<String> trials() {
        return column(Role.TRIALS);
    }

    /** The column that is 0 where a run was stopped early, so that the response's true value is greater. */
    public Optional<String> event() {
        return column(Role.EVENT);
    }

    /** Whether the response counts events, such as defects. */
    public boolean counts() {
        return counts;
    }

    /** The columns that are a mixture's components, or just {@link #NONE}. Without any, Camber looks for a constant sum. */
    public List<String> mixture() {
        return mixture;
    }

    /** Whether no columns are to be taken for a mixture, whatever their sum. */
    public boolean deniesMixture() {
        return mixture.equals(List.of(NONE));
    }

    /** The limits, forbidden combinations, steps and allowed values. It has no mixture, since the runs tell that one's total. */
    public Region region() {
        return region;
    }

    /** With the components' names, with just {@link #NONE}, or with no name to state nothing. */
    public Experiment withMixture(List<String> components) {
        return new Experiment(columns, counts, List.copyOf(components), region);
    }

    /** With this region instead of its own. If that has a mixture, its components become the {@link #mixture}. */
    public Experiment withRegion(Region other) {
        return new Experiment(
                columns, counts, other.mixture().map(Mixture::components).orElse(mixture), other.withoutMixture());
    }

    /** With a column's name, {@link #NONE}, or the empty string to state nothing. */
    public Experiment withBlock(String column) {
        return with(Role.BLOCK, column);
    }

    /** With a column's name, {@link #NONE}, or the empty string to state nothing. */
    public Experiment withWholePlot(String column) {
        return with(Role.WHOLE_PLOT, column);
    }

    /** With a column's name, {@link #NONE}, or the empty string to state nothing. */
    public Experiment withWeights(String column) {
        return with(Role.WEIGHTS, column);
    }

    /** With a column's name, a whole number, {@link #NONE}, or the empty string to state nothing. */
    public Experiment withTrials(String column) {
        return with(Role.TRIALS, column);
    }

    /** With a column's name, {@link #NONE}, or the empty string to state nothing. */
    public Experiment withEvent(String column) {
        return with(Role.EVENT, column);
    }

    public Experiment withCounts(boolean counted) {
        return new Experiment(columns, counted, mixture, region);
    }

    private Optional<String> column(Role role) {
        return Optional.ofNullable(columns.get(role));
    }

    private Experiment with(Role role, String column) {
        Map<Role, String> changed = new EnumMap<>(Role.class);
        changed.putAll(columns);
        changed.compute(role, (key, old) -> column.isEmpty() ? null : column);
        return new Experiment(changed, counts, mixture, region);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Experiment experiment
                && columns.equals(experiment.columns)
                && counts == experiment.counts
                && mixture.equals(experiment.mixture)
                && region.equals(experiment.region);
    }

    @Override
    public int hashCode() {
        return Objects.hash(columns, counts, mixture, region);
    }
}
