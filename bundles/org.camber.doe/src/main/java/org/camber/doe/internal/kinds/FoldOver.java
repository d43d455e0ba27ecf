package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignCapability;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Option;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Phrases;
import org.camber.core.shared.text.Words;
import org.camber.doe.internal.plan.InformationMatrix;
import org.camber.doe.shared.FollowUpKind;

/**
 * The mirror images of a two-level design's runs. Reversing all factors frees the main effects of the interactions of two
 * factors. Reversing one frees that factor and its interactions (Box and Hunter 1961).
 */
public final class FoldOver extends BuiltInDesignKind implements FollowUpKind {
    public static final String ID = "fold-over";

    public FoldOver() {
        super(
                ID,
                "Fold-over",
                "Adds the mirror image of each run of a screening design, which separates effects that it mixed up.");
    }

    private static Option.Text foldOn() {
        return Option.Text.named("fold-on", "Reverse only")
                .withDescription(
                        "The factor whose levels are swapped. That frees it and its interactions with the others.")
                .withDefault("all factors");
    }

    @Override
    public List<Option> options() {
        return List.of(foldOn());
    }

    @Override
    public Set<DesignCapability> capabilities() {
        return Set.of(DesignCapability.EXISTING_RUNS, DesignCapability.LIMITS, DesignCapability.FORBIDDEN_COMBINATIONS);
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        TwoLevelRuns made = TwoLevelRuns.existing(request);
        List<String> names = Names.of(request.factors());
        List<String> reversed = foldOn().in(request.options())
                .map(text -> Phrases.items(text).stream()
                        .map(name -> Names.get(Phrases.unquoted(name), request.factors(), "factor")
                                .name())
                        .distinct()
                        .toList())
                .orElse(names);
        List<double[]> mirrored = mirrored(made, names, reversed);
        if (repeats(made, mirrored)) {
            throw new InputException(
                    "Reversing " + (reversed.size() == names.size() ? "all factors" : Words.list(reversed))
                            + " gives the same runs again, and frees no effect. " + wayOut(made, names));
        }
        size(request, List.of(mirrored.size()), mirrored.size());
        List<double[]> points = Stream.concat(
                        mirrored.stream().map(made::decode),
                        made.centres(request.factors(), request.centrePoints().orElse(made.centrePoints())).stream())
                .toList();
        TwoLevelRuns.requireAllowed(request, points);
        List<double[]> all =
                Stream.concat(made.signs().stream(), mirrored.stream()).toList();
        TwoFactorAliases before = new TwoFactorAliases(names, made.signs());
        TwoFactorAliases after = new TwoFactorAliases(names, all);
        List<String> notes = new ArrayList<>(freed(before, after));
        after.chains().forEach(chain -> notes.add("Still aliased: " + chain));
        return Layout.of(
                        "fold-over" + (reversed.size() == names.size() ? "" : " on " + Words.list(reversed)),
                        points,
                        separatesInteractions(all) ? Layout.Order.INTERACTIONS : Layout.Order.LINEAR)
                .withNotes(notes);
    }

    private static List<double[]> mirrored(TwoLevelRuns made, List<String> names, List<String> reversed) {
        return made.signs().stream()
                .map(run -> IntStream.range(0, run.length)
                        .mapToDouble(j -> reversed.contains(names.get(j)) ? -run[j] : run[j])
                        .toArray())
                .toList();
    }

    /** Most, and not all: a lost run does not make a design worth folding. */
    private static boolean repeats(TwoLevelRuns made, List<double[]> mirrored) {
        Set<List<Double>> known = made.signs().stream().map(Points::list).collect(Collectors.toSet());
        return 4 * mirrored.stream().map(Points::list).filter(known::contains).count() >= 3L * mirrored.size();
    }

    /** Whether the request's existing runs alias a main effect with an interaction of two factors. */
    static boolean freesMainEffects(DesignRequest request) {
        List<String> names = Names.of(request.factors());
        return new TwoFactorAliases(names, TwoLevelRuns.existing(request).signs())
                        .clearMainEffects()
                        .size()
                < names.size();
    }

    private static String wayOut(TwoLevelRuns made, List<String> names) {
        List<String> useful = names.stream()
                .filter(name -> !repeats(made, mirrored(made, names, List.of(name))))
                .toList();
        return useful.isEmpty()
                ? "The runs are a full factorial already. To see curvature, add axial runs."
                : "Fold on one factor instead: " + Words.list(useful, "or") + ".";
    }

    private static List<String> freed(TwoFactorAliases before, TwoFactorAliases after) {
        List<String> mainEffects = after.clearMainEffects().stream()
                .filter(Predicate.not(before.clearMainEffects()::contains))
                .toList();
        List<String> interactions = after.clearInteractions().stream()
                .filter(Predicate.not(before.clearInteractions()::contains))
                .toList();
        List<String> notes = new ArrayList<>();
        if (!mainEffects.isEmpty()) {
            notes.add("It frees " + Words.list(mainEffects) + " of all interactions of two factors.");
        }
        if (!interactions.isEmpty()) {
            notes.add("It separates " + Words.list(interactions)
                    + " from all main effects and other interactions of two factors.");
        }
        return notes.isEmpty()
                ? List.of(
                        "It makes the estimates more precise, but frees no main effect or interaction of two factors entirely.")
                : notes;
    }

    /** Whether coded runs determine all interactions of two factors. */
    static boolean separatesInteractions(List<double[]> runs) {
        int factors = runs.get(0).length;
        int terms = 1 + factors * (factors + 1) / 2;
        return terms <= runs.size()
                && terms
                        == InformationMatrix.rank(
                                runs.stream().map(FoldOver::products).toList());
    }

    private static double[] products(double[] run) {
        return DoubleStream.concat(
                        DoubleStream.of(1),
                        IntStream.range(0, run.length)
                                .boxed()
                                .flatMapToDouble(i -> IntStream.rangeClosed(0, i)
                                        .mapToDouble(j -> j == i ? run[i] : run[i] * run[j])))
                .toArray();
    }
}
