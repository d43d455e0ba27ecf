package org.camber.core.shared.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.model.Censoring;
import org.camber.core.model.Domain;
import org.camber.core.model.Expansion;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.link.LinkedExpansion;

/**
 * Tells which runs a fit can do without. The others must keep every level, every block and a run at the design's centre,
 * a run that is not censored, a run with an event and one with a failure, and must still determine the terms.
 */
public final class SpareRuns {
    /** Among more runs than this, no few decide whether the terms are determined. */
    public static final int MAX_RUNS = 400;

    /** With a smaller share of the information left, a fit is singular but for the rounding of its settings. */
    private static final double SINGULAR = 1e-3;

    /** A composite has five levels, and no standard design more. */
    private static final int MAX_LEVELS = 5;

    private final Runs runs;
    private final BitSet centre;
    private final List<Partition> partitions = new ArrayList<>();
    private final Optional<HatMatrix> hat;

    /** Classes of runs, none of which may be left out as a whole. A run of the class -1 is in none. */
    private record Partition(IntUnaryOperator classOfRun, Map<Integer, Long> sizes) {
        static Partition of(int runs, IntUnaryOperator classOfRun) {
            return new Partition(classOfRun, count(IntStream.range(0, runs), classOfRun));
        }

        boolean survives(int[] left) {
            return count(Arrays.stream(left), classOfRun).entrySet().stream()
                    .allMatch(entry -> entry.getKey() < 0 || entry.getValue() < sizes.get(entry.getKey()));
        }

        private static Map<Integer, Long> count(IntStream runs, IntUnaryOperator classOfRun) {
            return runs.map(classOfRun).boxed().collect(Collectors.groupingBy(key -> key, Collectors.counting()));
        }
    }

    private SpareRuns(Domain domain, Runs runs, List<List<Integer>> own) {
        this.runs = runs;
        List<double[]> levels =
                IntStream.range(0, domain.size()).mapToObj(this::levels).toList();
        centre = centre(domain, levels);
        if (!centre.isEmpty()) {
            keepOne(centre::get);
        }
        runs.blocks().ifPresent(blocks -> partitions.add(Partition.of(runs.size(), blocks::group)));
        IntStream.range(0, domain.size())
                .filter(j -> domain.input(j) instanceof Factor.Categorical)
                .forEach(j -> partitions.add(Partition.of(runs.size(), run -> (int) runs.input(run, j))));
        if (runs.isCensored()) {
            keepOne(run -> runs.censoring(run) == Censoring.NONE);
        }
        if (runs.kind() != ResponseKind.MEASUREMENT) {
            keepOne(run -> runs.response(run) > 0);
        }
        if (runs.kind() == ResponseKind.PROPORTION) {
            keepOne(run -> runs.response(run) < 1);
        }
        hat = runs.size() > MAX_RUNS ? Optional.empty() : Optional.of(hat(domain, levels, own));
    }

    private void keepOne(IntPredicate needed) {
        partitions.add(Partition.of(runs.size(), run -> needed.test(run) ? 0 : -1));
    }

    /** For any fit to these runs. */
    public static SpareRuns of(Domain domain, Runs runs) {
        return new SpareRuns(domain, runs, List.of());
    }

    /**
     * For refits of a model. One that is least squares on its terms needs them all determined. It is known by its whole
     * number of parameters, since a prior or penalty leaves a fraction.
     */
    public static SpareRuns of(Model model, Runs runs) {
        return of(model.domain(), runs, model.surface(), model.trace().parameters());
    }

    /** The same for a surface with so many parameters in effect, before it is a model. */
    public static SpareRuns of(Domain domain, Runs runs, Surface surface, double parameters) {
        int shifts = runs.blocks().map(blocks -> blocks.labels().size() - 1).orElse(0);
        List<List<Integer>> terms = LinkedExpansion.of(surface).stream()
                .flatMap(polynomial -> polynomial.expansion().terms().stream())
                .filter(term -> term.weight() != 0)
                .map(Expansion.Term::indexes)
                .toList();
        boolean leastSquares =
                Math.abs(parameters - Math.rint(parameters)) < 1e-3 && Math.rint(parameters) <= terms.size() + shifts;
        return new SpareRuns(domain, runs, leastSquares ? terms : List.of());
    }

