package org.camber.effects.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Listing;
import org.camber.core.model.Response;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.effects.regression.ResponseTransform;
import org.camber.effects.terms.Term;

/** The tables of an analysis of effects, alike in every front. */
public final class EffectsListings {
    private static final int MAX_ALIASES = 4;
    private static final String ACTIVE = " A term is active where p < " + Numbers.exact(TermEffect.ALPHA) + ".";

    private final EffectsResult result;
    private final Domain domain;
    private final ResponseTransform transform;
    private final Response scaled;
    private final String unit;

    private EffectsListings(EffectsResult result) {
        this.result = result;
        domain = result.domain();
        transform = result.transform();
        scaled = transform.onScale();
        unit = domain.response().unit();
    }

    /** All the tables that have something to show. The first, with the id {@code effects}, has a row for each of {@link EffectsResult#ranked}. */
    public static List<Listing> of(EffectsResult result) {
        EffectsListings tables = new EffectsListings(result);
        List<Listing> listings = new ArrayList<>(List.of(tables.effects()));
        result.blend().ifPresent(blend -> listings.addAll(BlendListings.of(result, blend)));
        result.levelMeans().forEach(means -> listings.add(tables.means(means)));
        result.path().ifPresent(path -> {
            if (!path.straight() && path.inputs().size() > 1) {
                listings.add(tables.axes(result.stationaryPoint().orElseThrow()));
            }
            if (path.inputs().size() > 1) {
                listings.add(tables.path(path));
            }
        });
        return List.copyOf(listings);
    }

    private Listing effects() {
        List<TermEffect> rows = result.ranked();
        Function<TermEffect, Optional<Interval>> interval =
                row -> row.test().flatMap(TermEffect.Significance::interval);
        List<Column> columns = new ArrayList<>(List.of(
                texts("term", rows, TermEffect::name),
                numbers("effect", scaled.unit(), rows, row -> row.effect().orElse(Double.NaN)),
                numbers(
                        "95 % from",
                        "", rows, row -> interval.apply(row).map(Interval::low).orElse(Double.NaN)),
                numbers(
                        "to",
                        "",
                        rows,
                        row -> interval.apply(row).map(Interval::high).orElse(Double.NaN)),
                numbers(
                        transform.scale() == ModelScale.LOG ? "factor" : "odds ratio",
                        "",
                        rows,
                        row -> multiplies() ? Math.exp(row.effect().orElse(Double.NaN)) : Double.NaN),
                numbers("df", "", rows, TermEffect::df),
                numbers(
                        "error df",
                        "",
                        rows,
                        row -> result.noise().method() == EffectsResult.Method.REML
                                ? row.test()
                                        .map(test ->
                                                Numbers.round(test.errorDf().orElseThrow(), 3))
                                        .orElse(Double.NaN)
                                : Double.NaN),
                numbers(
                        "p",
                        "",
                        rows,
                        row -> row.test()
                                .map(test -> Numbers.round(test.p(), 3))
                                .orElse(Double.NaN)),
                texts("active", rows, row -> row.isActive() ? "yes" : ""),
                texts("aliases", rows, EffectsListings::aliases)));
        columns.subList(1, columns.size())
                .removeIf(column -> IntStream.range(0, rows.size()).allMatch(column::isMissing));
        return new Listing("effects", "Effects on " + scaled.name(), Table.of(columns), effectNotes());
    }

    private boolean multiplies() {
        return transform.scale() == ModelScale.LOG || transform.scale() == ModelScale.LOGIT;
    }

    private static String aliases(TermEffect effect) {
        List<TermEffect.Alias> shown = effect.likelyAliases().isEmpty() ? effect.aliases() : effect.likelyAliases();
        int count = Math.min(MAX_ALIASES, shown.size());
        return shown.stream()
                        .limit(count)
                        .map(alias -> (alias.opposite() ? "-" : "") + alias.name())
                        .collect(Collectors.joining(", "))
                + (effect.aliases().size() > count ? " and " + (effect.aliases().size() - count) + " more" : "");
    }

