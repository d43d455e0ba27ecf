package org.camber.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.internal.Spelling;

/** The charts that {@code camber plot} draws. */
enum PlotKind {
    PROFILER,
    CURVE,
    CONTOUR,
    SURFACE,
    RULE_MAP,
    FIT,
    RESIDUALS,
    NORMAL,
    SHARES,
    CONVERGENCE,
    SCATTER,
    MAIN_EFFECTS,
    INTERACTIONS;

    static PlotKind named(String word) {
        List<String> words = Stream.of(values()).map(PlotKind::word).toList();
        return Stream.of(values())
                .filter(kind -> kind.word().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no chart '" + word + "'."
                        + Spelling.suggestion(word, words) + " The kinds are " + String.join(", ", words) + "."));
    }

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean showsTable() {
        return this == SCATTER || this == MAIN_EFFECTS || this == INTERACTIONS;
    }

    boolean takesSeveral() {
        return this == PROFILER || this == CURVE;
    }
}
