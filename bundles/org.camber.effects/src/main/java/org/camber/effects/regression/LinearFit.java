package org.camber.effects.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.camber.core.Interval;
import org.camber.core.model.Runs;
import org.camber.effects.terms.Term;

/**
 * The weighted least-squares fit of some terms, with a fixed shift for each block and a random one for each whole plot. The plots'
 * variance is estimated by REML. Terms that the runs cannot estimate are left out. Immutable.
 *
 * <p>Each term is tested with all others allowed for (type III, on contrasts that sum to zero). That has no meaning beside
 * an interaction with an empty cell, so the complete terms are estimated as if such an interaction were absent (type II).
 */
public final class LinearFit implements TermFit {
    /** The noise within plots that keeps REML defined where they have none, as a share of the responses' range. */
    private static final double MIN_NOISE = 1e-8;

    private final DesignMatrix matrix;
    private final Estimability estimability;
    private final Map<Term, Integer> positions = new HashMap<>();
    private final int completeColumns;
    private final int plotDf;
    private final boolean exact;
    private final Optional<RestrictedLikelihood> reml;
    private final GeneralizedLeastSquares solution;

    private LinearFit(DesignMatrix matrix, Estimability estimability) {
        this.matrix = matrix;
        this.estimability = estimability;
        List<Integer> columns = new ArrayList<>(
                IntStream.range(0, matrix.nuisanceCount()).boxed().toList());
        int complete = columns.size();
        for (Term term : estimability.estimable()) {
            positions.put(term, columns.size());
            columns.addAll(estimability.columns(term));
            complete = estimability.isComplete(term) ? columns.size() : complete;
        }
        completeColumns = complete;
        GeneralizedLeastSquares ordinary =
                new GeneralizedLeastSquares(matrix.strata(), 0, estimability.basis(), matrix.responseColumn());
        exact = residualDf() > 0 && ordinary.residualSquares() <= matrix.negligibleSquares();
        plotDf = matrix.runs().wholePlots().isEmpty() ? 0 : residualDf() - dfWithinPlots(columns);
        reml = plotDf > 0 && plotDf < residualDf() && !exact ? Optional.of(reml(columns)) : Optional.empty();
        solution = reml.map(RestrictedLikelihood::fit).orElse(ordinary);
    }

    /** Fits some of the matrix's terms. Of aliased terms, the first in this list is estimated. */
    public static LinearFit of(DesignMatrix matrix, List<Term> terms) {
        Estimability found = Estimability.of(matrix, terms);
        if (!found.estimable().stream().allMatch(found::isComplete)) {
            found = Estimability.of(
                    matrix,
                    terms.stream()
                            .sorted(Comparator.comparing(found::isComplete).reversed())
                            .toList());
        }
        return new LinearFit(matrix, found);
    }

    private int dfWithinPlots(List<Integer> columns) {
        List<Stratum> within = matrix.strata().subList(0, 1);
        GramSchmidt basis = new GramSchmidt();
        columns.forEach(column -> basis.add(Stratum.column(within, column, 0), matrix.tolerance()));
        return within.get(0).count() - basis.rank();
    }

    private RestrictedLikelihood reml(List<Integer> columns) {
        int[] selected = IntStream.concat(
                        columns.stream().mapToInt(Integer::intValue), IntStream.of(matrix.responseColumn()))
                .toArray();
        List<Stratum> strata = matrix.strata().stream()
                .map(stratum -> stratum.select(selected))
                .toList();
        strata.get(0).addResidual(MIN_NOISE);
        return RestrictedLikelihood.maximise(strata, columns.size());
    }

    @Override
    public LinearFit leastSquares() {
        return this;
    }

    @Override
    public DesignMatrix matrix() {
        return matrix;
    }

    @Override
    public Estimability estimability() {
        return estimability;
    }

    @Override
    public List<Term> terms() {
        return estimability.estimable().stream().sorted().toList();
    }

    /** The degrees of freedom for all noise, within and between whole plots. */
    public int residualDf() {
        return estimability.residualDf();
    }

    /** Those of the residual degrees of freedom that lie between whole plots. */
    public int wholePlotDf() {
        return plotDf;
    }

    @Override
    public double errorDf() {
        return residualDf() - plotDf;
    }

    @Override
    public boolean isExact() {
        return exact;
    }

    /** That of a run of the weight 1. */
    @Override
    public OptionalDouble residualSd() {
        return residualDf() > plotDf
                ? OptionalDouble.of(noise() * matrix.responseUnit() * Math.sqrt(matrix.meanWeight()))
                : OptionalDouble.empty();
    }

    /** The standard deviation of the whole plots' shifts, if there are any and it can be told from the runs' noise. */
    public OptionalDouble wholePlotSd() {
        return plotDf > 0 && plotDf < residualDf()
                ? OptionalDouble.of(Math.sqrt(solution.ratio()) * noise() * matrix.responseUnit())
                : OptionalDouble.empty();
    }

    /** The whole plots' variance over the runs', by REML. It is 0 if there are none, or if it cannot be estimated. */
    public double varianceRatio() {
        return solution.ratio() / matrix.meanWeight();
    }