    private List<String> effectNotes() {
        List<String> notes = new ArrayList<>(result.blend().isPresent() ? BlendListings.notes(result) : List.of());
        List<String> spans = result.effects().stream()
                .filter(effect -> effect.effect().isPresent())
                .flatMap(effect -> effect.term().inputs().stream())
                .filter(j -> !domain.isComponent(j))
                .distinct()
                .sorted()
                .map(this::span)
                .toList();
        if (!spans.isEmpty()) {
            boolean coded = spans.stream().allMatch(span -> span.endsWith(" -1 to 1"));
            notes.add("An effect is the change from low to high"
                    + (result.coding().isComposite() ? " of the design's cube" : "") + ": "
                    + (coded ? "from -1 to 1" : String.join(", ", spans)) + ".");
        }
        if (!spans.isEmpty() && multiplies()) {
            notes.add(
                    transform.scale() == ModelScale.LOG
                            ? "That change multiplies " + domain.response().name() + " by the factor."
                            : "That change multiplies the odds, which are the share over the rest, by the odds ratio.");
        }
        if (result.effects().stream()
                .anyMatch(effect ->
                        effect.term().processPart(domain).filter(Term::hasPower).isPresent())) {
            notes.add("For a square or curvature, it is the mean of low and high minus the centre.");
        }
        EffectsResult.Noise noise = result.noise();
        noise.residualSd()
                .ifPresent(sd -> notes.add((transform.isLinear() ? "A" : "On this scale, a")
                        + (result.weighted() ? " single measurement's" : " run's")
                        + " noise has a standard deviation of " + Quantities.error(sd, scaled)
                        + (noise.method() == EffectsResult.Method.LENTH
                                ? ", to judge by the small effects"
                                : " (" + noise.df() + " df)")
                        + noise.wholePlotSd().stream()
                                .mapToObj(plots -> ", and a whole plot's of " + Quantities.error(plots, scaled))
                                .findAny()
                                .orElse("")
                        + "." + ACTIVE));
        noise.dispersion()
                .ifPresent(dispersion -> notes.add((dispersion.df() == 0
                                ? "The noise is taken as that of chance alone."
                                : "The runs' variance is " + Quantities.error(dispersion.estimate())
                                        + " times that of chance alone (" + dispersion.df() + " df), "
                                        + (dispersion.isSignificant()
                                                ? "so the tests are scaled."
                                                : "which is no clear excess."))
                        + ACTIVE));
        result.lackOfFit()
                .ifPresent(test ->
                        notes.add("Lack of fit against repeated runs: " + Quantities.pStatement(test.p()) + "."));
        return notes;
    }

    private String span(int j) {
        Factor input = domain.input(j);
        return input.name() + " " + input.describe(result.coding().decode(j, -1)) + " to "
                + input.describe(result.coding().decode(j, 1)) + Quantities.unit(input);
    }

    private Listing means(LevelMeans means) {
        String name = means.term().name(domain);
        List<String> order = means.term().degree() == 1
                ? ((Factor.Categorical) domain.input(means.term().inputs().get(0))).order()
                : List.of();
        List<LevelMeans.Level> rows = means.levels().stream()
                .sorted(Comparator.comparingInt(level -> order.indexOf(level.name())))
                .toList();
        List<Column> columns = new ArrayList<>(List.of(
                texts("level", rows, LevelMeans.Level::name),
                numbers(transform.givesMedians() ? "median" : "mean", unit, rows, LevelMeans.Level::mean)));
        List<String> notes = new ArrayList<>();
        if (!means.comparisons().isEmpty()) {
            columns.add(texts("differs from", rows, level -> {
                List<String> others = means.differentFrom(level.name());
                return others.isEmpty()
                        ? "none"
                        : others.size() == means.levels().size() - 1 && others.size() > 1
                                ? "all others"
                                : Words.list(others);
            }));
        }
        notes.add((transform.isLinear() ? "Fitted means" : "From the fitted " + scaled.name())
                + (result.blend().isPresent() ? " in the average blend" : "")
                + (domain.size()
                                > means.term().degree()
                                        + result.blend()
                                                .map(blend -> blend.components().size())
                                                .orElse(0)
                        ? ", with other inputs at their centre or averaged over"
                        : "")
                + (means.comparisons().isEmpty() ? "." : "; compared by Tukey's test."));
        means.trend()
                .ifPresent(trend ->
                        notes.add("From " + order.get(0) + " to " + order.get(order.size() - 1) + ", the means "
                                + (trend.p() >= TermEffect.ALPHA
                                        ? "show no clear trend"
                                        : trend.rises() ? "tend to rise" : "tend to fall")
                                + " (" + Quantities.pStatement(trend.p()) + " for a straight line through them)."));
        List<String> interactions = result.effects().stream()
                .filter(effect -> effect.isActive()
                        && effect.term().blendDegree(domain) == 0
                        && effect.term().contains(means.term())
                        && !effect.term().equals(means.term()))
                .map(TermEffect::name)
                .toList();
        boolean byBlend = result.blend().stream()
                .flatMap(blend -> blend.processInputs().stream())
                .anyMatch(effect -> means.term().power(effect.input()) > 0
                        && effect.interactionP().orElse(1) < TermEffect.ALPHA);
        if (byBlend) {
            notes.add("Their order may be another in other blends.");
        }
        if (!interactions.isEmpty()) {
            notes.add("Because of " + Words.list(interactions) + ", their order may be another at other settings.");
        }
        return new Listing(
                "means:" + name,
                (transform.givesMedians() ? "Medians by " : "Means by ") + name,
                Table.of(columns),
                notes);
    }

