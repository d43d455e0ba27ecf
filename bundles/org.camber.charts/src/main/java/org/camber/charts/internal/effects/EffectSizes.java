package org.camber.charts.internal.effects;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartHeader;
import org.camber.charts.internal.draw.ChartNumbers;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Strokes;
import org.camber.core.Interval;
import org.camber.core.model.Response;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.wording.Quantities;
import org.camber.effects.analysis.EffectsResult;
import org.camber.effects.analysis.TermEffect;

/**
 * The terms' effects on one scale, so that one line parts the active from the others. That is an effect in standard
 * errors: its t value, or Lenth's ratio. A term with several degrees of freedom, or with the noise of whole plots, gets
 * the t value that has the same p. Where the runs give no measure of noise, the sizes are the effects themselves.
 */
public final class EffectSizes {
    /** A smaller p value has lost its digits. */
    private static final double MIN_P = 1e-12;

    private static final int MAX_ALIASES = 4;

    /** A term and its size, which is NaN if it has none on this scale. */
    public record Entry(TermEffect effect, double size, boolean leftOut) {
        String name() {
            return effect.name();
        }

        /** With a sign if other terms could as well be the cause. */
        String label() {
            return name() + (effect.likelyAliases().isEmpty() || effect.isCurvature() ? "" : " †");
        }

        boolean isActive() {
            return !leftOut && effect.isActive();
        }

        boolean isMeasured() {
            return !Double.isNaN(size);
        }
    }

    private final EffectsResult result;
    private final boolean standardized;
    /** The degrees of freedom of the scale's t values; absent in Lenth's test, and where the noise follows from the mean. */
    private final OptionalDouble errorDf;

    private final double limit;
    private final List<Entry> entries;

    public EffectSizes(EffectsResult result, List<TermEffect> leftOut) {
        this.result = result;
        List<TermEffect.Significance> tests = result.effects().stream()
                .flatMap(effect -> effect.test().stream())
                .toList();
        standardized = tests.stream().anyMatch(test -> test.standardized().isPresent());
        errorDf =
                tests.stream().flatMapToDouble(test -> test.errorDf().stream()).max();
        limit = errorDf.isPresent() ? tValue(TermEffect.ALPHA) : result.noise().criticalValue();
        entries = Stream.concat(
                        result.ranked().stream().map(effect -> new Entry(effect, size(effect), false)),
                        leftOut.stream().map(effect -> new Entry(effect, size(effect), true)))
                .sorted(Comparator.comparingDouble(entry -> entry.isMeasured() ? -Numbers.round(entry.size(), 6) : 1))
                .toList();
    }

    private double size(TermEffect effect) {
        if (!standardized) {
            return Math.abs(effect.effect().orElse(Double.NaN));
        }
        if (effect.test().filter(test -> test.standardized().isPresent()).isEmpty()) {
            return Double.NaN;
        }
        TermEffect.Significance test = effect.test().orElseThrow();
        double scaled =
                test.standardized().getAsDouble() * limit / result.noise().criticalValue();
        if (errorDf.isEmpty()) {
            return scaled;
        }
        return test.p() < MIN_P ? Math.max(scaled, tValue(MIN_P)) : tValue(test.p());
    }

    private double tValue(double p) {
        return Math.abs(new TDistribution(null, errorDf.orElseThrow(), 1e-9).inverseCumulativeProbability(p / 2));
    }

    /** From the largest to the smallest, and then those without a size. */
    public List<Entry> all() {
        return entries;
    }

    /** Those that have a size, the largest first. */
    public List<Entry> measured() {
        return entries.stream().filter(Entry::isMeasured).toList();
    }

    Response response() {
        return result.transform().onScale();
    }

    /** The size beyond which a term is active, if the terms are tested against a noise. */
    OptionalDouble limit() {
        return standardized ? OptionalDouble.of(limit) : OptionalDouble.empty();
    }

    /** From 0 to the largest size or the limit, and this share of the axis beyond. */
    AxisScale axis(double spare) {
        double largest = Math.max(limit().orElse(0), entries.get(0).size());
        String unit = response().unit().isEmpty() ? "" : " [" + response().unit() + "]";
        return AxisScale.tight(
                standardized ? "size of the effect [standard errors]" : "size of the effect" + unit,
                new Interval(0, (largest > 0 ? largest : 1) / (1 - spare)));
    }

