package org.camber.effects.regression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Censoring;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.effects.terms.Term;

/**
 * The {@link GeneralizedLinearModel} of some terms, with a fixed shift for each block, and likelihood-ratio tests. As in a
 * {@link LinearFit}, the complete terms are estimated as if an interaction with an empty cell were absent.
 */
public final class LikelihoodFit implements TermFit {
    /** A share of fewer trials is never called a bad run. */
    private static final double MIN_TRIALS = 5;

    private final LinearFit design;
    private final Runs runs;
    private final Progress progress;
    private final List<Term> columnOrder;
    private final Map<Term, List<Integer>> columns = new HashMap<>();
    private final GeneralizedLinearModel model;
    private final GeneralizedLinearModel ofComplete;

    LikelihoodFit(LinearFit design, Progress progress) {
        this.design = design;
        this.progress = progress;
        runs = design.matrix().runs();
        columnOrder = design.estimability().estimable();
        int width = blockCount();
        int complete = width;
        for (Term term : columnOrder) {
            int end = width + design.estimability().df(term);
            columns.put(term, IntStream.range(width, end).boxed().toList());
            width = end;
            complete = design.estimability().isComplete(term) ? width : complete;
        }
        int all = width;
        int kept = complete;
        model = GeneralizedLinearModel.of(runs, run -> row(run, all), progress);
        ofComplete = kept == all
                ? model
                : GeneralizedLinearModel.of(runs, run -> Arrays.copyOf(row(run, all), kept), progress);
    }

    private int blockCount() {
        return runs.size() - design.matrix().availableDf();
    }

    /** The constant, contrasts of the blocks that sum to zero, the terms' columns, and zeros up to a width. */
    private double[] row(int run, int width) {
        double[] row = new double[width];
        int block = runs.blocks().map(blocks -> blocks.group(run)).orElse(0);
        Arrays.fill(row, 0, blockCount(), block == 0 ? -1 : 0);
        row[block] = 1;
        row[0] = 1;
        double[] point = runs.point(run);
        int at = blockCount();
        for (Term term : columnOrder) {
            for (int column : estimability().columns(term)) {
                row[at++] = matrix().coding().entry(term, column - matrix().firstColumn(term), point);
            }
        }
        return row;
    }

    public GeneralizedLinearModel model() {
        return model;
    }

    @Override
    public LinearFit leastSquares() {
        return design;
    }

    @Override
    public DesignMatrix matrix() {
        return design.matrix();
    }

    @Override
    public Estimability estimability() {
        return design.estimability();
    }

