package org.camber.project.shared.sheet;

import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.model.Experiment;
import org.camber.core.shared.cells.CellMeaning;
import org.camber.core.table.NumberColumn;

/**
 * How a response was measured, as a form asks for it.
 *
 * @param source the column that the kind needs, or for trials also their number; otherwise the empty string
 */
public record Measurement(Kind kind, String source) {
    public static final Measurement PLAIN = new Measurement(Kind.VALUE, "");

    /** The kinds of response, in the user's words. */
    public enum Kind {
        VALUE("A measured value", ""),
        COUNT("A count, as of defects", ""),
        SUCCESSES("So many out of a number of trials", "Out of"),
        PASS_FAIL("Pass or fail", ""),
        MEAN("The mean of several specimens", "Specimens"),
        MEAN_COUNT("The mean count on several specimens", "Specimens"),
        STOPPED("A life; some tests were stopped early", "Ended");

        private final String label;
        private final String sourceLabel;

        Kind(String label, String sourceLabel) {
            this.label = label;
            this.sourceLabel = sourceLabel;
        }

        public String label() {
            return label;
        }

        /** What to call the column that this kind needs; the empty string if it needs none. */
        public String sourceLabel() {
            return sourceLabel;
        }

        public boolean needsSource() {
            return !sourceLabel.isEmpty();
        }
    }

    public Measurement {
        source = kind.needsSource() ? source.strip() : "";
    }

    /** As a fit would take the column. */
    public static Measurement of(SheetColumn field) {
        Experiment stated = field.measured();
        Optional<String> trials = named(stated.trials());
        Optional<String> weights = named(stated.weights());
        if (trials.isPresent()) {
            return new Measurement(trials.get().equals("1") ? Kind.PASS_FAIL : Kind.SUCCESSES, trials.get());
        }
        if (stated.counts()) {
            return new Measurement(weights.isPresent() ? Kind.MEAN_COUNT : Kind.COUNT, weights.orElse(""));
        }
        return named(stated.event())
                .map(column -> new Measurement(Kind.STOPPED, column))
                .or(() -> weights.map(column -> new Measurement(Kind.MEAN, column)))
                .orElseGet(() -> stated.trials().isEmpty() && looksLikePassOrFail(field)
                        ? new Measurement(Kind.PASS_FAIL, "")
                        : PLAIN);
    }

    private static Optional<String> named(Optional<String> column) {
        return column.filter(name -> !name.equalsIgnoreCase(Experiment.NONE));
    }

    /** Such a response is taken as pass or fail unless something else is stated. */
    private static boolean looksLikePassOrFail(SheetColumn field) {
        if (!(field.cells() instanceof NumberColumn numbers)) {
            return field.holdsOutcomes();
        }
        return field.unit().isEmpty()
                && numbers.missingCount() < numbers.size()
                && IntStream.range(0, numbers.size())
                        .allMatch(row -> numbers.isMissing(row)
                                ? field.meaning(row) != CellMeaning.LIMIT
                                : numbers.value(row) == 0 || numbers.value(row) == 1);
    }

    /** What has to be stated so that a fit takes the column so. */
    Experiment statedFor(SheetColumn field) {
        Experiment none = Experiment.UNSTATED;
        return switch (kind) {
            case VALUE -> looksLikePassOrFail(field) ? none.withTrials(Experiment.NONE) : none;
            case COUNT -> none.withCounts(true);
            case SUCCESSES -> none.withTrials(source);
            case PASS_FAIL -> looksLikePassOrFail(field) ? none : none.withTrials("1");
            case MEAN -> none.withWeights(source);
            case MEAN_COUNT -> none.withCounts(true).withWeights(source);
            case STOPPED -> none.withEvent(source);
        };
    }

    /** A word or two for the column's heading; none for a measured value. */
    public String brief() {
        return switch (kind) {
            case VALUE -> "";
            case COUNT -> "count";
            case SUCCESSES -> "out of " + source;
            case PASS_FAIL -> "pass or fail";
            case MEAN -> "mean of " + source;
            case MEAN_COUNT -> "mean count of " + source;
            case STOPPED -> "ended by " + source;
        };
    }

    /** What it means for a response of this name. */
    public String describe(String response) {
        return switch (kind) {
            case VALUE -> "Write <1 or >8064 where only a limit is known, and 'failed' where a run gave no value.";
            case COUNT -> response + " counts events, so no prediction is negative.";
            case SUCCESSES ->
                response + " counts successes out of " + source + ". Models predict their share, from 0 to 1.";
            case PASS_FAIL -> response + " is pass or fail, or 1 or 0. Models predict the chance of a pass.";
            case MEAN ->
                response + " is the mean of as many specimens as " + source + " says. A mean of more counts more.";
            case MEAN_COUNT -> response + " is the mean count on as many specimens as " + source + " says.";
            case STOPPED ->
                source + " tells which tests were stopped early. There the true " + response + " is greater.";
        };
    }
}