    private double noise() {
        return exact ? 0 : Math.sqrt(solution.residualSquares() / residualDf());
    }

    @Override
    public double[] coefficients(Term term) {
        return Arrays.stream(hypothesis(List.of(term))).mapToDouble(this::value).toArray();
    }

    @Override
    public Optional<Interval> interval(Term term, double critical) {
        LinearEstimate estimate = estimate(term, 1);
        return estimate.standardError().stream()
                .map(error -> Math.sqrt(critical) * error)
                .mapToObj(margin -> new Interval(estimate.value() - margin, estimate.value() + margin))
                .findAny();
    }

    @Override
    public Optional<OutlyingResidual> outlier() {
        return residualDf() < 3 ? Optional.empty() : RunResiduals.of(this).flatMap(RunResiduals::outlier);
    }

    @Override
    public LinearEstimate estimate(List<Term> terms, double[] weights) {
        double[] combination = new double[completeColumns];
        int at = 0;
        for (Term term : terms) {
            System.arraycopy(weights, at, combination, positions.get(term), estimability.df(term));
            at += estimability.df(term);
        }
        double[] parts = parts(combination);
        double unscaled = Math.sqrt(GramSchmidt.dot(parts, parts));
        OptionalDouble error = isTestable(parts)
                ? OptionalDouble.of(unscaled * noise() * matrix.responseUnit())
                : OptionalDouble.empty();
        return new LinearEstimate(value(parts), unscaled / Math.sqrt(matrix.meanWeight()), error, df(parts));
    }

    @Override
    public double constant() {
        Runs runs = matrix.runs();
        List<Term> complete = terms().stream().filter(estimability::isComplete).toList();
        if (matrix.nuisanceCount() > 0) {
            double[] weights = new double[completeColumns];
            Arrays.fill(weights, 0, matrix.nuisanceCount(), 1.0 / matrix.nuisanceCount());
            return matrix.responseOrigin() + value(parts(weights));
        }
        double[] coefficients = complete.stream()
                .map(this::coefficients)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double[] sums = new double[runs.size() - matrix.availableDf()];
        double[] weights = new double[sums.length];
        for (int run = 0; run < runs.size(); run++) {
            int block = runs.blocks().isPresent() ? runs.blocks().get().group(run) : 0;
            double fitted = GramSchmidt.dot(coefficients, matrix.coding().row(complete, runs.point(run)));
            sums[block] += runs.weight(run) * (runs.response(run) - fitted);
            weights[block] += runs.weight(run);
        }
        return IntStream.range(0, sums.length)
                .mapToDouble(block -> sums[block] / weights[block])
                .average()
                .orElseThrow();
    }

    /** The share of a complete term's variance that the whole plots would give it: 0 within plots, and up to 1. */
    public double shareBetweenPlots(Term term) {
        double[] weights = solution.rowWeights(hypothesis(List.of(term))[0]);
        double[] between = solution.byRow(stratum -> Math.signum(stratum.plotSize()));
        Arrays.setAll(between, i -> between[i] * weights[i]);
        return GramSchmidt.dot(between, between) / GramSchmidt.dot(weights, weights);
    }

    /**
     * By what factor the other terms raise the variance of a term's least-squares coefficients; of several columns, the
     * geometric mean. It is 1 where the term is orthogonal to them.
     */
    public double varianceInflation(Term term) {
        GramSchmidt alone = new GramSchmidt();
        IntStream.range(0, matrix.nuisanceCount()).forEach(column -> alone.add(matrix.column(column), 0));
        double nuisance = alone.logDeterminant();
        GramSchmidt adjusted = new GramSchmidt();
        for (int k = 0; k < estimability.df(term); k++) {
            alone.add(matrix.column(estimability.columns(term).get(k)), 0);
            adjusted.add(estimability.basis().solveTransposed(unit(term, k)), 0);
        }
        return Math.exp((alone.logDeterminant() - nuisance + adjusted.logDeterminant()) / estimability.df(term));
    }

    @Override
    public Optional<PartialFTest> test(List<Term> terms) {
        return test(hypothesis(terms));
    }

    @Override
    public Optional<PartialFTest> testInOrder(Term term) {
        return test(IntStream.range(0, estimability.df(term))
                .mapToObj(k -> Arrays.copyOf(unit(term, k), solution.basis().rank()))
                .toArray(double[][]::new));
    }

    private Optional<PartialFTest> test(double[][] rows) {
        if (!Arrays.stream(rows).allMatch(this::isTestable)) {
            return Optional.empty();
        }
        GramSchmidt span = new GramSchmidt();
        Arrays.stream(rows).forEach(row -> span.add(row.clone(), 0));
        double[] parts = span.project(solution.effects().clone());
        double errorDf = reml.isEmpty() ? residualDf() : rows.length == 1 ? df(rows[0]) : jointDf(rows);
        return Optional.of(
                ratio(GramSchmidt.dot(parts, parts), rows.length, solution.residualSquares(), residualDf(), errorDf));
    }

