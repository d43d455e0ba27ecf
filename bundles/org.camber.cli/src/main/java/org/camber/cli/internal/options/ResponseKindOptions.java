package org.camber.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.camber.cli.internal.output.FlagRemedies;
import org.camber.core.InputException;
import org.camber.core.model.Experiment;
import org.camber.core.table.Table;
import picocli.CommandLine.Option;

/** The options that say how a response was measured. */
final class ResponseKindOptions {
    @Option(
            names = "--weights",
            order = 6,
            paramLabel = "COLUMN",
            description =
                    "Tells of how many measurements each value is the mean. For one of several responses, write Y=COLUMN.")
    private List<String> weights = new ArrayList<>();

    @Option(
            names = "--trials",
            order = 6,
            paramLabel = "COLUMN",
            description =
                    "The response counts successes among so many trials: a column, a number, or Y=COLUMN. Predictions are shares.")
    private List<String> trials = new ArrayList<>();

    @Option(names = "--counts", order = 6, description = "The response counts events, such as defects.")
    private boolean counts;

    @Option(names = "--counts-in", order = 6, paramLabel = "Y", description = "The same for some of several responses.")
    private List<String> counted = new ArrayList<>();

    @Option(
            names = "--event",
            order = 6,
            paramLabel = "COLUMN",
            description = "Is 0 where a run was stopped early, so that the true value is greater; or Y=COLUMN.")
    private List<String> event = new ArrayList<>();

    boolean isEmpty() {
        return trials.isEmpty() && event.isEmpty() && changesOnlyValues();
    }

    /** Whether nothing but trials or an event column is stated. */
    boolean changesOnlyValues() {
        return !counts && Stream.of(weights, counted).allMatch(List::isEmpty);
    }

    /**
     * What the options state about one response.
     *
     * @param responses all that are fitted in this call
     */
    Experiment experiment(String response, List<String> responses, Table table) {
        List<String> named = RecipeOptions.columns(counted, table);
        named.forEach(name -> checkFitted("--counts-in", name, responses));
        return Experiment.UNSTATED
                .withWeights(column("--weights", weights, response, responses, table))
                .withTrials(column("--trials", trials, response, responses, table))
                .withEvent(column("--event", event, response, responses, table))
                .withCounts(counts || named.contains(response));
    }

    /** A value that names the response wins over one for all. */
    private static String column(
            String flag, List<String> values, String response, List<String> responses, Table table) {
        List<String> own = new ArrayList<>();
        List<String> common = new ArrayList<>();
        for (String value : values) {
            int sign = table.find(value).isPresent() ? -1 : value.indexOf('=');
            if (value.substring(sign + 1).isBlank()) {
                throw new InputException(flag + " takes a column's name, or Y=COLUMN for the response Y.");
            }
            if (sign < 0) {
                common.add(value.strip());
                continue;
            }
            String name = table.column(value.substring(0, sign).strip()).name();
            checkFitted(flag, name, responses);
            if (name.equals(response)) {
                own.add(value.substring(sign + 1).strip());
            }
        }
        List<String> given = own.isEmpty() ? common : own;
        if (given.size() > 1) {
            throw new InputException(
                    flag + " is given twice for " + response + ". To give each response its own, write " + flag + " "
                            + FlagRemedies.shellWord(response + "=" + given.get(0)) + ".");
        }
        return given.isEmpty() ? "" : given.get(0);
    }

    private static void checkFitted(String flag, String name, List<String> responses) {
        if (!responses.contains(name)) {
            throw new InputException(flag + " speaks of " + name + ", which --response does not name.");
        }
    }
}
