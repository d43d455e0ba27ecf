package org.camber.reference.internal.regression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Censoring;
import org.camber.core.model.Listing;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.VarianceFunction;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.effects.regression.GeneralizedLinearModel;
import org.camber.effects.regression.MixtureWording;
import org.camber.effects.regression.PartialFTest;
import org.camber.effects.terms.Term;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.PolynomialSurface;
import org.camber.solver.shared.surface.PosteriorUncertainty;
import org.camber.solver.shared.surface.RunDistribution;

/** The polynomial of counts, proportions or censored runs, by maximum likelihood on the columns that the runs determine. */
final class LikelihoodRegression {
    private static final String WALD =
            "These p values are approximate. Those of the analysis of deviance are more reliable.";

    private final RidgeEstimator estimator;
    private final RegressionDesign design;
    private final Runs runs;
    private final List<Integer> columns;
    private final GeneralizedLinearModel model;

    /** Takes the least-squares fit, which tells the aliased columns. */
    LikelihoodRegression(RidgeEstimator estimator, Progress progress) {
        this.estimator = estimator;
        design = estimator.design();
        runs = design.runs();
        columns = estimator.echelon().leading();
        model = GeneralizedLinearModel.of(runs, run -> design.row(run, columns), progress);
    }

    GeneralizedLinearModel model() {
        return model;
    }

    /** For each column of the design, on the link's scale. */
    double[] coefficients() {
        return inDesign(model.coefficients(), 1);
    }

    /** The model's deviations for each column of the design, times a factor. */
    List<double[]> deviations(double factor) {
        return model.deviations().stream()
                .map(deviation -> inDesign(deviation, factor))
                .toList();
    }

    private double[] inDesign(double[] values, double factor) {
        double[] all = new double[design.size()];
        for (int k = 0; k < values.length; k++) {
            all[columns.get(k)] = factor * values[k];
        }
        return all;
    }

    /** The variance of a censored response's single runs in unit coordinates, with the coefficients' share of them allowed for. */
    private double runVariance() {
        return runs.isCensored() ? model.varianceFactor() * Math.pow(model.deviation() / design.radius(), 2) : 0;
    }

    /** How far the mean of lognormal runs lies above their median, in unit coordinates. */
    private double shift() {
        return design.link().logarithmic() ? runVariance() * design.radius() / 2 : 0;
    }

    PolynomialSurface surface() {
        double[] parameters = coefficients();
        parameters[0] -= design.centre();
        Vectors.scale(parameters, 1 / design.radius());
        return design.surface(parameters, shift() / design.meanWeight(), 0);
    }

    /** The surface with its tables, and with intervals where the runs measure the noise. */
    PolynomialSurface reported(PolynomialSurface surface, boolean byTerm, List<String> caveats, Progress progress) {
        List<String> notes = new ArrayList<>(List.of(WALD));
        if (model.isSeparated()) {
            notes.add("The estimates are penalised, since the runs set no limit to some of them.");
        }
        notes.addAll(caveats);
        List<Listing> listings = new ArrayList<>(CoefficientTable.tested(estimator, this, notes, progress));
        if (model.errorDf() > 0) {
            listings.add(deviances(byTerm, progress));
        }
        listings.add(summary());
        Aliases.of(estimator).ifPresent(listings::add);
        if (!runs.isCensored()) {
            listings.add(RunInfluence.listing(model, surface));
        }
        return model.errorDf() > 0 ? surface.with(listings).with(uncertainty(surface)) : surface.with(listings);
    }

    /** A new run falls in one of the blocks. */
    private PosteriorUncertainty uncertainty(PolynomialSurface surface) {
        RunDistribution distribution = switch (runs.kind()) {
            case MEASUREMENT -> new RunDistribution.NormalOnLink(shift(), VarianceFunction.CONSTANT);
            case COUNT -> RunDistribution.Counts.fitted(model.varianceFactor(), runs, surface);
            case PROPORTION -> new RunDistribution.Proportions(model.varianceFactor(), usualTrials());
        };
        PosteriorUncertainty.Noise noise = new PosteriorUncertainty.Noise(
                runVariance() + surface.shifts().blockVariance(), 0, Math.min(model.errorDf(), Integer.MAX_VALUE));
        return design.uncertainty(surface, deviations(Math.sqrt(model.varianceFactor()) / design.radius()), noise)
                .with(distribution);
    }

