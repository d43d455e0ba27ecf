package org.camber.reference.internal.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Runs;
import org.camber.effects.regression.BlendTests;
import org.camber.effects.regression.DesignMatrix;
import org.camber.effects.regression.Estimability;
import org.camber.effects.regression.LinearFit;
import org.camber.effects.regression.ResponseTransform;
import org.camber.effects.regression.SeparableTerms;
import org.camber.effects.terms.Term;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.options.TermChoice;
import org.camber.solver.shared.surface.GroupShifts;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.ModelMatrix;
import org.camber.solver.shared.surface.Polynomial;
import org.camber.solver.shared.surface.PolynomialSurface;
import org.camber.solver.shared.surface.PosteriorUncertainty;
import org.camber.solver.shared.surface.PowerLink;

/**
 * A polynomial's columns on some runs, with their blocks and whole plots. The constant comes first, then contrasts of the
 * blocks that sum to zero, and then the terms. The runs' responses are on the scale of a {@link ResponseTransform}, and
 * the parameters in the frame's unit coordinates.
 *
 * <p>Whole plots give the runs the covariance σ²V, with {@code V = I + γ ZZ'} and γ by REML. In a plot of n runs, V⁻¹ takes
 * the share {@code 1 - 1/(1 + nγ)} of the plot's mean from each row, and its square root {@code 1 - 1/√(1 + nγ)}. Least squares
 * on the latter rows is generalised least squares. With weights, n is a plot's total weight, its mean is weighted, and each such row
 * is multiplied by the root of its run's weight.
 */
final class RegressionDesign {
    /** With a larger γ, a term that is constant within the plots would be lost in rounding. */
    private static final double MAX_RATIO = 1e12;

    private final ModelMatrix matrix;
    private final Runs runs;
    private final int fixed;
    private final Optional<LinearFit> reml;
    private final double ratio;
    private final double[] plotSizes;
    private final double[][] plotRows;
    private final double[] plotResponses;

    RegressionDesign(ModelMatrix matrix, Runs runs, Progress progress) {
        this.matrix = matrix;
        this.runs = runs;
        fixed = runs.blocks().map(blocks -> blocks.labels().size()).orElse(1);
        reml = runs.wholePlots().map(plots -> LinearFit.of(designMatrix(matrix.terms(), progress), matrix.terms()));
        ratio = Math.min(MAX_RATIO, reml.map(LinearFit::varianceRatio).orElse(0.0));
        plotSizes =
                new double[runs.wholePlots().map(plots -> plots.labels().size()).orElse(0)];
        plotRows = new double[plotSizes.length][size()];
        plotResponses = new double[plotSizes.length];
        for (int run = 0; run < runs.size() && plotSizes.length > 0; run++) {
            plotSizes[plot(run)] += runs.weight(run);
        }
        for (int run = 0; run < runs.size() && plotSizes.length > 0; run++) {
            progress.checkCancelled();
            int plot = plot(run);
            Vectors.add(plotRows[plot], runs.weight(run) / plotSizes[plot], row(run, 0));
            plotResponses[plot] += runs.weight(run) * unit(runs.response(run)) / plotSizes[plot];
        }
    }

    private DesignMatrix designMatrix(List<Term> terms, Progress progress) {
        return DesignMatrix.of(TermChoice.coding(matrix.frame()), runs, terms, progress);
    }

    ModelMatrix matrix() {
        return matrix;
    }

    Runs runs() {
        return runs;
    }

    Domain domain() {
        return matrix.frame().domain();
    }

    /** What a step of 1 in unit coordinates is on the runs' scale. */
    double radius() {
        return Math.abs(link().radius());
    }

    LinkFunction link() {
        return matrix.frame().response();
    }

    /** The value on the runs' scale where the polynomial is 0. On the inverse scale they have -1/y, and the link 1/y. */
    double centre() {
        return Math.signum(link().radius()) * link().centre();
    }

