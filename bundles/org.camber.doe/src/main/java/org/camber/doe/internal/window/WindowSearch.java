package org.camber.doe.internal.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Verdict;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.likelihood.NormalTail;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Quantities;
import org.camber.doe.Window;
import org.camber.doe.internal.extrapolation.HiddenExtrapolation;
import org.camber.doe.internal.failures.FailureRisk;
import org.camber.doe.internal.goals.OverallDesirability;
import org.camber.doe.internal.goals.ResponseLimits;
import org.camber.doe.internal.search.GlobalSearch;
import org.camber.doe.internal.space.SearchSpace;

/** Grows a box from each of several settings that keep the limits with room to spare, and takes the largest. */
public final class WindowSearch {
    /** A proved window is preferred to one that takes in a plateau, unless it has less than this share of its volume. */
    private static final double MIN_PROVED_SHARE = 0.5;

    /** So many corners of a window are held against the runs. */
    private static final int CORNERS = 128;

    private static final Verdict ON_THE_LIMIT = new Verdict.Undecided(
            "a model rests on its limit, where a proof cannot tell inside from outside; a slightly wider limit can be proved");

    /** From where a box grows, and with which balance. */
    private record Start(GlobalSearch.Peak anchor, UncontrolledInputs uncontrolled) {}

    private WindowSearch() {}

    public static Optional<Window> run(SearchSpace whole, OverallDesirability overall, Progress progress) {
        if (overall.specifications().isEmpty()) {
            throw new InputException("A process window needs a limit on a response, or a target with a tolerance.");
        }
        FailureRisk risk = FailureRisk.of(whole, progress);
        SearchSpace space = whole.controlled().withoutWandering().avoiding(risk);
        return search(space, overall, progress)
                .map(found -> new Window(
                        found.box(), found.share(), found.verdict(), remarks(space, risk, found), found.balance()));
    }

    private static List<String> remarks(SearchSpace space, FailureRisk risk, Window window) {
        Remarks remarks = new Remarks();
        space.region().mixtures().forEach(mixture -> explain(space, mixture, window, remarks));
        risk.remark("The window keeps", space, remarks);
        HiddenExtrapolation extrapolation = new HiddenExtrapolation(space);
        SobolPoints.outwards(CORNERS, space.size(), 0.999, 1).stream()
                .map(fractions -> corner(space, window, fractions))
                .max(Comparator.comparingDouble(extrapolation::distance))
                .filter(extrapolation::isOutside)
                .ifPresent(corner -> remarks.warn(extrapolation.warning(
                        "Part of the window lies",
                        corner,
                        "The models are a guess there, whatever is proved of them.")));
        List<String> uncontrolled = Arrays.stream(space.uncontrolled())
                .mapToObj(j -> space.inputs().get(j).name())
                .toList();
        if (!uncontrolled.isEmpty()) {
            remarks.note("The window holds for all values of " + Words.list(uncontrolled) + ".");
        }
        for (int j = 0; j < space.size(); j++) {
            double deviation = space.wandering().deviation(j);
            if (deviation > 0 && !space.region().isComponent(j)) {
                double outside =
                        2 * Math.exp(NormalTail.logSurvival(window.box().get(j).width() / 2 / deviation));
                remarks.note("The window is for the real value of "
                        + space.inputs().get(j).name() + ". Set to its middle, that lies outside it in "
                        + Quantities.chance(outside) + " of the parts.");
            }
        }
        return Stream.concat(remarks.warnings().stream(), remarks.notes().stream())
                .toList();
    }

    private static double[] corner(SearchSpace space, Window window, double[] fractions) {
        double[] corner = new double[fractions.length];
        Arrays.setAll(corner, j -> window.box().get(j).at(Math.rint(fractions[j])));
        for (Components mixture : space.region().mixtures()) {
            window.balance().stream().filter(mixture::contains).forEach(j -> corner[j] = mixture.rest(corner, j));
        }
        return corner;
    }