    Color colour(Entry entry, Palette palette) {
        return entry.isActive() ? palette.accent() : palette.grey(0.42);
    }

    /** Adds the legend's entries for the kinds of terms that there are, and what a reader must know of the scale. */
    ChartHeader explain(ChartHeader header, Palette palette, BiFunction<String, Entry, LegendEntry> key) {
        Map<String, Entry> kinds = new TreeMap<>();
        measured()
                .forEach(entry -> kinds.merge(
                        kind(entry), entry, (first, next) -> first.effect().wholePlot() ? next : first));
        List<String> order = List.of("active", "not active", "not tested", "left out");
        order.stream().filter(kinds::containsKey).forEach(kind -> header.key(key.apply(kind, kinds.get(kind))));
        return header.keyIf(
                        standardized,
                        LegendEntry.line("p = " + Numbers.exact(TermEffect.ALPHA), palette.warning(), Strokes.DASHED))
                .warning(
                        !standardized
                                ? "No measure of the noise."
                                : result.selected() ? "Selected terms: p is optimistic." : "");
    }

    /** What the signs and the scale mean, and then a further sentence. */
    String note(String further) {
        boolean converted = standardized
                && entries.stream()
                        .anyMatch(entry ->
                                entry.effect().df() > 1 || entry.effect().wholePlot());
        return Stream.of(
                        further,
                        entries.stream().allMatch(entry -> entry.label().equals(entry.name()))
                                ? ""
                                : "† or one of its aliases.",
                        converted ? "Sizes follow from the p values." : "")
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static String kind(Entry entry) {
        if (entry.leftOut()) {
            return "left out";
        }
        return entry.isActive() ? "active" : entry.effect().test().isPresent() ? "not active" : "not tested";
    }

    /** Makes an area stand for a term, for the tooltip and for a click. */
    void register(ChartGraphics canvas, Shape area, Entry entry) {
        canvas.hits().addTerm(area, entry.name());
        canvas.hits().addTip(area, (x, y) -> tip(entry));
    }

    /** An effect with its sign, and with as many digits as the response's range calls for. */
    String signed(double effect) {
        double rounded =
                Numbers.round(Numbers.roundWithin(effect, response().range().width(), 5), 3);
        return (rounded > 0 ? "+" : rounded < 0 ? "−" : "") + Numbers.brief(Math.abs(rounded));
    }

    private String tip(Entry entry) {
        TermEffect effect = entry.effect();
        List<String> lines = new ArrayList<>(
                List.of(entry.name() + ": " + kind(entry) + (entry.leftOut() ? ". If it were taken in:" : "")));
        lines.add(
                effect.effect().isPresent()
                        ? "effect " + signed(effect.effect().getAsDouble()) + Quantities.unit(response())
                        : effect.df() + " degrees of freedom");
        effect.test().ifPresent(test -> {
            test.interval()
                    .ifPresent(interval ->
                            lines.add("95 % from " + signed(interval.low()) + " to " + signed(interval.high())));
            lines.add(
                    Quantities.pStatement(test.p()) + (effect.wholePlot() ? ", against the noise of whole plots" : ""));
        });
        List<String> aliases =
                effect.likelyAliases().stream().map(TermEffect.Alias::name).toList();
        if (!aliases.isEmpty()) {
            lines.add("aliases: " + aliases.stream().limit(MAX_ALIASES).collect(Collectors.joining(", "))
                    + (aliases.size() > MAX_ALIASES ? " and " + (aliases.size() - MAX_ALIASES) + " more" : ""));
        }
        return String.join("\n", lines);
    }

    /** The columns that both charts' numbers have. */
    ChartNumbers<Entry> numbers(List<Entry> rows) {
        return new ChartNumbers<>(rows)
                .text("term", Entry::name)
                .number(
                        "effect",
                        response().unit(),
                        entry -> entry.effect().effect().orElse(Double.NaN))
                .number("df", "", entry -> entry.effect().df())
                .number(
                        "p",
                        "",
                        entry -> entry.effect()
                                .test()
                                .map(TermEffect.Significance::p)
                                .orElse(Double.NaN))
                .text("status", EffectSizes::kind)
                .number("size", standardized ? "" : response().unit(), Entry::size)
                .number("limit", "", entry -> limit().orElse(Double.NaN));
    }
}
