package org.camber.doe.internal.optimum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.model.ResponseKind;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.SumLimit;
import org.camber.core.shared.runs.KeptRuns;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Quantities;
import org.camber.doe.Optimum;
import org.camber.doe.internal.goals.DesirabilityFunction;
import org.camber.doe.internal.goals.OverallDesirability;
import org.camber.doe.internal.search.GlobalSearch;
import org.camber.doe.internal.space.SearchSpace;

/** Says what the best settings assume about production, and where that goes beyond the models. */
final class ProductionRemarks {
    /** A smaller share of the parts outside the domain is not worth a warning. */
    private static final double MIN_OUTSIDE = 0.025;

    /** Spreads that differ by less than this share are the same. */
    private static final double SAME_SPREAD = 0.02;

    /** An interval of 95 % of the parts spans about 4 spreads. One of more than this is mostly the model's uncertainty. */
    private static final double MAX_SPREADS = 8;

    private static final String OUTSIDE =
            "There the response is only taken to go on as it does inside, and no rule is promised.";

    private ProductionRemarks() {}

    static void add(
            SearchSpace space,
            GlobalSearch search,
            OverallDesirability overall,
            Optimum.Solution best,
            Remarks remarks) {
        if (!space.wandering().isNone()) {
            remarks.note("Predictions and goals are for the mean in production, where " + Words.list(assumptions(space))
                    + ".");
            for (int model = 0; model < space.models().size(); model++) {
                if (KeptRuns.kind(space.models().get(model)) == ResponseKind.MEASUREMENT) {
                    warnOfUncertainty(best.predictions().get(model), remarks);
                }
            }
        }
        for (int j = 0; j < space.size(); j++) {
            double deviation = space.wandering().deviation(j);
            if (deviation > 0 && !space.region().isComponent(j)) {
                Interval range = space.inputs().get(j).range();
                double inside = new NormalDistribution(null, best.settings().get(j), deviation)
                        .probability(range.low(), range.high());
                warnOfLeaving(space.inputs().get(j), 1 - inside, remarks);
            }
        }
        if (!space.wandering().isNone() && space.region().cutsBox()) {
            describeRegion(space, Points.array(best.settings()), remarks);
        }
        for (DesirabilityFunction function : overall.all()) {
            if (function.isSteadiness() && isLevel(search.spreadSpan(function.model()))) {
                remarks.warn("By its model, " + function.goal().name()
                        + " spreads about alike at all settings, so none is steadier than another. "
                        + (space.wandering().isNone()
                                ? "Say which inputs vary or are uncontrolled in production, or repeat runs to show where the noise is less."
                                : "The model has no setting that changes how much the wandering matters."));
            }
        }
    }

    private static void warnOfUncertainty(Optimum.Prediction prediction, Remarks remarks) {
        double spread = prediction.spread().orElse(0);
        if (spread > 0
                && prediction
                        .newRun()
                        .filter(parts -> parts.width() > MAX_SPREADS * spread)
                        .isPresent()) {
            remarks.warn("The parts' range of " + prediction.response().name()
                    + " is far wider than its spread, because the runs leave the model uncertain where the inputs"
                    + " wander, as between the only two levels of an input. That also lowers the share of parts within"
                    + " a limit. Make a few runs there, and fit again.");
        }
    }

    private static boolean isLevel(Interval spreads) {
        return spreads.width() <= SAME_SPREAD * spreads.high();
    }

    private static List<String> assumptions(SearchSpace space) {
        List<String> parts = new ArrayList<>();
        for (int j = 0; j < space.size(); j++) {
            Factor input = space.inputs().get(j);
            if (space.wandering().isUncontrolled(j)) {
                parts.add(input.name()
                        + (input instanceof Factor.Categorical
                                ? " takes each level equally often"
                                : " is anywhere from "
                                        + Quantities.span(space.wandering().range(j))));
            } else if (space.wandering().deviation(j) > 0) {
                parts.add(input.name() + " misses its setting with a standard deviation of "
                        + Numbers.exact(space.wandering().deviation(j)) + Quantities.unit(input));
            }
        }
        return parts;
    }

    /** How the blends shift, and how often they or the sums wander out of the models' regions. */
    private static void describeRegion(SearchSpace space, double[] settings, Remarks remarks) {
        List<double[]> parts = space.wandering().parts(settings);
        ToDoubleFunction<Predicate<double[]>> share =
                test -> parts.stream().filter(test).count() / (double) parts.size();
        for (Components mixture : space.region().mixtures()) {
            for (int j : mixture.inputs()) {
                Factor input = space.inputs().get(j);
                if (space.wandering().isUncontrolled(j)) {
                    remarks.note("The amounts are for " + input.name() + " = " + Numbers.exact(settings[j])
                            + ". As it moves, the other components keep their proportions.");
                } else if (space.wandering().deviation(j) > 0) {
                    remarks.note("An error in dosing one component changes the shares of all, which still add up to "
                            + Numbers.exact(mixture.total()) + ".");
                }
                warnOfLeaving(input, share.applyAsDouble(part -> !input.range().contains(part[j])), remarks);
            }
        }
        for (int m = 0; m < space.models().size(); m++) {
            int model = m;
            for (SumLimit limit :
                    FeasibleRegion.of(space.models().get(m).domain()).limits()) {
                double beyond = share.applyAsDouble(part -> limit.margin(space.pointOf(model, part)) < 0);
                if (beyond >= MIN_OUTSIDE) {
                    remarks.warn(
                            "In " + Quantities.chance(beyond) + " of the parts, the inputs wander beyond the limit "
                                    + limit.limit().text() + ". " + OUTSIDE + " Add a tighter limit.");
                }
            }
        }
    }

    private static void warnOfLeaving(Factor input, double outside, Remarks remarks) {
        if (outside >= MIN_OUTSIDE) {
            remarks.warn("In " + Quantities.chance(outside) + " of the parts, " + input.name()
                    + " wanders outside the domain, " + input.range() + ". " + OUTSIDE + " Limit "
                    + input.name() + ", or make runs further out.");
        }
    }
}
