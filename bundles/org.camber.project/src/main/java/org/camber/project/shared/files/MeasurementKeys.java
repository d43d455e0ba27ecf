package org.camber.project.shared.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.model.Experiment;

/** The keys of a columns file that tell how responses were measured, such as {@code trials: good = tested}. */
public final class MeasurementKeys {
    private static final String COUNTS = "counts";

    /** A key that gives a column for each of some responses. */
    private record Key(
            String name,
            Function<Experiment, Optional<String>> column,
            BiFunction<Experiment, String, Experiment> with) {}

    private static final List<Key> KEYS = List.of(
            new Key("weights", Experiment::weights, Experiment::withWeights),
            new Key("trials", Experiment::trials, Experiment::withTrials),
            new Key("event", Experiment::event, Experiment::withEvent));

    static final List<String> NAMES =
            Stream.concat(KEYS.stream().map(Key::name), Stream.of(COUNTS)).toList();

    private MeasurementKeys() {}

    static Map<String, Experiment> read(KeyFile file) {
        Map<String, Experiment> measured = new LinkedHashMap<>();
        for (Key key : KEYS) {
            file.read(key.name(), MeasurementKeys::pairs)
                    .forEach((response, column) -> measured.put(
                            response, key.with().apply(measured.getOrDefault(response, Experiment.UNSTATED), column)));
        }
        for (String response : file.read(COUNTS, CommaLists::items)) {
            measured.put(
                    response,
                    measured.getOrDefault(response, Experiment.UNSTATED).withCounts(true));
        }
        return measured;
    }

    private static Map<String, String> pairs(String text) {
        if (!text.isEmpty() && !text.contains("=")) {
            throw new InputException("Say to which response this belongs, as in 'RESPONSE = " + text + "'.");
        }
        return CommaLists.pairs(text);
    }

    static void write(Map<String, Experiment> measured, KeyFile file) {
        for (Key key : KEYS) {
            Map<String, String> columns = new LinkedHashMap<>();
            measured.forEach((response, stated) ->
                    key.column().apply(stated).ifPresent(column -> columns.put(response, column)));
            file.set(key.name(), CommaLists.of(columns));
        }
        file.set(
                COUNTS,
                CommaLists.of(measured.keySet().stream()
                        .filter(response -> measured.get(response).counts())
                        .toList()));
    }

    /** The columns that an experiment names for its response. A number of trials and "none" are among them. */
    public static List<String> columns(Experiment stated) {
        return KEYS.stream().flatMap(key -> key.column().apply(stated).stream()).toList();
    }

    /** The same statements about other columns. One whose new name is the empty string is no longer stated. */
    public static Experiment renamed(Experiment stated, UnaryOperator<String> rename) {
        Experiment renamed = stated;
        for (Key key : KEYS) {
            renamed = key.with()
                    .apply(renamed, key.column().apply(stated).map(rename).orElse(""));
        }
        return renamed;
    }

    /** An experiment with the file's statements where it has none of its own. Counts and trials replace each other. */
    static Experiment completed(Experiment own, Experiment stored) {
        Experiment usable = own.counts() ? stored.withTrials("") : stored;
        Experiment complete =
                own.withCounts(own.counts() || (stored.counts() && own.trials().isEmpty()));
        for (Key key : KEYS) {
            complete = key.with()
                    .apply(
                            complete,
                            key.column()
                                    .apply(own)
                                    .or(() -> key.column().apply(usable))
                                    .orElse(""));
        }
        return complete;
    }
}