    double meanWeight() {
        return IntStream.range(0, runs.size())
                .mapToDouble(runs::weight)
                .average()
                .orElseThrow();
    }

    /** By how much a run exceeds a surface with its groups' shifts, on the runs' scale. */
    double residual(PolynomialSurface surface, int run) {
        if (link().isLinear()) {
            return runs.response(run) - surface.predictRun(runs, run);
        }
        return radius()
                * (unit(runs.response(run))
                        - surface.polynomial().value(runs.point(run))
                        - surface.shifts().of(runs, run));
    }

    /** A title, with the quantity that it is about unless that is the response itself. */
    String title(String start, String end) {
        String name = domain().response().name();
        String scaled = link() instanceof PowerLink power
                ? (power.power() == PowerLink.Power.INVERSE ? "1/" + name : "sqrt(" + name + ")")
                : (link().logarithmic() ? "ln(" : "logit(") + name + ")";
        return start + (link().isLinear() ? "" : " of " + scaled) + end;
    }

    /** The number of columns. */
    int size() {
        return fixed - 1 + matrix.size();
    }

    /** The number of columns for the constant and the blocks, which are never penalised or left out. */
    int fixed() {
        return fixed;
    }

    /** The term to which a column beyond the {@link #fixed} ones belongs. */
    Term term(int column) {
        return matrix.term(column - fixed + 1);
    }

    String columnName(int column) {
        return column == 0 || column >= fixed
                ? matrix.columnName(Math.max(0, column - fixed + 1))
                : runs.blocks().orElseThrow().column() + (fixed > 2 ? "(contrast " + column + ")" : "");
    }

    /** A combination of a term's levels that no run has. */
    Optional<String> emptyCell(Term term, Progress progress) {
        return Estimability.of(designMatrix(List.of(), progress), List.of()).emptyCell(term);
    }

    /** The tests of the linear blending, if the inputs are a mixture. */
    Optional<BlendTests> blendTests(Progress progress) {
        return domain().region()
                .mixture()
                .map(mixture -> BlendTests.of(
                        LinearFit.of(
                                designMatrix(SeparableTerms.needed(matrix.terms(), domain()), progress),
                                matrix.terms()),
                        progress));
    }

    /** With whole plots, the fit that estimated their variance. */
    Optional<LinearFit> reml() {
        return reml;
    }

    /** γ: the whole plots' variance over that of a run. */
    double ratio() {
        return ratio;
    }

    /** Whether there are whole plots whose variance the residuals cannot tell from that of the runs. */
    boolean confusesErrors() {
        return reml.filter(fit -> fit.wholePlotSd().isEmpty()).isPresent();
    }

    /** The factor by which the plots' shifts raise the noise in the likelihood: the 2N-th root of |V|, for N runs. */
    double plotInflation() {
        return Math.exp(
                Arrays.stream(plotSizes).map(size -> Math.log1p(size * ratio)).sum() / (2.0 * runs.size()));
    }

    /** A run's row of √V⁻¹ X. */
    double[] whitenedRow(int run) {
        double[] row = row(run, whitening(run));
        Vectors.scale(row, Math.sqrt(runs.weight(run)));
        return row;
    }

    /** A run's entries in some columns. */
    double[] row(int run, List<Integer> columns) {
        double[] row = row(run, 0);
        return columns.stream().mapToDouble(column -> row[column]).toArray();
    }

    double whitenedResponse(int run) {
        return Math.sqrt(runs.weight(run)) * response(run, runs.response(run), whitening(run));
    }

    /** A run's row of V⁻¹X, over its weight. */
    double[] conditionalRow(int run) {
        return row(run, plotSize(run) * plotLeverage(run));
    }

    /** The same of V⁻¹y, with another response in the place of its own, and the same mean in its plot. */
    double conditionalResponse(int run, double response) {
        return response(run, response, plotSize(run) * plotLeverage(run));
    }