    @Override
    public List<Term> terms() {
        return design.terms();
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public OptionalDouble residualSd() {
        return runs.isCensored() && errorDf() > 0
                ? OptionalDouble.of(model.deviation() * Math.sqrt(model.varianceFactor()))
                : OptionalDouble.empty();
    }

    @Override
    public double errorDf() {
        return model.errorDf();
    }

    @Override
    public double[] coefficients(Term term) {
        double[] all = ofComplete.coefficients();
        return columns.get(term).stream().mapToDouble(column -> all[column]).toArray();
    }

    @Override
    public LinearEstimate estimate(List<Term> terms, double[] weights) {
        double[] combination = new double[ofComplete.size()];
        List<Integer> places = columnsOf(terms);
        IntStream.range(0, weights.length).forEach(k -> combination[places.get(k)] = weights[k]);
        double value = GramSchmidt.dot(combination, ofComplete.coefficients());
        double error = ofComplete.unscaledError(combination);
        double deviation =
                runs.isCensored() && ofComplete.deviation() > 0 ? model.deviation() / ofComplete.deviation() : 1;
        return new LinearEstimate(
                Math.abs(value) < 1e-9 * error ? 0 : value,
                error,
                errorDf() > 0
                        ? OptionalDouble.of(error * deviation * Math.sqrt(model.varianceFactor()))
                        : OptionalDouble.empty(),
                errorDf());
    }

    private List<Integer> columnsOf(List<Term> terms) {
        return terms.stream().flatMap(term -> columns.get(term).stream()).toList();
    }

    @Override
    public Optional<Interval> interval(Term term, double critical) {
        return ofComplete.interval(columns.get(term).get(0), model, critical);
    }

    @Override
    public double constant() {
        return ofComplete.coefficients()[0];
    }

    @Override
    public Optional<PartialFTest> test(List<Term> terms) {
        GeneralizedLinearModel larger = terms.stream().allMatch(estimability()::isComplete) ? ofComplete : model;
        List<Integer> tested = columnsOf(terms);
        // Where one level's runs are separated, an interaction with it can take the place of any main effect at no
        // cost.
        List<Integer> containing = larger.isSeparated()
                ? columnsOf(interactionsContaining(terms)).stream()
                        .filter(column -> column < larger.size())
                        .toList()
                : List.of();
        double with = containing.isEmpty() ? larger.deviance() : larger.devianceWithout(containing);
        double without = larger.devianceWithout(
                Stream.concat(tested.stream(), containing.stream()).toList());
        return model.test(without - with, tested.size());
    }

    @Override
    public Optional<PartialFTest> testInOrder(Term term) {
        return model.test(devianceInOrder(term), columns.get(term).size());
    }

    /** By how much a term lowers the deviance of those before it. */
    double devianceInOrder(Term term) {
        int place = columnOrder.indexOf(term);
        List<Integer> later = columnsOf(columnOrder.subList(place + 1, columnOrder.size()));
        return Math.max(
                0,
                model.devianceWithout(columnsOf(columnOrder.subList(place, columnOrder.size())))
                        - (later.isEmpty() ? model.deviance() : model.devianceWithout(later)));
    }

    private List<Term> interactionsContaining(List<Term> terms) {
        return columnOrder.stream()
                .filter(other -> !terms.contains(other)
                        && terms.stream()
                                .anyMatch(term -> other.contains(term)
                                        && other.inputs().size() > term.inputs().size()))
                .toList();
    }

    @Override
    public Optional<PartialFTest> testAdding(List<Term> further) {
        LinearFit joined = LinearFit.of(
                matrix(), Stream.concat(columnOrder.stream(), further.stream()).toList());
        if (!further.stream().allMatch(joined.estimability()::isComplete) || joined.residualDf() == 0) {
            return Optional.empty();
        }
        GeneralizedLinearModel larger = new LikelihoodFit(joined, progress).model;
        return larger.size() > model.size()
                ? larger.test(model.deviance() - larger.deviance(), larger.size() - model.size())
                : Optional.empty();
    }

    /**
     * The run with the largest studentised residual is given a coefficient of its own, which is then tested. The scatter of the
     * other runs counts as noise even where it is not significant, since one run's test is so sensitive to it.
     */
    @Override
    public Optional<OutlyingResidual> outlier() {
        double[] sizes = IntStream.range(0, runs.size())
                .mapToDouble(run -> model.leverage(run) < 0.99 && canBeJudged(run)
                        ? Math.abs(model.pearsonResidual(run)) / Math.sqrt(1 - model.leverage(run))
                        : 0)
                .toArray();
        int worst = IntStream.range(0, sizes.length)
                .reduce((a, b) -> sizes[b] > sizes[a] ? b : a)
                .orElseThrow();
        if (design.residualDf() < 3
                || Arrays.stream(sizes)
                                .filter(size -> size >= (1 - 1e-6) * sizes[worst])
                                .count()
                        > 1) {
            return Optional.empty();
        }
        int width = model.size();
        GeneralizedLinearModel apart = GeneralizedLinearModel.of(
                runs,
                run -> {
                    double[] row = row(run, width + 1);
                    row[width] = run == worst ? 1 : 0;
                    return row;
                },
                progress);
        double rise = model.deviance() - apart.deviance();
        Dispersion rest = apart.dispersion();
        Optional<PartialFTest> test = rest.df() > 0
                ? Optional.of(new PartialFTest(Math.max(0, rise) / Math.max(1, rest.estimate()), 1, rest.df()))
                : apart.test(rise, 1).filter(any -> runs.isCensored());
        return test.map(found ->
                new OutlyingResidual(worst, apart.coefficients()[width], Math.min(1, found.p() * runs.size())));
    }

    private boolean canBeJudged(int run) {
        return runs.censoring(run) == Censoring.NONE
                && (runs.kind() != ResponseKind.PROPORTION || runs.weight(run) >= MIN_TRIALS);
    }
}
