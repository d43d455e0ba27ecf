package org.camber.reference.internal.regression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Grouping;
import org.camber.core.model.Listing;
import org.camber.core.model.Runs;
import org.camber.core.shared.runs.Replicates;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.effects.regression.BlendTests;
import org.camber.effects.regression.LinearFit;
import org.camber.effects.regression.MixtureWording;
import org.camber.effects.regression.PartialFTest;
import org.camber.effects.terms.Term;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.PolynomialSurface;

/**
 * The analysis of variance of a least-squares fit with r determined parameters on n runs, and the R² that follow from it:
 *
 * <pre>
 * adjusted R² = 1 - (residual / (n - r)) / (total / (n - 1))        predicted R² = 1 - PRESS / total
 * </pre>
 *
 * With whole plots no sums of squares add up, so the table holds only Wald's F tests, with Satterthwaite's degrees of freedom.
 */
final class AnovaTable {
    /** Residuals below this share of the response's range are rounding, against which nothing can be tested. */
    private static final double EXACT = 1e-13;

    private final RidgeEstimator estimator;
    private final RegressionDesign design;
    private final Runs runs;

    /** With whole plots, the generalised sum of squares. */
    private final Source residual;

    private final double unexplained;
    private final Source total;

    /** A sum of squares with its degrees of freedom. */
    private record Source(String name, int freedom, double squares) {
        double mean() {
            return freedom > 0 ? squares / freedom : Double.NaN;
        }
    }

    /** A row of the table; F and its denominator's degrees of freedom are NaN where it has no test. */
    private record Line(Source source, double mean, double f, double errorDf) {
        double p() {
            return tail(f, source.freedom(), errorDf);
        }
    }

    AnovaTable(RidgeEstimator estimator, PolynomialSurface surface) {
        this.estimator = estimator;
        design = estimator.design();
        runs = design.runs();
        int rank = estimator.echelon().rank();
        unexplained = rank == runs.size()
                ? 0
                : IntStream.range(0, runs.size())
                        .mapToDouble(run -> runs.weight(run) * Math.pow(design.residual(surface, run), 2))
                        .sum();
        int freedom = runs.size() - rank;
        // The plots' variance must stay what REML found, also where the design has limited its ratio to the runs'.
        residual = new Source(
                "residual",
                freedom,
                design.ratio() > 0
                        ? freedom
                                * Math.pow(
                                        design.reml()
                                                .orElseThrow()
                                                .wholePlotSd()
                                                .orElseThrow(),
                                        2)
                                / design.ratio()
                        : unexplained);
        total = new Source(
                "total",
                runs.size() - 1,
                design.reml().isEmpty()
                        ? explained("", IntStream.range(1, rank)).squares() + unexplained
                        : Replicates.ignoringSettings(runs.withoutBlocks().withoutWholePlots())
                                .pureError());
    }

    /** The chance of so large an F; NaN where there is no test. */
    static double tail(double f, int above, double below) {
        return Double.isFinite(f) && above > 0 && below > 0 ? new PartialFTest(f, above, below).p() : Double.NaN;
    }

    /** The residuals' degrees of freedom, within and between whole plots. */
    int freedom() {
        return residual.freedom();
    }

    /** The standard deviation of a run's own noise; NaN if the residuals have no degree of freedom. */
    double noise() {
        return Math.sqrt(residual.mean());
    }

    boolean isExact() {
        return isRounding(residual);
    }

    private boolean isRounding(Source source) {
        return !(Math.sqrt(source.mean()) > EXACT * 2 * design.radius() * Math.sqrt(design.meanWeight()));
    }

    /** What some rows of the echelon form add to the earlier ones. */
    private Source explained(String name, IntStream rows) {
        double[] effects = rows.mapToDouble(
                        row -> design.radius() * estimator.echelon().effect(row))
                .toArray();
        return new Source(name, effects.length, Vectors.dot(effects, effects));
    }

