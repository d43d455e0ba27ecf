package org.camber.doe.internal.space;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.shared.region.Polytope;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.region.SumLimit;
import org.camber.core.shared.text.LinearLimitText;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.doe.Goal;
import org.camber.doe.shared.StudyNames;

/** The limits on sums of inputs, which cut corners off the box of the inputs' ranges. */
public final class LinearConstraints {

    private static final int MAX_ROUNDS = 40;

    /** From this round on, projections overshoot, and so end inside a corner that they would only approach. */
    private static final int EXACT_ROUNDS = 10;

    private final List<SettableValues> settables;
    private final List<SumLimit> constraints;

    /**
     * Binds the sums to the inputs.
     *
     * @throws InputException if one names anything but numeric inputs, or they cannot all hold
     */
    LinearConstraints(List<Model> models, List<Factor> inputs, List<SettableValues> settables, List<Goal.Sum> sums) {
        this.settables = settables;
        List<Interval> ranges = inputs.stream().map(Factor::range).toList();
        constraints = sums.stream()
                .map(sum -> SumLimit.of(bind(sum, models, inputs), ranges))
                .toList();
        checkFeasible();
    }

    private static LinearLimit bind(Goal.Sum sum, List<Model> models, List<Factor> inputs) {
        LinearLimitText read = LinearLimitText.parse(sum.text());
        List<Factor> numeric =
                inputs.stream().filter(Factor.Numeric.class::isInstance).toList();
        List<Double> weights = read.weights(
                inputs.size(),
                name -> Names.of(inputs)
                        .indexOf(StudyNames.find(name, models)
                                .filter(Names.of(numeric)::contains)
                                .orElseThrow(() -> new InputException("'" + sum + "' names '" + name
                                        + "', which is no numeric input of the models."
                                        + StudyNames.hint(name, models, numeric)
                                        + " A name with +, - or * in it goes in double quotes."))));
        return new LinearLimit(sum.text(), weights, read.limits());
    }

    /** Steps are left aside here, but for the first and last of each input. Only the search can tell whether they fit. */
    private void checkFeasible() {
        List<Interval> box = settables.stream()
                .map(settable -> new Interval(settable.at(0), settable.at(1)))
                .toList();
        for (SumLimit constraint : constraints) {
            if (!constraint.canHold(box)) {
                throw cannotHold(constraint, List.of(), constraint.span(box));
            }
        }
        Optional<Polytope.Infeasibility> found = new Polytope(box).infeasibility(limits());
        if (found.isPresent()) {
            List<LinearLimit> earlier = found.get().earlier();
            throw cannotHold(
                    constraints.get(earlier.size()), earlier, found.get().span());
        }
    }

    private static InputException cannotHold(SumLimit sum, List<LinearLimit> earlier, Interval span) {
        return new InputException("'limit " + sum.limit().text() + "' cannot hold within the ranges and the other goals"
                + (earlier.isEmpty() ? "" : ", together with " + quoted(earlier))
                + ". The nearest possible value of the sum is "
                + Numbers.within(span.clamp(sum.limit().limits().clamp(span.low())), sum.unit()) + ".");
    }

    private static String quoted(List<LinearLimit> limits) {
        return Words.list(limits.stream().map(limit -> "'" + limit.text() + "'").toList());
    }

    List<LinearLimit> limits() {
        return constraints.stream().map(SumLimit::limit).toList();
    }

    /** The exception for a search that found no setting inside. */
    public InputException empty() {
        return new InputException("No setting was found that keeps "
                + quoted(limits())
                + " together with the other goals for inputs. Loosen a limit, or choose finer steps.");
    }

    /** The least margin that any limit leaves a point, as a share of its sum's range; infinite without limits. */
    public double margin(double[] point) {
        double least = Double.POSITIVE_INFINITY;
        for (SumLimit constraint : constraints) {
            least = Math.min(least, constraint.margin(point));
        }
        return least;
    }

    /** The same for a box's worst corners. */
    public double margin(List<Interval> box) {
        double least = Double.POSITIVE_INFINITY;
        for (SumLimit constraint : constraints) {
            least = Math.min(least, constraint.margin(box));
        }
        return least;
    }

    public boolean allow(double[] point) {
        return margin(point) >= 0;
    }

    /** The texts of the limits on which a point lies. */
    public List<String> touched(double[] point) {
        return constraints.stream()
                .filter(constraint -> constraint.margin(point) < 1e-6)
                .map(constraint -> constraint.limit().text())
                .toList();
    }

    /** Moves a point that is cut off to the nearest face, as far as steps allow, so that a search can follow faces. */
    double[] project(double[] point) {
        if (!allow(point)) {
            project(point, settable -> true);
            Arrays.setAll(point, j -> settables.get(j).nearest(point[j]));
            project(point, settable -> !settable.isDiscrete());
        }
        return point;
    }

    private void project(double[] point, Predicate<SettableValues> movable) {
        for (int round = 0; round < MAX_ROUNDS && !allow(point); round++) {
            for (SumLimit constraint : constraints) {
                if (constraint.margin(point) < 0) {
                    step(point, constraint.limit(), round < EXACT_ROUNDS ? 1 : 1.5, movable);
                }
            }
        }
    }

    /** Along the limit's normal in fractions of the ranges, among the inputs that are not at the end of their range. */
    private void step(double[] point, LinearLimit limit, double reach, Predicate<SettableValues> movable) {
        double sum = limit.sum(point);
        double wanted = limit.limits().clamp(sum) - sum;
        double[] normal = IntStream.range(0, point.length)
                .mapToDouble(j -> {
                    Interval range = settables.get(j).range();
                    double weight = limit.weights().get(j);
                    boolean atEnd = point[j] == (weight * wanted > 0 ? range.high() : range.low());
                    return atEnd || !movable.test(settables.get(j)) ? 0 : weight * range.width() * range.width();
                })
                .toArray();
        double effect = limit.sum(normal);
        if (effect > 0) {
            Arrays.setAll(point, j -> settables.get(j).range().clamp(point[j] + reach * wanted * normal[j] / effect));
        }
    }
}