    /** How to set a blend of the window, and how often dosing then misses it. */
    private static void explain(SearchSpace space, Components mixture, Window window, Remarks remarks) {
        List<String> set = mixture.inputs().stream()
                .filter(j -> !window.balance().contains(j)
                        && !window.box().get(j).isPoint()
                        && !space.wandering().isUncontrolled(j))
                .map(j -> space.inputs().get(j).name())
                .toList();
        window.balance().stream()
                .filter(j -> mixture.contains(j) && !set.isEmpty())
                .forEach(j -> remarks.note(
                        "Set " + Words.list(set) + " anywhere in " + (set.size() == 1 ? "its range" : "their ranges")
                                + ", and let " + space.inputs().get(j).name() + " make up the rest of "
                                + Numbers.exact(mixture.total()) + "."));
        if (mixture.inputs().stream()
                .anyMatch(j ->
                        space.wandering().deviation(j) > 0 || space.wandering().isUncontrolled(j))) {
            double[] middle =
                    window.box().stream().mapToDouble(side -> side.at(0.5)).toArray();
            double outside = space.wandering().parts(middle).stream()
                    .mapToDouble(part -> mixture.inputs().stream()
                                    .allMatch(j -> window.box().get(j).contains(part[j]))
                            ? 0
                            : 1)
                    .average()
                    .orElseThrow();
            remarks.note(
                    "The window is for the real shares of the components. Set to its middle, they lie outside it in "
                            + Quantities.chance(outside) + " of the parts.");
        }
    }

    private static Optional<Window> search(SearchSpace space, OverallDesirability overall, Progress progress) {
        GlobalSearch search = new GlobalSearch(space, progress);
        Optional<List<ResponseLimits>> strict = TightenedLimits.of(space, overall.specifications());
        Optional<List<ResponseLimits>> lenient = TightenedLimits.sparingPlateaus(space, overall.specifications());
        if (lenient.equals(strict)) {
            return strict.flatMap(limits -> largest(space, search, limits, progress));
        }
        Optional<Window> inner = strict.flatMap(limits -> largest(space, search, limits, progress.part(0, 0.5)));
        return lenient.flatMap(limits -> largest(space, search, limits, progress.part(0.5, 1)))
                .filter(outer -> inner.isEmpty() || inner.get().share() < MIN_PROVED_SHARE * outer.share())
                .map(outer -> outer.verdict().isProved()
                        ? new Window(outer.box(), outer.share(), ON_THE_LIMIT, outer.remarks(), outer.balance())
                        : outer)
                .or(() -> inner);
    }

    private static Optional<Window> largest(
            SearchSpace space, GlobalSearch search, List<ResponseLimits> limits, Progress progress) {
        double[] middle =
                space.at(DoubleStream.generate(() -> 0.5).limit(space.size()).toArray());
        UncontrolledInputs uncontrolled = new UncontrolledInputs(space, new MixtureBalance(space, middle));
        // An anchor leaves room for an uncontrolled component only in the balance with which it was found.
        boolean chosen = Arrays.stream(space.uncontrolled()).anyMatch(space.region()::isComponent);
        List<GlobalSearch.Peak> anchors = new ArrayList<>();
        for (GlobalSearch.Peak peak : search.peaks(
                (point, values) -> uncontrolled.margin(limits, point, values), 12, progress.part(0, 0.2))) {
            if (peak.score() >= -Constraint.ALLOWANCE / 2
                    && anchors.size() < (space.size() > 5 ? 2 : 4)
                    && anchors.stream().allMatch(anchor -> space.distance(anchor.point(), peak.point()) >= 0.2)) {
                anchors.add(peak);
            }
        }
        List<Start> starts = new ArrayList<>();
        for (GlobalSearch.Peak anchor : anchors) {
            starts.add(new Start(
                    anchor,
                    chosen ? uncontrolled : new UncontrolledInputs(space, new MixtureBalance(space, anchor.point()))));
        }
        if (!chosen && !starts.isEmpty()) {
            // The balance takes up the others' widths, so a narrow or a potent one leaves them little.
            Start first = starts.get(0);
            first.uncontrolled()
                    .balance()
                    .alternatives(space, first.anchor().point())
                    .forEach(other -> starts.add(new Start(first.anchor(), new UncontrolledInputs(space, other))));
        }
        AtomicInteger done = new AtomicInteger();
        return Parallel.map(starts, start -> {
                    Optional<Window> window =
                            new WindowGrowth(space, start.uncontrolled(), limits, start.anchor(), progress).window();
                    progress.report("Widening the window", 0.2 + 0.8 * done.incrementAndGet() / starts.size());
                    return window;
                })
                .stream()
                .flatMap(Optional::stream)
                .max(Comparator.comparing((Window window) -> window.verdict().isProved())
                        .thenComparingDouble(Window::share));
    }
}