    /** What some columns add to all the others. */
    private Source partial(String name, List<Integer> columns) {
        return new Source(
                name,
                columns.size(),
                estimator.isDetermined()
                        ? design.radius() * design.radius() * estimator.partialSquares(columns)
                        : Double.NaN);
    }

    /**
     * The table.
     *
     * @param byTerm whether each term gets a row, rather than each degree. With whole plots it always does
     */
    Listing analysis(boolean byTerm, Progress progress) {
        List<Line> lines = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        runs.blocks().ifPresent(blocks -> lines.add(blocks(blocks)));
        if (design.reml().isPresent()) {
            addSplitPlot(design.reml().get(), lines, notes);
        } else {
            addTerms(byTerm, lines, notes);
            addErrors(lines, notes);
        }
        design.blendTests(progress).ifPresent(tests -> {
            lines.replaceAll(line ->
                    line.source().name().equals(Term.LINEAR_BLENDING) ? linearBlending(line.source(), tests) : line);
            notes.add(MixtureWording.LINEAR_BLENDING);
        });
        if (runs.blocks().isPresent()) {
            notes.add(
                    "The blocks and the terms are each tested with the other allowed for. Replicates lie in one block.");
        }
        if (runs.isWeighted()) {
            notes.add("Each square counts with its run's weight, so the noise is that of a single measurement.");
        }
        if (!design.link().isLinear() && !design.link().logarithmic()) {
            notes.add("A run's residual is its distance from the fitted mean, converted at the scale's slope there.");
        }
        List<Column> columns = new ArrayList<>(List.of(
                new TextColumn(
                        "source",
                        "",
                        lines.stream().map(line -> line.source().name()).toList()),
                column("df", lines, line -> line.source().freedom())));
        if (design.reml().isEmpty()) {
            columns.add(column("sum of squares", lines, line -> line.source().squares()));
            columns.add(column("mean square", lines, Line::mean));
        } else {
            columns.add(column("error df", lines, Line::errorDf));
        }
        columns.addAll(List.of(column("F", lines, Line::f), column("p", lines, Line::p)));
        return new Listing("anova", design.title("Analysis of variance", ""), Table.of(columns), notes);
    }

    private Line linearBlending(Source partial, BlendTests tests) {
        Optional<PartialFTest> test = tests.linearBlending().filter(any -> !isExact());
        Source source = new Source(
                partial.name(),
                partial.freedom(),
                test.map(found -> found.f() * found.df() * residual.mean()).orElse(Double.NaN));
        return test.map(found -> new Line(source, source.mean(), found.f(), found.errorDf()))
                .orElse(untested(source));
    }

    private Line blocks(Grouping blocks) {
        List<Integer> columns = IntStream.range(1, design.fixed()).boxed().toList();
        Line line = tested(partial("blocks (" + blocks.column() + ")", columns), residual);
        double errorDf = columns.stream()
                .mapToDouble(column -> estimator.errorDf(column).orElse(Double.NaN))
                .min()
                .orElseThrow();
        return errorDf > 0 ? new Line(line.source(), line.mean(), line.f(), errorDf) : untested(line.source());
    }

    private void addTerms(boolean byTerm, List<Line> lines, List<String> notes) {
        List<Integer> leading = estimator.echelon().leading();
        lines.add(tested(explained("model", IntStream.range(design.fixed(), leading.size())), residual));
        if (byTerm) {
            estimator
                    .columnsByTerm()
                    .forEach((term, columns) ->
                            lines.add(tested(partial(term.name(design.domain()), columns), residual)));
            notes.add("Each term is tested with all others allowed for.");
            return;
        }
        List<Source> degrees = IntStream.rangeClosed(1, design.matrix().basis().degree())
                .mapToObj(degree -> explained(
                        "degree " + degree,
                        IntStream.range(design.fixed(), leading.size())
                                .filter(row -> design.term(leading.get(row)).degree() == degree)))
                .filter(source -> source.freedom() > 0)
                .toList();
        if (degrees.size() > 1) {
            degrees.forEach(source -> lines.add(tested(source, residual)));
            notes.add("Each degree is tested for what it adds to the lower ones.");
        }
    }

