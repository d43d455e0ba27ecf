package org.camber.solver.internal.formula;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Censoring;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.solver.internal.fit.ConstrainedSolution;
import org.camber.solver.internal.fit.GroupEffects;
import org.camber.solver.internal.fit.Likelihood;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.PolynomialSurface;
import org.camber.solver.shared.surface.PosteriorUncertainty;
import org.camber.solver.shared.surface.RunDistribution;

/**
 * The intervals of a short formula. Least squares would take the formula for the truth, although it was chosen by the same runs and
 * leaves something out. So what cross-validation finds beyond the noise, and what the full model avoids, counts as an error of the
 * mean at each setting.
 */
final class FormulaUncertainty {
    private static final int DRAWS = 64;

    private FormulaUncertainty() {}

    /** For the fit, or for the same with round coefficients. */
    static PosteriorUncertainty of(
            FittedFormula fit, PolynomialSurface surface, Optional<FormulaComparison> comparison, Progress progress) {
        Runs runs = fit.task().runs();
        double variance = fit.variance();
        double inflation =
                comparison.map(found -> inflation(fit, surface, found)).orElse(1.0);
        boolean byKind = fit.form().errors() == Likelihood.Errors.BY_KIND;
        ConstrainedSolution whole = fit.whole().solution();
        List<double[]> deviations = whole.deviations(
                whole.problem().objective(),
                surface.polynomial(),
                variance * (byKind ? inflation : 1),
                DRAWS,
                progress);
        double scatter = byKind ? 0 : variance * inflation;
        double setting = Math.max(
                scatter * (1 - 1 / inflation),
                scatter * comparison.map(FormulaComparison::shortfall).orElse(0.0));
        // Noise on the response's scale is stored in its unit, and the groups' shifts are those of the polynomial.
        double unit = 1;
        double shiftUnit = 1;
        LinkFunction link = fit.form().link();
        if (fit.form().errors() == Likelihood.Errors.ON_RESPONSE_SCALE) {
            unit = Math.pow(fit.whole().noise().likelihood().deviation(0), 2);
            shiftUnit = IntStream.range(0, runs.size())
                    .mapToDouble(run ->
                            Math.pow(link.jacobianAtUnit(surface.polynomial().value(runs.point(run))), 2))
                    .average()
                    .orElseThrow();
        }
        double freedom = byKind && variance == 1 ? Integer.MAX_VALUE : fit.freedom();
        PosteriorUncertainty.Noise noise = new PosteriorUncertainty.Noise(
                        unit * (scatter - setting), unit * setting, freedom)
                .withGroups(
                        shiftUnit * surface.shifts().blockVariance(),
                        runs.wholePlots().isPresent() ? shiftUnit * fit.ratios().wholePlot() * variance : 0,
                        whole.problem().groups().map(GroupEffects::plotFreedom).orElse(0.0) + 1);
        return PosteriorUncertainty.of(surface.polynomial(), whole.problem().basis(), deviations, noise)
                .with(distribution(fit, surface, unit * variance));
    }

    /** How many times the cross-validated squared errors exceed what least squares on given terms would lead one to expect. */
    private static double inflation(FittedFormula fit, PolynomialSurface surface, FormulaComparison comparison) {
        Runs runs = fit.task().runs();
        Likelihood likelihood = fit.whole().noise().likelihood();
        double validated = 0;
        double fitted = 0;
        for (int run = 0; run < runs.size(); run++) {
            double predicted = comparison.predictions().get(run);
            if (Double.isFinite(predicted) && runs.censoring(run) == Censoring.NONE) {
                double weight = runs.weight(run)
                        / Math.pow(likelihood.deviation(surface.polynomial().value(runs.point(run))), 2);
                validated += weight * Math.pow(runs.response(run) - predicted, 2);
                fitted += weight * Math.pow(runs.response(run) - surface.predictRun(runs, run), 2);
            }
        }
        // A fold's fit has fewer runs than the model.
        double parameters = fit.parameters();
        double used = parameters / (runs.size() * (1 - 1.0 / comparison.folds()));
        double expected = fitted * (fit.freedom() + parameters) / fit.freedom() / Math.max(0.25, 1 - used);
        return expected > 0 && runs.wholePlots().isEmpty() ? Math.max(1, validated / expected) : 1;
    }

    /** Takes the variance of a run, in the unit in which it is stored. */
    private static RunDistribution distribution(FittedFormula fit, PolynomialSurface surface, double variance) {
        Runs runs = fit.task().runs();
        long trials = Math.max(
                1, Math.round(fit.whole().noise().likelihood().settings().usualWeight()));
        return switch (fit.form().errors()) {
            case ON_LINK_SCALE, BY_LINK_SLOPE ->
                new RunDistribution.NormalOnLink(fit.whole().noise().meanShift(1), fit.varianceFunction());
            case ON_RESPONSE_SCALE ->
                new RunDistribution.NormalOnResponse(
                        variance * fit.form().free().size() / runs.size(), fit.varianceFunction());
            case BY_KIND ->
                runs.kind() == ResponseKind.COUNT
                        ? RunDistribution.Counts.fitted(variance, runs, surface)
                        : new RunDistribution.Proportions(variance, trials);
        };
    }
}
