package org.camber.doe.internal.optimum;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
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
        }
        for (int j = 0; j < space.size(); j++) {
            double deviation = space.wandering().deviation(j);
            if (deviation > 0) {
                warnOfLeaving(space.inputs().get(j), best.settings().get(j), deviation, remarks);
            }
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

    private static void warnOfLeaving(Factor input, double setting, double deviation, Remarks remarks) {
        Interval range = input.range();
        double outside = 1 - new NormalDistribution(null, setting, deviation).probability(range.low(), range.high());
        if (outside >= MIN_OUTSIDE) {
            remarks.warn("In " + Quantities.chance(outside) + " of the parts, " + input.name()
                    + " wanders outside the domain, " + range
                    + ". There the response is only taken to go on as it does inside, and no rule is promised. Limit "
                    + input.name() + ", or make runs further out.");
        }
    }
}