    private Listing axes(StationaryPoint point) {
        List<StationaryPoint.Axis> axes = point.axes();
        List<Column> columns = new ArrayList<>(List.of(
                texts(
                        "shape",
                        axes,
                        axis -> axis.flat()
                                ? "ridge"
                                : (axis.significant() ? "" : "perhaps ")
                                        + (axis.eigenvalue() > 0 ? "bends up" : "bends down")),
                numbers("eigenvalue", "", axes, StationaryPoint.Axis::eigenvalue),
                numbers("slope", "", axes, StationaryPoint.Axis::slope)));
        addInputs(
                columns,
                point.inputs(),
                false,
                axes,
                (axis, i) -> Numbers.roundWithin(axis.direction().get(i), 1, 4));
        return new Listing(
                "axes",
                "The quadratic's principal axes",
                Table.of(columns),
                List.of(
                        "Each row is a direction in coded units, with "
                                + (transform.isLinear() ? "its slope" : "the slope of " + scaled.name())
                                + " at the design's centre.",
                        "Along it the surface bends down if the eigenvalue is negative, and up if it is positive."));
    }

    private Listing path(AscentPath path) {
        List<AscentPath.Step> steps = path.steps();
        List<Column> columns = new ArrayList<>(List.of(texts(
                "step",
                steps,
                step -> step.number() == 0
                        ? "centre"
                        : (step.number() > 0 ? "up " : "down ") + Math.abs(step.number()))));
        addInputs(
                columns,
                path.inputs(),
                true,
                steps,
                (step, i) -> Numbers.roundWithin(
                        step.settings().get(i),
                        domain.isLogarithmic(path.inputs().get(i))
                                ? step.settings().get(i)
                                : domain.input(path.inputs().get(i)).range().width(),
                        4));
        columns.add(numbers(unused(domain.response().name(), columns), unit, steps, AscentPath.Step::response));
        String others =
                path.inputs().size() < domain.size() ? " Other inputs are at their centre or averaged over." : "";
        others += transform.givesMedians() ? " The values are medians, from the fitted " + scaled.name() + "." : "";
        return path.straight()
                ? new Listing(
                        "path",
                        "Path of steepest ascent",
                        Table.of(columns),
                        List.of(
                                "Beyond step 1 it leaves the runs: try the steps in turn, and stop where they no longer help."
                                        + others))
                : new Listing(
                        "path",
                        "Highest and lowest settings at each distance from the centre",
                        Table.of(columns),
                        List.of("By ridge analysis of the fitted quadratic." + others));
    }

    private <T> void addInputs(
            List<Column> columns,
            List<Integer> inputs,
            boolean units,
            List<T> rows,
            ToDoubleBiFunction<T, Integer> value) {
        for (int i = 0; i < inputs.size(); i++) {
            int place = i;
            Factor input = domain.input(inputs.get(i));
            columns.add(numbers(
                    unused(input.name(), columns),
                    units ? input.unit() : "",
                    rows,
                    row -> value.applyAsDouble(row, place)));
        }
    }

    /** A user's name for a column, kept apart from the other columns' and from "p", which fronts show as a p value. */
    private static String unused(String name, List<Column> columns) {
        return name.equals("p") || Names.of(columns).contains(name) ? unused(name + " ", columns) : name;
    }

    static <T> Column texts(String name, List<T> rows, Function<T, String> text) {
        return new TextColumn(name, "", rows.stream().map(text).toList());
    }

    static <T> Column numbers(String name, String unit, List<T> rows, ToDoubleFunction<T> value) {
        return new NumberColumn(name, unit, rows.stream().mapToDouble(value).toArray());
    }
}
