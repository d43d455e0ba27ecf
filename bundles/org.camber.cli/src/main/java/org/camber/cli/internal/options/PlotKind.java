package org.camber.cli.internal.options;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.shared.text.Spelling;

/** The charts that {@code camber plot} draws. */
public enum PlotKind {
    PROFILER,
    CURVE,
    CONTOUR,
    TERNARY,
    TRACE,
    SURFACE,
    RULE_MAP,
    FIT,
    RESIDUALS,
    NORMAL,
    SHARES,
    CONVERGENCE,
    HISTOGRAM,
    SCATTER,
    MAIN_EFFECTS,
    INTERACTIONS,
    PARETO,
    HALF_NORMAL,
    POWER;

    public static PlotKind named(String word) {
        List<String> words = Stream.of(values()).map(PlotKind::word).toList();
        return Stream.of(values())
                .filter(kind -> kind.word().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no chart '" + word + "'."
                        + Spelling.suggestion(word, words) + " The kinds are " + String.join(", ", words) + "."));
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean showsTable() {
        return this == SCATTER || this == MAIN_EFFECTS || this == INTERACTIONS || this == POWER;
    }

    /** Whether it shows an analysis of effects, which both a table and a model's runs allow. */
    public boolean showsEffects() {
        return this == PARETO || this == HALF_NORMAL;
    }

    public boolean takesSeveral() {
        return this == PROFILER || this == CURVE || this == HISTOGRAM;
    }
}
