package org.camber.solver.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.effects.terms.Term;
import org.camber.solver.internal.fit.Likelihood;
import org.camber.solver.shared.algebra.Vectors;

/**
 * The weighted least-squares problem that stands in for a form's likelihood near some values, without rules. Its {@link Projection}s
 * grow a column at a time, and each tells what it would predict for a setting without that setting's runs.
 */
final class LinearisedProblem {
    /** A column of which less than this share is new repeats earlier ones. */
    private static final double ALIASED = 1e-3;

    /** A setting with less than this short of a leverage of 1 decides a coefficient alone, and cannot be predicted. */
    private static final double INDISPENSABLE = 1e-6;

    private final FormulaSpace space;
    private final ResponseForm form;
    private final Likelihood likelihood;
    private final TermColumns columns;
    private final double variance;
    private final double[] targets;
    private final double[] weights;
    private final Projection constant;

    /** Takes a value of the polynomial for each setting, and the noise's variance as far as it is known. */
    LinearisedProblem(
            FormulaSpace space,
            TermColumns columns,
            ResponseForm form,
            Likelihood likelihood,
            double[] values,
            double variance) {
        this.space = space;
        this.columns = columns;
        this.form = form;
        this.likelihood = likelihood;
        this.variance = variance;
        int size = values.length;
        targets = new double[size];
        weights = new double[size];
        double[] rest = new double
                [size + FormulaSpace.MAX_COEFFICIENTS + columns.wholePlots().size()];
        for (int i = 0; i < size; i++) {
            Likelihood.Working working = likelihood.at(i, values[i], variance);
            weights[i] = working.slope() * Math.sqrt(likelihood.settings().weight(i));
            targets[i] = values[i] + working.residual() / working.slope();
            rest[i] = weights[i] * targets[i];
        }
        Projection fixed =
                new Projection(FormulaTerms.CONSTANT, List.of(), 0, rest, new double[size], new double[size]);
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        for (double[] plot : columns.wholePlots()) {
            fixed = fixed.plus(plot, 1 / space.wholePlotRatio()).orElse(fixed);
        }
        fixed = fixed.plus(ones, form.penalty(true)).orElse(fixed);
        for (double[] block : columns.blocks()) {
            fixed = fixed.plus(block, 0).orElse(fixed);
        }
        constant = fixed;
    }

    /** The fit of some terms, unless the runs cannot tell them apart. */
    Optional<Projection> project(FormulaTerms terms) {
        return constant.extendedTo(terms);
    }

    /** A direction in the space of the settings and the prior, with the unweighted values of the polynomial that it stands for. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Direction(double[] weighted, double[] values) {}

    /** The fit on some terms, by Gram and Schmidt's method. */
    final class Projection {
        private final FormulaTerms terms;
        private final List<Direction> directions;
        private final int penalised;
        private final double[] residuals;
        private final double[] values;
        private final double[] leverages;

        private Projection(
                FormulaTerms terms,
                List<Direction> directions,
                int penalised,
                double[] residuals,
                double[] values,
                double[] leverages) {
            this.terms = terms;
            this.directions = directions;
            this.penalised = penalised;
            this.residuals = residuals;
            this.values = values;
            this.leverages = leverages;
        }

        FormulaTerms terms() {
            return terms;
        }

        /** The fitted polynomial at each setting, with its block's shift. */
        double[] values() {
            return values.clone();
        }

        /** The fit on further terms, in which the present inputs keep their scales. */
        Optional<Projection> extendedTo(FormulaTerms more) {
            if (!space.allows(more, form)) {
                return Optional.empty();
            }
            Optional<Projection> grown =
                    Optional.of(new Projection(more, directions, penalised, residuals, values, leverages));
            for (Term term : more.terms()) {
                if (!terms.terms().contains(term)) {
                    double penalty = form.penalty(false) * columns.meanSquare(term);
                    for (double[] column : columns.of(term, more.logarithms())) {
                        grown = grown.flatMap(fit -> fit.plus(column, penalty));
                    }
                }
            }
            return grown;
        }

        private Optional<Projection> plus(double[] column, double penalty) {
            double[] weighted = new double[residuals.length];
            double[] plain = column.clone();
            for (int i = 0; i < plain.length; i++) {
                weighted[i] = weights[i] * plain[i];
            }
            if (penalty > 0) {
                weighted[plain.length + penalised] = Math.sqrt(penalty);
            }
            double before = Vectors.norm(weighted);
            for (Direction earlier : directions) {
                double share = Vectors.dot(weighted, earlier.weighted());
                Vectors.add(weighted, -share, earlier.weighted());
                Vectors.add(plain, -share, earlier.values());
            }
            double length = Vectors.norm(weighted);
            if (!(length > ALIASED * before)) {
                return Optional.empty();
            }
            Vectors.scale(weighted, 1 / length);
            Vectors.scale(plain, 1 / length);
            Projection next = new Projection(
                    terms,
                    Stream.concat(directions.stream(), Stream.of(new Direction(weighted, plain)))
                            .toList(),
                    penalised + (penalty > 0 ? 1 : 0),
                    residuals.clone(),
                    values.clone(),
                    leverages.clone());
            double coefficient = Vectors.dot(residuals, weighted);
            Vectors.add(next.residuals, -coefficient, weighted);
            Vectors.add(next.values, coefficient, plain);
            Vectors.addSquares(next.leverages, weighted, 0, leverages.length);
            return Optional.of(next);
        }

        /**
         * How well each setting is predicted by the others. The link itself judges that, not its tangent. The whole plots' shifts
         * count as errors too, in units of their own deviation, or they would stand in for any input that is hard to change.
         */
        FormulaDeviance leaveOneOut() {
            double[] predicted = new double[values.length];
            boolean factorial = terms.isFullFactorial();
            for (int i = 0; i < predicted.length; i++) {
                double spare = 1 - leverages[i];
                if (spare >= INDISPENSABLE) {
                    predicted[i] = values[i] - leverages[i] / spare * (targets[i] - values[i]);
                } else {
                    // A full factorial needs every setting. Its replicates still tell how well it predicts.
                    predicted[i] = factorial && likelihood.settings().count(i) > 1 ? values[i] : Double.NaN;
                }
            }
            double shifts = Arrays.stream(
                            residuals,
                            values.length,
                            values.length + columns.wholePlots().size())
                    .map(shift -> shift * shift)
                    .sum();
            return FormulaDeviance.of(likelihood, predicted, shifts, variance);
        }

        /** The logarithm of that error, plus the price of the formula's length. */
        double score() {
            return space.score(terms, form, leaveOneOut());
        }
    }
}