    /** An input's values in order, or one more than a standard design has. */
    private double[] levels(int input) {
        return IntStream.range(0, runs.size())
                .mapToDouble(run -> runs.input(run, input) + 0.0)
                .distinct()
                .limit(MAX_LEVELS + 1)
                .sorted()
                .toArray();
    }

    /** The runs at the middle level of all inputs that have one, unless there are more settings than a composite has. */
    private BitSet centre(Domain domain, List<double[]> levels) {
        int[] curved = IntStream.range(0, domain.size())
                .filter(j -> domain.input(j) instanceof Factor.Numeric && levels.get(j).length > 2)
                .toArray();
        BitSet found = new BitSet();
        if (curved.length < 2 || Arrays.stream(curved).anyMatch(j -> levels.get(j).length % 2 == 0)) {
            return found;
        }
        Set<List<Double>> settings = new HashSet<>();
        for (int run = 0; run < runs.size(); run++) {
            double[] point = runs.point(run);
            settings.add(Arrays.stream(curved).mapToObj(j -> point[j] + 0.0).toList());
            found.set(run, Arrays.stream(curved).allMatch(j -> point[j] == levels.get(j)[levels.get(j).length / 2]));
        }
        return settings.size() <= Math.pow(2, curved.length) + 2 * curved.length + 1 ? found : new BitSet();
    }

    /**
     * A model with more terms than settings was never determined, and its method has a way to choose. For it, as for one
     * with a prior, the terms are those that a standard design was made for, and else a plane.
     */
    private HatMatrix hat(Domain domain, List<double[]> levels, List<List<Integer>> own) {
        if (!own.isEmpty() && own.size() <= MAX_RUNS) {
            HatMatrix exact = new HatMatrix(domain, runs, own);
            // A mixture's polynomial has more terms than Scheffé's model that it stands for.
            if (own.size() <= runs.settingCount()
                    || exact.rank() < runs.settingCount()
                    || domain.region().mixture().isPresent()) {
                return exact;
            }
        }
        HatMatrix plane = new HatMatrix(domain, runs, HatMatrix.polynomial(domain, 1, 1, MAX_RUNS));
        List<List<Integer>> terms = HatMatrix.polynomial(domain, 2, 2, runs.size() + domain.size());
        if (terms.isEmpty() || levels.stream().anyMatch(values -> values.length > MAX_LEVELS)) {
            return plane;
        }
        HatMatrix quadratic = new HatMatrix(domain, runs, terms);
        if (domain.region().mixture().isPresent()
                && quadratic.rank() == runs.settingCount()
                && levels.stream().allMatch(values -> values.length <= 3)) {
            // A simplex lattice has one blend for each term, and no blend tells anything about another.
            return quadratic;
        }
        boolean spare = bySetting().stream()
                .allMatch(unit ->
                        isCentre(unit[0]) || quadratic.canSpare(unit, SINGULAR) || !plane.canSpare(unit, SINGULAR));
        return spare ? quadratic : plane;
    }

    Runs runs() {
        return runs;
    }

    boolean isCentre(int run) {
        return centre.get(run);
    }

    /** Each setting's runs, in the order in which the settings first appear. */
    List<int[]> bySetting() {
        int[] settings = runs.settingNumbers();
        return group(runs.size(), run -> settings[run]);
    }

    /** The runs that share each key, from the key 0 up. */
    static List<int[]> group(int runs, IntUnaryOperator key) {
        int[] counts = new int[IntStream.range(0, runs).map(key).max().orElse(-1) + 1];
        IntStream.range(0, runs).map(key).forEach(own -> counts[own]++);
        List<int[]> groups = Arrays.stream(counts).mapToObj(int[]::new).toList();
        for (int run = runs - 1; run >= 0; run--) {
            int own = key.applyAsInt(run);
            groups.get(own)[--counts[own]] = run;
        }
        return groups;
    }

    /** Whether a fit can do without all these runs at once. */
    public boolean canSpare(int... left) {
        return canSpare(left, SINGULAR);
    }

    /** The same, where the others must keep a share of the information on every combination of the terms. */
    boolean canSpare(int[] left, double share) {
        return partitions.stream().allMatch(partition -> partition.survives(left))
                && hat.map(matrix -> matrix.canSpare(left, share)).orElse(true);
    }
}