    @Override
    public Optional<PartialFTest> testAdding(List<Term> further) {
        if (matrix.runs().wholePlots().isPresent()) {
            LinearFit larger =
                    of(matrix, Stream.concat(terms().stream(), further.stream()).toList());
            return further.stream().allMatch(larger.estimability::isComplete) ? larger.test(further) : Optional.empty();
        }
        GramSchmidt added = new GramSchmidt();
        for (Term term : further) {
            for (int k = 0; k < matrix.coding().columnCount(term); k++) {
                double[] column = matrix.column(matrix.firstColumn(term) + k);
                solution.basis().project(column);
                if (added.rank() + 1 >= residualDf() || !added.add(column, matrix.tolerance())) {
                    return Optional.empty();
                }
            }
        }
        double[] rest = solution.residuals().clone();
        double[] parts = added.project(rest);
        int errorDf = residualDf() - added.rank();
        return Optional.of(
                ratio(GramSchmidt.dot(parts, parts), added.rank(), GramSchmidt.dot(rest, rest), errorDf, errorDf));
    }

    private PartialFTest ratio(double squares, int df, double residualSquares, int residualDf, double errorDf) {
        double f = squares <= matrix.negligibleSquares()
                ? 0
                : reml.isEmpty() && residualSquares <= matrix.negligibleSquares()
                        ? Double.POSITIVE_INFINITY
                        : squares / df / (residualSquares / residualDf);
        return new PartialFTest(f, df, errorDf);
    }

    /** Fai and Cornelius's degrees of freedom: those at which F has the mean of its independent t² ratios. */
    private double jointDf(double[][] rows) {
        RealMatrix parts = MatrixUtils.createRealMatrix(rows);
        double[][] independent = new SingularValueDecomposition(parts).getVT().getData();
        double[] dfs = Arrays.stream(independent).mapToDouble(this::df).toArray();
        double least = Arrays.stream(dfs).min().orElseThrow();
        double mean = Arrays.stream(dfs).map(df -> df / (df - 2)).sum();
        return least <= 2 + 1e-6 ? least : 2 * mean / (mean - rows.length);
    }

    /** For each column of the terms, the u for which its coefficient is u'Q'y. */
    private double[][] hypothesis(List<Term> terms) {
        List<double[]> rows = new ArrayList<>();
        for (Term term : terms) {
            for (int k = 0; k < estimability.df(term); k++) {
                rows.add(parts(unit(term, k)));
            }
        }
        return rows.toArray(double[][]::new);
    }

    private double[] unit(Term term, int column) {
        double[] unit = new double
                [estimability.isComplete(term)
                        ? completeColumns
                        : solution.basis().rank()];
        unit[positions.get(term) + column] = 1;
        return unit;
    }

    private double[] parts(double[] combination) {
        return Arrays.copyOf(
                solution.basis().solveTransposed(combination), solution.basis().rank());
    }

    private double value(double[] parts) {
        double value = GramSchmidt.dot(parts, solution.effects());
        boolean rounding =
                reml.isEmpty() && value * value <= matrix.negligibleSquares() * GramSchmidt.dot(parts, parts);
        return rounding ? 0 : value * matrix.responseUnit();
    }

    /**
     * The degrees of freedom of an estimate whose variance is {@code runSquares σ² + plotSquares τ²}, unless the runs leave no
     * measure of it.
     */
    public OptionalDouble errorDf(double runSquares, double plotSquares) {
        double ofAverageRun = runSquares * matrix.meanWeight();
        if (reml.isPresent()) {
            return OptionalDouble.of(reml.get().df(ofAverageRun, plotSquares));
        }
        boolean both = plotDf > 0 && plotDf < residualDf();
        boolean measured = both || Math.abs(plotSquares - measuredPlotSize() * ofAverageRun) <= 1e-9 * ofAverageRun;
        return residualDf() > 0 && measured ? OptionalDouble.of(residualDf()) : OptionalDouble.empty();
    }

    /** Where the residuals lie in one stratum, the size of its plots: 0 within plots, and -1 if the sizes differ. */
    private double measuredPlotSize() {
        return plotDf == 0
                ? 0
                : matrix.strata().size() == 2 ? matrix.strata().get(1).plotSize() : -1;
    }

    private double df(double[] parts) {
        return reml.map(likelihood -> likelihood.df(parts)).orElse((double) residualDf());
    }

    /** Where the residuals lie only within the plots or only between them, they measure only that stratum's noise. */
    private boolean isTestable(double[] parts) {
        if (residualDf() == 0 || matrix.runs().wholePlots().isEmpty() || (plotDf > 0 && plotDf < residualDf())) {
            return residualDf() > 0;
        }
        double measured = measuredPlotSize();
        double[] weights = solution.rowWeights(parts);
        double[] outside = solution.byRow(stratum -> stratum.plotSize() == measured ? 0 : 1);
        Arrays.setAll(outside, i -> outside[i] * weights[i]);
        return GramSchmidt.dot(outside, outside) <= 1e-12 * GramSchmidt.dot(weights, weights);
    }
}
