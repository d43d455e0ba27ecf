package org.camber.doe.internal.production;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.doe.Goal;
import org.camber.doe.internal.plan.InformationMatrix;

/**
 * How each input departs from its setting in production. The inputs wander independently of each other. In a mixture, the errors
 * are those of dosing, and the controlled components are then scaled to what the uncontrolled ones leave of the total.
 */
public final class Wandering {
    /** More combinations of uncontrolled levels than this are sampled, and not all visited. */
    private static final int MAX_COMBINATIONS = 32;

    private static final int PARTS = 1024;
    private static final long SEED = 7;

    private final List<SettableValues> ranges;
    private final boolean[] uncontrolled;
    private final double[] deviations;

    /** The mixtures in which a component wanders. */
    private final List<Components> mixtures;

    /**
     * Reads the goals.
     *
     * @param ranges what the goals leave of each input
     * @param goals for each input, those that are about it
     * @throws InputException if they contradict each other
     */
    public Wandering(
            List<Factor> inputs, List<SettableValues> ranges, List<List<Goal>> goals, List<Components> mixtures) {
        this.ranges = ranges;
        uncontrolled = new boolean[inputs.size()];
        deviations = new double[inputs.size()];
        for (int j = 0; j < inputs.size(); j++) {
            List<Goal> own = goals.get(j);
            uncontrolled[j] = own.stream().anyMatch(Goal.Uncontrolled.class::isInstance);
            deviations[j] = deviation(inputs.get(j), own);
            if (uncontrolled[j] && (deviations[j] > 0 || own.stream().anyMatch(Goal.Fix.class::isInstance))) {
                throw new InputException(inputs.get(j).name() + " is uncontrolled, so it has no setting to "
                        + (deviations[j] > 0 ? "vary around" : "be held at") + ". Keep one of the two."
                        + (ranges.get(j).categorical()
                                ? ""
                                : " For an input that stays near one value, fix it and say by how much it varies."));
            }
        }
        this.mixtures = mixtures.stream()
                .filter(mixture -> mixture.inputs().stream().anyMatch(this::wanders))
                .toList();
        this.mixtures.forEach(mixture -> requireRoom(mixture, inputs));
    }

    /** One component's range is its extent already, but several may not all be high at once. */
    private void requireRoom(Components mixture, List<Factor> inputs) {
        List<Integer> free =
                mixture.inputs().stream().filter(this::isUncontrolled).toList();
        double most = mixture.inputs().stream()
                .mapToDouble(j -> uncontrolled[j] ? range(j).high() : range(j).low())
                .sum();
        if (free.size() > 1 && most > mixture.total() * (1 + 1e-9)) {
            throw new InputException(
                    Words.list(free.stream().map(j -> inputs.get(j).name()).toList())
                            + " are uncontrolled, and with the least of the other components they can add up to "
                            + Numbers.brief(most)
                            + ", of a total of " + Numbers.exact(mixture.total())
                            + ". Limit them to the values that occur in production.");
        }
    }

    private static double deviation(Factor input, List<Goal> goals) {
        double[] stated = goals.stream()
                .filter(Goal.Varies.class::isInstance)
                .mapToDouble(goal -> ((Goal.Varies) goal).deviation())
                .distinct()
                .toArray();
        if (stated.length == 0) {
            return 0;
        }
        if (input instanceof Factor.Categorical) {
            throw new InputException(
                    input.name()
                            + " is a categorical input, so it cannot vary by a number. If its level cannot be chosen in production, call it uncontrolled.");
        }
        if (stated.length > 1) {
            throw new InputException(input.name() + " is said to vary by two amounts. Keep one of them.");
        }
        if (stated[0] > input.range().width() / 2) {
            throw new InputException(input.name() + " cannot vary by " + Numbers.exact(stated[0])
                    + ": the models know it only on " + input.range()
                    + ", and most parts would lie outside. Give a standard deviation in the input's unit, of at most "
                    + Numbers.brief(input.range().width() / 2) + ".");
        }
        return stated[0];
    }

    public boolean isUncontrolled(int input) {
        return uncontrolled[input];
    }

    /** The standard deviation with which an input misses its setting; 0 if it does not, or has none. */
    public double deviation(int input) {
        return deviations[input];
    }

    /** All values that an uncontrolled input takes; for a categorical one, the indexes of its levels. */
    public Interval range(int input) {
        return ranges.get(input).range();
    }

    /** Whether every input keeps its setting. */
    public boolean isNone() {
        return IntStream.range(0, deviations.length).noneMatch(this::wanders);
    }

    private boolean wanders(int input) {
        return uncontrolled[input] || deviations[input] > 0;
    }

    private int[] wanderingInputs(boolean categorical) {
        return IntStream.range(0, deviations.length)
                .filter(j -> wanders(j) && ranges.get(j).categorical() == categorical)
                .toArray();
    }

    /** Equally likely states of the wandering inputs, which are the same around any settings. */
    public static final class Sample {
        /** Every input has just the value that it is given. */
        public static final Sample EXACT = new Sample(List.of(), new boolean[0], List.of());

        /** The value of each uncontrolled input, and for each other one what is added to its setting. */
        private final List<double[]> states;

        private final boolean[] uncontrolled;

        private final List<Components> mixtures;

        private Sample(List<double[]> states, boolean[] uncontrolled, List<Components> mixtures) {
            this.mixtures = mixtures;
            this.states = states;
            this.uncontrolled = uncontrolled;
        }