    private long usualTrials() {
        double[] trials = IntStream.range(0, runs.size())
                .mapToDouble(runs::weight)
                .sorted()
                .toArray();
        return Math.max(1, Math.round(trials[trials.length / 2]));
    }

    /** What some coefficients lower the deviance by. */
    private record Reduction(String source, int df, double deviance) {}

    private Listing deviances(boolean byTerm, Progress progress) {
        List<Reduction> rows = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        runs.blocks()
                .ifPresent(blocks -> rows.add(
                        partial("blocks (" + blocks.column() + ")", column -> column > 0 && column < design.fixed())));
        Reduction whole = partial("model", column -> column >= design.fixed());
        rows.add(whole);
        if (byTerm) {
            estimator
                    .columnsByTerm()
                    .forEach((term, own) -> rows.add(partial(term.name(design.domain()), own::contains)));
            notes.add("Each term is tested with all others allowed for.");
        } else if (design.matrix().basis().degree() > 1) {
            Reduction rest = whole;
            for (int degree = 1; rest.df() > 0; degree++) {
                int reached = degree;
                Reduction above = partial(
                        "",
                        column ->
                                column >= design.fixed() && design.term(column).degree() > reached);
                rows.add(new Reduction("degree " + degree, rest.df() - above.df(), rest.deviance() - above.deviance()));
                rest = above;
            }
            notes.add("Each degree is tested for what it adds to the lower ones.");
        }
        design.blendTests(progress).ifPresent(tests -> {
            rows.replaceAll(row -> row.source().equals(Term.LINEAR_BLENDING)
                    ? new Reduction(
                            row.source(),
                            row.df(),
                            tests.linearBlendingDeviance().orElse(0))
                    : row);
            notes.add(MixtureWording.LINEAR_BLENDING);
        });
        rows.removeIf(row -> row.df() == 0);
        List<PartialFTest> tests = rows.stream()
                .map(row -> model.test(row.deviance(), row.df()).orElseThrow())
                .toList();
        List<Column> table = new ArrayList<>(List.of(
                new TextColumn(
                        "source", "", rows.stream().map(Reduction::source).toList()),
                new NumberColumn(
                        "df", "", rows.stream().mapToDouble(Reduction::df).toArray()),
                new NumberColumn(
                        "deviance",
                        "",
                        rows.stream().mapToDouble(Reduction::deviance).toArray())));
        if (Double.isFinite(model.errorDf())) {
            table.add(new NumberColumn(
                    "F", "", tests.stream().mapToDouble(PartialFTest::f).toArray()));
        }
        table.add(new NumberColumn(
                "p", "", tests.stream().mapToDouble(PartialFTest::p).toArray()));
        notes.add("Likelihood-ratio tests: the deviance is twice the log likelihood that a source adds."
                + (Double.isFinite(model.errorDf())
                        ? " F has " + Quantities.error(model.errorDf()) + " error df."
                        : ""));
        return new Listing("deviance", "Analysis of deviance", Table.of(table), notes);
    }

    private Reduction partial(String source, IntPredicate dropped) {
        List<Integer> places = IntStream.range(0, columns.size())
                .filter(k -> dropped.test(columns.get(k)))
                .boxed()
                .toList();
        double rise = places.isEmpty() ? 0 : Math.max(0, model.devianceWithout(places) - model.deviance());
        return new Reduction(source, places.size(), rise);
    }

    private Listing summary() {
        Map<String, Double> values = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        if (runs.isCensored()) {
            values.put("censored runs", (double) IntStream.range(0, runs.size())
                    .filter(run -> runs.censoring(run) != Censoring.NONE)
                    .count());
            if (model.errorDf() > 0) {
                values.put("standard deviation by maximum likelihood", model.deviation());
                values.put("residual standard deviation", Math.sqrt(runVariance()) * design.radius());
                notes.add(
                        "The residual standard deviation allows for the number of coefficients. Intervals rest on it.");
            }
        } else {
            values.put("residual deviance", model.deviance());
            values.put("residual df", (double) runs.size() - model.size());
            values.put("dispersion", model.dispersion().estimate());
            notes.add(
                    "The dispersion is the runs' variance over that of chance alone, by Pearson's χ². It counts only where it is significant.");
            model.lackOfFit()
                    .ifPresent(test ->
                            notes.add("Lack of fit against repeated runs: " + Quantities.pStatement(test.p()) + "."));
        }
        return AnovaTable.summary(design, values, notes);
    }
}
