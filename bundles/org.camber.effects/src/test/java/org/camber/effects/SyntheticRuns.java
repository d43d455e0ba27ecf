package org.camber.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Grouping;
import org.camber.core.model.Mixture;
import org.camber.core.model.Options;
import org.camber.core.model.Region;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.shared.text.Names;
import org.camber.effects.analysis.EffectsAnalysis;
import org.camber.effects.analysis.EffectsResult;
import org.camber.effects.regression.DesignMatrix;
import org.camber.effects.regression.LinearFit;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermCandidates;
import org.camber.effects.terms.TermFormula;

/** Synthetic runs of inputs named a, b, c and so on, in standard designs or as given. */
public record SyntheticRuns(Domain domain, Runs runs) {
    /** Numeric inputs with these settings, one row a run. */
    public static SyntheticRuns of(List<double[]> points, ToDoubleFunction<double[]> response) {
        double[][] columns = IntStream.range(0, points.get(0).length)
                .mapToObj(j -> points.stream().mapToDouble(point -> point[j]).toArray())
                .toArray(double[][]::new);
        return ofColumns(points.stream().mapToDouble(response).toArray(), columns);
    }

    public static SyntheticRuns ofColumns(double[] responses, double[]... inputs) {
        List<Factor> factors = IntStream.range(0, inputs.length)
                .<Factor>mapToObj(
                        j -> new Factor.Numeric(Character.toString('a' + j), "", Interval.spanning(inputs[j])))
                .toList();
        return new SyntheticRuns(
                new Domain(new Response("y", "", Interval.spanning(responses)), factors),
                Runs.of(
                        inputs,
                        responses,
                        IntStream.range(2, responses.length + 2).toArray()));
    }

    /** Every combination of so many levels of each input. Two levels are -1 and 1, and more count from 0. */
    public static List<double[]> factorial(int... levels) {
        List<double[]> points = new ArrayList<>();
        for (int run = 0; run < Arrays.stream(levels).reduce(1, (a, b) -> a * b); run++) {
            double[] point = new double[levels.length];
            int rest = run;
            for (int j = 0; j < levels.length; j++) {
                point[j] = levels[j] == 2 ? rest % 2 * 2 - 1 : rest % levels[j];
                rest /= levels[j];
            }
            points.add(point);
        }
        return points;
    }

    /** Every blend of so many components in steps of one over a number, at each setting of some process inputs. */
    public static List<double[]> lattice(int components, int steps, int... processLevels) {
        int[] levels = new int[components];
        Arrays.fill(levels, steps + 1);
        List<double[]> blends = factorial(levels).stream()
                .filter(counts -> Arrays.stream(counts).sum() == steps)
                .map(counts -> Arrays.stream(counts).map(count -> count / steps).toArray())
                .toList();
        return factorial(processLevels).stream()
                .flatMap(setting -> blends.stream()
                        .map(blend -> DoubleStream.concat(Arrays.stream(blend), Arrays.stream(setting))
                                .toArray()))
                .toList();
    }

    /** With the first so many inputs as a mixture, whose total is that of the first run. */
    public SyntheticRuns withMixture(int components) {
        Mixture mixture = Mixture.of(
                Names.of(domain.inputs()).subList(0, components),
                Arrays.stream(runs.point(0)).limit(components).sum());
        return new SyntheticRuns(domain.withRegion(Region.BOX.withMixture(mixture)), runs);
    }

    /** With these inputs, which count from 0, as categories L0, L1 and so on. */
    public SyntheticRuns withCategories(int... inputs) {
        List<Factor> factors = new ArrayList<>(domain.inputs());
        for (int j : inputs) {
            factors.set(
                    j,
                    new Factor.Categorical(
                            factors.get(j).name(),
                            "",
                            IntStream.rangeClosed(0, (int) runs.range(j).high())
                                    .mapToObj(level -> "L" + level)
                                    .toList()));
        }
        return new SyntheticRuns(domain.withInputs(factors), runs);
    }

    public SyntheticRuns withBlocks(IntUnaryOperator blockOfRun) {
        return new SyntheticRuns(domain, runs.withBlocks(groups("day", blockOfRun)));
    }

    public SyntheticRuns withWholePlots(IntUnaryOperator plotOfRun) {
        return new SyntheticRuns(domain, runs.withWholePlots(groups("plot", plotOfRun)));
    }

    private Grouping groups(String name, IntUnaryOperator groupOfRun) {
        return Grouping.of(
                name,
                IntStream.range(0, runs.size())
                        .map(groupOfRun)
                        .mapToObj(String::valueOf)
                        .toList());
    }

    public SyntheticRuns without(IntPredicate dropped) {
        return new SyntheticRuns(
                domain,
                runs.select(
                        IntStream.range(0, runs.size()).filter(dropped.negate()).toArray()));
    }

    public TermFormula formula(String text) {
        return TermFormula.parse(text, TermCandidates.of(domain, runs));
    }

    public DesignMatrix matrix(String terms) {
        return DesignMatrix.of(
                InputCoding.ofDesign(domain, runs), runs, formula(terms).terms(), Progress.NONE);
    }

    public LinearFit fit(String terms) {
        return LinearFit.of(matrix(terms), formula(terms).terms());
    }

    /** The analysis of these terms, or with the empty string of those that suit the design. */
    public EffectsResult effects(String terms) {
        return EffectsAnalysis.of(
                new Task(domain, runs, List.of(), Options.NONE.withOrWithout("terms", terms), false), Progress.NONE);
    }

    public List<String> names(List<Term> terms) {
        return terms.stream().map(term -> term.name(domain)).toList();
    }
}
