package org.camber.doe.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;
import org.camber.core.model.Factor;
import org.camber.core.shared.text.LinearLimitText;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Spelling;
import org.camber.core.shared.text.Words;
import org.camber.doe.Goal;
import org.camber.doe.internal.SettableValues;

/** The limits on sums of inputs, which cut corners off the box of the dials. */
public final class LinearConstraints {
    /** A sum may miss its limit by this share of its terms' sizes, which is rounding. */
    private static final double SLACK = 1e-13;

    private static final int MAX_ROUNDS = 40;

    /** From this round on, projections overshoot, and so end inside a corner that they would only approach. */
    private static final int EXACT_ROUNDS = 10;

    private final List<SettableValues> dials;
    private final List<Cut> cuts = new ArrayList<>();

    /** A limit, with the width of its sum's range in the domain, and what it forgives. */
    private record Cut(LinearLimit limit, double unit, double slack) {
        /** How far some sums lie inside the limit, in units. It is negative if one lies outside. */
        double margin(double least, double most) {
            Interval limits = limit.limits();
            return (Math.min(least - limits.low(), limits.high() - most) + slack) / unit;
        }

        double margin(double[] point) {
            double sum = limit.sum(point);
            return margin(sum, sum);
        }

        Interval span(List<Interval> box) {
            double least = 0;
            double most = 0;
            for (int j = 0; j < box.size(); j++) {
                double weight = limit.weights().get(j);
                least += weight * (weight > 0 ? box.get(j).low() : box.get(j).high());
                most += weight * (weight > 0 ? box.get(j).high() : box.get(j).low());
            }
            return new Interval(least, most);
        }
    }

    /**
     * Binds the sums among some goals.
     *
     * @throws InputException if one names anything but numeric inputs, or cannot hold
     */
    LinearConstraints(List<Factor> inputs, List<SettableValues> dials, List<Goal> goals) {
        this.dials = dials;
        for (Goal goal : goals) {
            if (goal instanceof Goal.Sum sum) {
                cuts.add(possible(cut(sum, inputs), sum));
            }
        }
    }

    private static Cut cut(Goal.Sum sum, List<Factor> inputs) {
        LinearLimitText read = LinearLimitText.parse(sum.text());
        List<Factor> numeric =
                inputs.stream().filter(Factor.Numeric.class::isInstance).toList();
        List<Double> weights = read.weights(
                inputs.size(),
                name -> inputs.indexOf(Names.find(name, numeric)
                        .orElseThrow(() -> new InputException("'" + sum + "' names '" + name
                                + "', which is no numeric input of the models."
                                + Spelling.suggestion(name, Names.of(numeric))
                                + " A name with +, - or * in it goes in double quotes."))));
        double unit = 0;
        double size = 0;
        for (int j = 0; j < weights.size(); j++) {
            Interval range = inputs.get(j).range();
            unit += Math.abs(weights.get(j)) * range.width();
            size += Math.abs(weights.get(j)) * (Math.abs(range.low()) + Math.abs(range.high()));
        }
        return new Cut(new LinearLimit(sum.text(), weights, read.limits()), unit, SLACK * size);
    }

    private Cut possible(Cut cut, Goal.Sum sum) {
        Interval span = cut.span(
                dials.stream().map(dial -> new Interval(dial.at(0), dial.at(1))).toList());
        if (cut.margin(span.high(), span.low()) < 0) {
            throw new InputException("'" + sum + "' cannot hold within the ranges and the other goals. The nearest"
                    + " possible value of the sum is "
                    + Numbers.within(span.clamp(cut.limit().limits().clamp(span.low())), cut.unit()) + ".");
        }
        return cut;
    }

    List<LinearLimit> limits() {
        return cuts.stream().map(Cut::limit).toList();
    }

    /** The fault of a search that found no setting inside. */
    public InputException empty() {
        return new InputException("No setting was found that keeps "
                + Words.list(
                        cuts.stream().map(cut -> "'" + cut.limit().text() + "'").toList())
                + " together with the other goals for inputs. Loosen a limit, or choose finer steps.");
    }

    /** The least room that any limit leaves a point, as a share of its sum's range; infinite without limits. */
    public double margin(double[] point) {
        double least = Double.POSITIVE_INFINITY;
        for (Cut cut : cuts) {
            least = Math.min(least, cut.margin(point));
        }
        return least;
    }

    /** The same for a box's worst corners. */
    public double margin(List<Interval> box) {
        double least = Double.POSITIVE_INFINITY;
        for (Cut cut : cuts) {
            Interval span = cut.span(box);
            least = Math.min(least, cut.margin(span.low(), span.high()));
        }
        return least;
    }

    public boolean allow(double[] point) {
        return margin(point) >= 0;
    }

    /** The texts of the limits on which a point lies. */
    public List<String> touched(double[] point) {
        return cuts.stream()
                .filter(cut -> cut.margin(point) < 1e-6)
                .map(cut -> cut.limit().text())
                .toList();
    }

    /** Moves a point that is cut off to the nearest face, as far as steps allow, so that a search can follow faces. */
    double[] project(double[] point) {
        if (!allow(point)) {
            project(point, dial -> true);
            Arrays.setAll(point, j -> dials.get(j).nearest(point[j]));
            project(point, dial -> !dial.isDiscrete());
        }
        return point;
    }

    private void project(double[] point, Predicate<SettableValues> movable) {
        for (int round = 0; round < MAX_ROUNDS && !allow(point); round++) {
            for (Cut cut : cuts) {
                if (cut.margin(point) < 0) {
                    step(point, cut.limit(), round < EXACT_ROUNDS ? 1 : 1.5, movable);
                }
            }
        }
    }

    /** Along the limit's normal in fractions of the dials, among those that are not at their stop. */
    private void step(double[] point, LinearLimit limit, double reach, Predicate<SettableValues> movable) {
        double sum = limit.sum(point);
        double wanted = limit.limits().clamp(sum) - sum;
        double[] normal = IntStream.range(0, point.length)
                .mapToDouble(j -> {
                    Interval range = dials.get(j).range();
                    double weight = limit.weights().get(j);
                    boolean stopped = point[j] == (weight * wanted > 0 ? range.high() : range.low());
                    return stopped || !movable.test(dials.get(j)) ? 0 : weight * range.width() * range.width();
                })
                .toArray();
        double effect = limit.sum(normal);
        if (effect > 0) {
            Arrays.setAll(point, j -> dials.get(j).range().clamp(point[j] + reach * wanted * normal[j] / effect));
        }
    }
}
