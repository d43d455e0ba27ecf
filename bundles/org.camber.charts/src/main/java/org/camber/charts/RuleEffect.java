package org.camber.charts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camber.core.Interval;
import org.camber.core.fit.Dispute;
import org.camber.core.model.Model;

/**
 * What a chart shows of the effect of some rules.
 *
 * @param without the model of the runs alone
 * @param with the model under the rules, unless they cannot hold
 * @param label what the legend calls that model
 * @param doubted the part of each input's range, by its name, that the user is asked about
 * @param disputes the rules whose opposing runs are marked, along the inputs that they are about
 */
public record RuleEffect(
        Model without, Optional<Model> with, String label, Map<String, Interval> doubted, List<Dispute> disputes) {
    public RuleEffect {
        doubted = Map.copyOf(doubted);
        disputes = List.copyOf(disputes);
    }
}
