package org.camber.doe.shared.wording;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.camber.core.design.DesignRequest;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.doe.Designer;
import org.camber.doe.EffectSize;
import org.camber.doe.Power;
import org.camber.doe.Recommendation;

/** Words a design's power. */
public final class PowerWording {
    private PowerWording() {}

    /** "a change of 2 noise deviations", or with the noise in the response's unit. */
    public static String change(EffectSize effect) {
        return "a change of " + Numbers.exact(effect.change())
                + (effect.noise() != 1
                        ? " beside a noise of " + Numbers.exact(effect.noise())
                        : effect.change() == 1 ? " noise deviation" : " noise deviations");
    }

    /** Rounded, but never up to what would suffice. */
    public static String percent(double power) {
        return power >= 0.995
                ? "over 99 %"
                : (int) (power < Power.SUFFICIENT ? Math.min(79, Math.rint(100 * power)) : Math.rint(100 * power))
                        + " %";
    }

    /** A heading, a line for each group of terms with the same power, and what is assumed. */
    public static List<String> lines(Power power) {
        List<String> lines = new ArrayList<>(
                List.of("The chance to find " + change(power.effectSize()) + ", in tests at the 5 % level:"));
        power.terms().stream()
                .collect(Collectors.groupingBy(term -> figure(power, term), LinkedHashMap::new, Collectors.toList()))
                .forEach((figure, terms) -> lines.add("  " + Words.list(terms) + ": " + figure));
        wholePlots(power).ifPresent(lines::add);
        return lines;
    }

    private static String figure(Power power, String term) {
        OptionalDouble chance = power.of(term);
        if (chance.isPresent()) {
            return percent(chance.getAsDouble());
        }
        return power.isEstimable(term)
                ? "no test, since no " + (power.hasWholePlots() ? "runs or whole plots" : "runs")
                        + " are left to measure the noise"
                : "no test, since the runs mix this up with other terms or the blocks";
    }

    /** What is assumed of the whole plots, if there are any. */
    public static Optional<String> wholePlots(Power power) {
        return Optional.of("Each new setting of the hard-to-change factors is taken to add a noise of "
                        + Numbers.exact(power.effectSize().wholePlotNoise()) + ".")
                .filter(any -> power.hasWholePlots());
    }

    /** What falls short and how many runs would do, unless every term has sufficient power. */
    public static Optional<String> shortfall(Power power) {
        if (power.isSufficient()) {
            return Optional.empty();
        }
        OptionalInt needed = power.runsNeeded();
        String goal = "a chance of " + percent(Power.SUFFICIENT) + " for every "
                + (power.terms().stream().allMatch(power::isEstimable) ? "" : "other ") + "term";
        return Optional.of("These runs " + weakest(power) + "."
                + (needed.isEmpty()
                        ? " Even " + DesignRequest.MOST_RUNS + " runs like them would not give " + goal
                                + ". Widen the ranges, or measure more precisely."
                        : needed.getAsInt() > power.runs()
                                ? " It takes about " + needed.getAsInt() + " runs like them to have " + goal + "."
                                : ""));
    }

    /** Whether the budget suffices, and if not, how many runs would. */
    public static String verdict(Recommendation recommendation) {
        Designer.Proposal first = recommendation.proposals().get(0);
        Power power = recommendation.power(first);
        String start = "The budget " + (recommendation.isSufficient() ? "suffices" : "is too small") + " for "
                + change(power.effectSize()) + ". The recommended " + Words.count(first.runs(), "run") + " "
                + weakest(power) + ".";
        return recommendation.isSufficient()
                ? start
                : start
                        + recommendation
                                .beyondBudget()
                                .map(larger -> " For " + percent(Power.SUFFICIENT) + " in every term, " + larger.runs()
                                        + " runs" + hardChanges(larger.request()) + " would do.")
                                .orElse(
                                        " No larger design was found that would do. Widen the ranges, or measure more precisely.");
    }

    private static String hardChanges(DesignRequest request) {
        return request.wholePlots().stream()
                .mapToObj(plots -> ", with " + Words.list(request.hardToChange()) + " set "
                        + plots * request.replicates() + " times,")
                .findAny()
                .orElse("");
    }

    /** What runs do for their weakest term, as the predicate of a sentence. */
    public static String weakest(Power power) {
        String term = power.weakestTerm();
        OptionalDouble chance = power.of(term);
        if (chance.isEmpty()) {
            return power.isEstimable(term)
                    ? "leave nothing to test " + term + " against"
                    : "cannot tell " + term + " from other terms or the blocks";
        }
        return power.isSufficient()
                ? "find such a change in any term with a chance of "
                        + (chance.getAsDouble() >= 0.995 ? "" : "at least ") + percent(chance.getAsDouble())
                : "find such a change in " + term + " with a chance of only " + percent(chance.getAsDouble());
    }
}