    private void addErrors(List<Line> lines, List<String> notes) {
        lines.add(untested(residual));
        Replicates replicates = new Replicates(runs);
        if (replicates.freedom() > 0) {
            Source pure = new Source("pure error", replicates.freedom(), replicates.pureError());
            int spare = residual.freedom() - pure.freedom();
            double lack = spare == 0 ? 0 : Math.max(0, residual.squares() - pure.squares());
            lines.add(tested(new Source("lack of fit", spare, lack), pure));
            lines.add(untested(pure));
        } else {
            notes.add("Without replicates, lack of fit cannot be tested.");
        }
        lines.add(new Line(total, Double.NaN, Double.NaN, Double.NaN));
    }

    private void addSplitPlot(LinearFit fit, List<Line> lines, List<String> notes) {
        for (Term term : fit.terms()) {
            Source source =
                    new Source(term.name(design.domain()), fit.estimability().df(term), Double.NaN);
            lines.add(fit.test(List.of(term))
                    .filter(test -> !isExact())
                    .map(test -> new Line(source, Double.NaN, test.f(), test.errorDf()))
                    .orElse(untested(source)));
        }
        lines.add(untested(new Source("whole-plot error", fit.wholePlotDf(), Double.NaN)));
        lines.add(untested(new Source("residual", fit.residualDf() - fit.wholePlotDf(), Double.NaN)));
        lines.add(untested(total));
        notes.add("Each term is tested with all others allowed for, against the noise that it meets: REML, with"
                + " Satterthwaite's error df.");
    }

    private Line tested(Source source, Source error) {
        return new Line(
                source, source.mean(), isRounding(error) ? Double.NaN : source.mean() / error.mean(), error.freedom());
    }

    private static Line untested(Source source) {
        return new Line(source, source.mean(), Double.NaN, Double.NaN);
    }

    private static Column column(String name, List<Line> lines, ToDoubleFunction<Line> cell) {
        return new NumberColumn(name, "", lines.stream().mapToDouble(cell).toArray());
    }

    Listing summary(RunInfluence influence) {
        double press = design.reml().isEmpty() ? influence.press() : Double.NaN;
        double spare = runs.size() - estimator.freedom(0);
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("R²", 1 - unexplained / total.squares());
        values.put("adjusted R²", freedom() > 0 ? 1 - unexplained / spare / total.mean() : Double.NaN);
        values.put("predicted R²", 1 - press / total.squares());
        values.put("PRESS", press);
        values.put(
                "residual standard deviation",
                design.reml().map(fit -> fit.residualSd().orElse(Double.NaN)).orElse(noise()));
        design.reml()
                .ifPresent(fit -> values.put(
                        "whole-plot standard deviation", fit.wholePlotSd().orElse(Double.NaN)));
        List<String> notes = new ArrayList<>();
        if (design.reml().isPresent()) {
            notes.add("There is no predicted R²: the other runs of its whole plot would flatter a run's prediction.");
        } else if (influence.needed() > 0) {
            notes.add("There is no predicted R²: the other runs say nothing about " + influence.needed() + " of the "
                    + runs.size() + ".");
        }
        if (runs.blocks().isPresent() || runs.wholePlots().isPresent()) {
            notes.add("Each R² counts the shifts of the "
                    + (runs.blocks().isEmpty()
                            ? "whole plots"
                            : runs.wholePlots().isEmpty() ? "blocks" : "blocks and whole plots")
                    + " as explained.");
        }
        return summary(design, values, notes);
    }

    /** The table of some statistics, by name. */
    static Listing summary(RegressionDesign design, Map<String, Double> values, List<String> notes) {
        Table table = Table.of(List.of(
                new TextColumn("statistic", "", List.copyOf(values.keySet())),
                new NumberColumn(
                        "value",
                        "",
                        values.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray())));
        return new Listing("summary", design.title("Summary of fit", ""), table, notes);
    }
}