    /** The leverage that a run of the weight 1 has through its plot's shift, where the parameters are known: {@code γ / (1 + nγ)}. */
    double plotLeverage(int run) {
        return ratio / (1 + plotSize(run) * ratio);
    }

    private double whitening(int run) {
        return 1 - 1 / Math.sqrt(1 + plotSize(run) * ratio);
    }

    private int plot(int run) {
        return runs.wholePlots().orElseThrow().group(run);
    }

    private double plotSize(int run) {
        return plotSizes.length == 0 ? 0 : plotSizes[plot(run)];
    }

    private double[] row(int run, double shareOfPlot) {
        double[] row = matrix.row(runs.point(run));
        if (fixed > 1) {
            double[] terms = row;
            row = new double[size()];
            row[0] = 1;
            System.arraycopy(terms, 1, row, fixed, terms.length - 1);
            int block = runs.blocks().orElseThrow().group(run);
            if (block == 0) {
                Arrays.fill(row, 1, fixed, -1);
            } else {
                row[block] = 1;
            }
        }
        if (shareOfPlot > 0) {
            Vectors.add(row, -shareOfPlot, plotRows[plot(run)]);
        }
        return row;
    }

    private double response(int run, double response, double shareOfPlot) {
        return unit(response) - (shareOfPlot > 0 ? shareOfPlot * plotResponses[plot(run)] : 0);
    }

    private double unit(double response) {
        return link().isLinear() ? link().toUnit(response) : (response - centre()) / radius();
    }

    /** The rows of Z'V⁻¹X, one for each whole plot. */
    List<double[]> plotTotals() {
        return IntStream.range(0, plotSizes.length)
                .mapToObj(plot -> {
                    double[] total = plotRows[plot].clone();
                    Vectors.scale(total, plotSizes[plot] / (1 + plotSizes[plot] * ratio));
                    return total;
                })
                .toList();
    }

    /** Of an entry for each column, those for the polynomial's own. */
    double[] withoutBlocks(double[] values) {
        double[] own = Arrays.copyOfRange(values, fixed - 1, values.length);
        own[0] = values[0];
        return own;
    }

    /** The surface with these parameters, and the best predictions of the plots' shifts around it. */
    PolynomialSurface surface(double[] parameters) {
        return surface(parameters, 0, 0);
    }

    /**
     * The same, raised from the mean of logarithms to the logarithm of the mean.
     *
     * @param runLift what the runs' own noise adds, in unit coordinates
     * @param plotLift what the whole plots add. A run in a known plot does not get it
     */
    PolynomialSurface surface(double[] parameters, double runLift, double plotLift) {
        double[] blocks = new double[runs.blocks().isPresent() ? fixed : 0];
        for (int block = 1; block < blocks.length; block++) {
            blocks[block] = parameters[block];
            blocks[0] -= parameters[block];
        }
        double[] plots = new double[plotSizes.length];
        Arrays.setAll(
                plots,
                plot -> (1 - 1 / (1 + plotSizes[plot] * ratio))
                                * (plotResponses[plot] - Vectors.dot(plotRows[plot], parameters))
                        - plotLift);
        double[] own = withoutBlocks(parameters);
        own[0] += runLift + plotLift;
        return new PolynomialSurface(new Polynomial(matrix.frame(), matrix.basis(), matrix.inLegendre(own)))
                .with(GroupShifts.of(runs, blocks, plots));
    }

    /** A surface's intervals, from vectors whose outer products add up to the covariance of its parameters. */
    PosteriorUncertainty uncertainty(
            PolynomialSurface surface, List<double[]> deviations, PosteriorUncertainty.Noise noise) {
        return PosteriorUncertainty.of(
                surface.polynomial(),
                matrix.basis(),
                deviations.stream()
                        .map(this::withoutBlocks)
                        .map(matrix::inLegendre)
                        .toList(),
                noise);
    }
}
