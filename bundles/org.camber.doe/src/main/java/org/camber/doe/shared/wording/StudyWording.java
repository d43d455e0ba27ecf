package org.camber.doe.shared.wording;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.model.Verdict;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.wording.Quantities;
import org.camber.doe.NextRuns;
import org.camber.doe.Optimum;
import org.camber.doe.Study;
import org.camber.doe.Window;

/** Words best settings, process windows and next runs. */
public final class StudyWording {

    /** The name of a prediction's interval. */
    public static final String NEW_RUNS = Quantities.newRuns(Optimum.LEVEL);

    private static final String NO_WINDOW =
            "There is no window: no settings were found that keep all limits. Widen one.";

    private static final String NO_ROBUST_WINDOW =
            "There is no window: no settings were found that keep all limits whatever the uncontrolled inputs do. Widen a limit.";

    /** The name of a response's standard deviation. */
    public static final String SPREAD = "spread";

    public static final String SETTLING_RUNS = "Runs that would settle it";

    /** The name of {@link Optimum#amongRuns}. */
    public static final String AMONG_RUNS = "Best among the runs";

    private StudyWording() {}

    /** The {@link Optimum#settlingRuns}, as a row of settings each. */
    public static List<List<String>> settlingRuns(Study study, Optimum optimum) {
        return optimum.settlingRuns().stream()
                .map(run -> IntStream.range(0, run.size())
                        .mapToObj(j -> study.describe(j, run.get(j)))
                        .toList())
                .toList();
    }

    /** One input's setting, by its index in a study. */
    public static String setting(Study study, Optimum.Solution solution, int input) {
        String value = study.describe(input, solution.settings().get(input));
        return !study.isUncontrolled(input)
                ? value
                : study.isComponent(input) ? value + ", uncontrolled" : "uncontrolled";
    }

    /** The name of a prediction's interval in a study. */
    public static String intervalName(Study study) {
        return study.isOfProduction() ? Numbers.brief(100 * Optimum.LEVEL) + " % of parts" : NEW_RUNS;
    }

    /** The standard deviation in production, or nothing if it is unknown. */
    public static String spread(Optimum.Prediction prediction) {
        if (prediction.spread().isEmpty()) {
            return "";
        }
        double spread = prediction.spread().getAsDouble();
        return Double.isFinite(spread) ? Quantities.error(spread) : Quantities.amount(prediction.response(), spread);
    }

    /** "83 % of parts keep all limits", where that is more than the chance of a single goal. */
    public static Optional<String> shareWithinLimits(Optimum.Solution solution) {
        return solution.shareWithinLimits().stream()
                .filter(share -> solution.outcomes().stream()
                                .filter(outcome -> outcome.probability().isPresent())
                                .count()
                        > 1)
                .mapToObj(share -> Quantities.chance(share) + " of parts keep all limits at once")
                .findFirst();
    }

    public static String noWindow(Study study) {
        return IntStream.range(0, study.inputs().size()).anyMatch(study::isUncontrolled) ? NO_ROBUST_WINDOW : NO_WINDOW;
    }

    public static String value(Optimum.Prediction prediction) {
        return Quantities.amount(prediction.response(), prediction.value());
    }

    /** The ends that go with {@link #intervalName}, if there are any. */
    public static Optional<String> interval(Optimum.Prediction prediction) {
        return prediction.newRun().map(ends -> Quantities.interval(prediction.response(), ends.low(), ends.high()));
    }

    /** "83 % of runs meet it", for a limit or tolerance on a model that has intervals. */
    public static Optional<String> chance(Study study, Optimum.Outcome outcome) {
        return outcome.probability().stream()
                .mapToObj(chance ->
                        Quantities.chance(chance) + (study.isOfProduction() ? " of parts" : " of runs") + " meet it")
                .findFirst();
    }

    public static String desirability(double desirability) {
        return Numbers.within(desirability, 1);
    }

    /** One side of a process window, in full: an end that was rounded outwards would not be proved. */
    public static String side(Factor input, Window window, int index) {
        Interval side = window.box().get(index);
        return input instanceof Factor.Categorical
                ? (side.isPoint() ? input.describe(side.low()) : "any level")
                : (window.balance().contains(index) ? "the rest: " : "") + Quantities.span(side);
    }

    /** "12 % of the region". */
    public static String size(Window window) {
        return Numbers.exact(Numbers.round(100 * window.share(), 2)) + " % of the region";
    }

    /** What is proved of a window, or why it is not. */
    public static String verdict(Window window) {
        if (window.verdict().isProved()) {
            return "It is proved that the models keep all limits throughout the process window. Single runs scatter around them.";
        }
        String reason = window.verdict() instanceof Verdict.Undecided open ? ": " + open.reason() : "";
        return "The process window is not proved" + reason + (reason.endsWith(".") ? "" : ".");
    }

    /** What the next runs gain, and how they were chosen. */
    public static List<String> notes(NextRuns next) {
        Stream<String> gain = next.uncertaintyLeft().stream()
                .mapToObj(left -> "Once they are made, standard errors should be about "
                        + Math.max(1, Math.round(100 * left)) + " % of today's.");
        return Stream.concat(next.notes().stream(), gain).toList();
    }
}