        /** The values that the inputs really have. They may lie outside the domain. */
        public List<double[]> around(double[] settings) {
            if (states.isEmpty()) {
                return List.of(settings);
            }
            List<double[]> points = new ArrayList<>(states.size());
            for (double[] state : states) {
                double[] point = new double[settings.length];
                for (int j = 0; j < point.length; j++) {
                    point[j] = uncontrolled[j] ? state[j] : settings[j] + state[j];
                }
                for (Components mixture : mixtures) {
                    scale(point, mixture);
                }
                points.add(point);
            }
            return points;
        }

        /** Controlled components that are all absent share the rest equally. */
        private void scale(double[] point, Components mixture) {
            double rest = mixture.total();
            double dosed = 0;
            int count = 0;
            for (int j : mixture.inputs()) {
                rest -= uncontrolled[j] ? point[j] : 0;
                dosed += uncontrolled[j] ? 0 : point[j];
                count += uncontrolled[j] ? 0 : 1;
            }
            for (int j : mixture.inputs()) {
                if (!uncontrolled[j]) {
                    point[j] = dosed > 0 ? rest * point[j] / dosed : rest / count;
                }
            }
        }
    }

    /**
     * About so many states, or more if the inputs need them; one if nothing wanders. They are Sobol's points and their mirror images,
     * transformed to have the exact covariance, and repeated at each combination of uncontrolled levels. So the mean of a cubic and
     * the variance of a plane come out exactly, from any number of them.
     */
    public Sample sample(int count) {
        int[] numeric = wanderingInputs(false);
        int[] categorical = wanderingInputs(true);
        double combinations = Arrays.stream(categorical)
                .mapToDouble(j -> ranges.get(j).count())
                .reduce(1, (a, b) -> a * b);
        boolean crossed = combinations <= Math.max(MAX_COMBINATIONS, count);
        int wanted = crossed ? (int) (count / combinations) : Math.max(count, 2 * MAX_COMBINATIONS);
        int pairs = Integer.highestOneBit(2 * Math.max(wanted / 2, numeric.length + 1) - 1);
        List<double[]> shifts = numeric.length == 0
                ? Collections.nCopies(crossed ? 1 : 2 * pairs, new double[deviations.length])
                : numericStates(numeric, pairs);
        List<double[]> fractions =
                crossed ? List.of() : SobolPoints.sobol(shifts.size(), numeric.length + categorical.length, SEED);
        List<double[]> states = new ArrayList<>();
        for (int i = 0; i < shifts.size(); i++) {
            for (int combination = 0; combination < (crossed ? combinations : 1); combination++) {
                double[] state = shifts.get(i).clone();
                int rest = combination;
                for (int k = 0; k < categorical.length; k++) {
                    SettableValues levels = ranges.get(categorical[k]);
                    int size = (int) levels.count();
                    state[categorical[k]] = levels.at(
                            crossed ? (rest % size + 0.5) / size : fractions.get(i)[numeric.length + k]);
                    rest /= size;
                }
                states.add(state);
            }
        }
        return new Sample(states, uncontrolled, mixtures);
    }

    private List<double[]> numericStates(int[] numeric, int pairs) {
        List<double[]> standard = SobolPoints.sobol(pairs, numeric.length, SEED);
        for (int i = 0; i < pairs; i++) {
            double[] point = standard.get(i);
            // The first input takes the middles of equal strata of its upper half, whose mirror images are the lower
            // half.
            point[0] = 0.5 + (Math.floor(point[0] * pairs) + 0.5) / (2 * pairs);
            Arrays.setAll(point, k -> standardized(numeric[k], point[k]));
        }
        RealMatrix root = InformationMatrix.factor(
                        InformationMatrix.of(standard, numeric.length).scalarMultiply(1.0 / pairs), 0)
                .lower();
        List<double[]> states = new ArrayList<>();
        for (double[] point : standard) {
            RealVector whitened = new ArrayRealVector(point);
            MatrixUtils.solveLowerTriangularSystem(root, whitened);
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] state = new double[deviations.length];
                for (int k = 0; k < numeric.length; k++) {
                    state[numeric[k]] = state(numeric[k], sign * whitened.getEntry(k));
                }
                states.add(state);
            }
        }
        return states;
    }

    /** A quantile of an input's distribution, in standard deviations from its mean. */
    private double standardized(int input, double probability) {
        return uncontrolled[input] ? Math.sqrt(12) * (probability - 0.5) : SobolPoints.normal(probability);
    }

    private double state(int input, double standardized) {
        Interval range = ranges.get(input).range();
        return uncontrolled[input]
                ? range.at(0.5) + standardized * range.width() / Math.sqrt(12)
                : standardized * deviations[input];
    }

    /** The values that the inputs really have in so many parts that their shares are right to about 1 %. */
    public List<double[]> parts(double[] settings) {
        return at(SobolPoints.sobol(PARTS, settings.length, SEED)).around(settings);
    }

    /** One state for each of some points of the unit cube, whose first coordinates go with the inputs. */
    public Sample at(List<double[]> fractions) {
        return new Sample(
                fractions.stream()
                        .map(fraction -> IntStream.range(0, deviations.length)
                                .mapToDouble(j -> ranges.get(j).categorical() && uncontrolled[j]
                                        ? ranges.get(j).at(fraction[j])
                                        : state(j, standardized(j, fraction[j])))
                                .toArray())
                        .toList(),
                uncontrolled,
                mixtures);
    }
}
