package org.camber.solver.internal.formula;

import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Runs;
import org.camber.effects.terms.Term;
import org.camber.solver.internal.fit.Likelihood;
import org.camber.solver.shared.options.DegreeChoice;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.UnitScale;

/** What the formulas for a task may consist of, and what each costs in length. */
final class FormulaSpace {
    /** A formula with more coefficients is not short. */
    static final int MAX_COEFFICIENTS = 15;

    private static final int MAX_DEGREE = 5;

    /** A coefficient must lower the error by this share, however many runs there are. */
    private static final double MIN_GAIN = 0.03;

    /** Prices in coefficients. They decide between formulas that predict alike. */
    private static final double LINK_PRICE = 1;

    private static final double LOGARITHM_PRICE = 0.3;
    private static final double DEGREE_PRICE = 0.3;

    private final CoordinateFrame even;
    private final int[] powers;
    private final int degree;
    private final int maxSize;
    private final double spareRuns;
    private final double spareSettings;
    private final double wholePlotRatio;

    /** Takes the frame with even scales, the runs on which formulas are judged, and their whole plots' variance over a run's. */
    FormulaSpace(CoordinateFrame even, Task task, double wholePlotRatio) {
        this.wholePlotRatio = wholePlotRatio;
        this.even = even;
        Runs runs = task.runs();
        powers = Basis.shownBy(task.domain(), runs);
        degree = (int)
                Math.min(MAX_DEGREE, DegreeChoice.DEGREE.in(task.options()).orElse(MAX_DEGREE));
        int shifts = runs.blocks().map(blocks -> blocks.labels().size() - 1).orElse(0);
        spareRuns = runs.size() - shifts;
        // Runs in different groups are no replicates, and a censored run stands alone.
        int means = Likelihood.of(even, Likelihood.Errors.ON_LINK_SCALE, runs)
                .settings()
                .size();
        spareSettings = means - shifts;
        maxSize = (int) Math.min(Math.min(MAX_COEFFICIENTS, runs.settingCount()), Math.max(1, spareRuns - 1));
    }

    CoordinateFrame even() {
        return even;
    }

    double wholePlotRatio() {
        return wholePlotRatio;
    }

    Domain domain() {
        return even.domain();
    }

    boolean hasLogarithm(int input) {
        Interval range = even.input(input).range();
        return even.isNumeric(input) && !even.isInSum(input) && range.low() > 0 && UnitScale.allowsLogarithm(range, 0);
    }

    boolean allows(Term term) {
        return term.degree() <= degree && term.inputs().stream().allMatch(j -> term.power(j) <= Math.max(1, powers[j]));
    }

    boolean allows(FormulaTerms terms, ResponseForm form) {
        return terms.size(domain()) + form.free().size() <= maxSize;
    }

    /**
     * The logarithm of a formula's leave-one-out error, plus the price of its length. Replicates do not help to tell what happens
     * between the settings, so the price of the misfit goes by the number of those.
     */
    double score(FormulaTerms terms, ResponseForm form, FormulaDeviance error) {
        double squares = error.misfit() * Math.exp(2 * price(terms, form, spareSettings))
                + (1 - error.misfit()) * Math.exp(2 * price(terms, form, spareRuns));
        return error.logError() + Math.log(squares) / 2;
    }

    /**
     * What a formula's length adds to the logarithm of its leave-one-out error. Of many candidates, the best owes part of its
     * gain to chance, and the more so the fewer runs are spare. So a coefficient's price rises as they run out.
     */
    private double price(FormulaTerms terms, ResponseForm form, double spare) {
        int size = terms.size(domain()) + form.free().size();
        double chance = (1 + Math.log(2.0 + 2 * domain().size())) / 2;
        // Leaving one run out has not charged for the asymptotes.
        double price = form.free().size() / Math.max(1, spare - size);
        double last = 0;
        for (int k = 0; k < size; k++) {
            last = Math.max(MIN_GAIN, chance / Math.max(1, spare - k));
            price += last;
        }
        return price
                + last
                        * ((form.link().isLinear() ? 0 : LINK_PRICE)
                                + LOGARITHM_PRICE * awkwardInputs(terms, form.link())
                                + DEGREE_PRICE
                                        * terms.terms().stream()
                                                .mapToInt(term -> term.degree() - 1)
                                                .sum());
    }

    /** Inputs that need a function of their own: a logarithm in a sum, or an exponential in a product of powers. */
    private long awkwardInputs(FormulaTerms terms, LinkFunction link) {
        boolean product = link.logarithmic() && link.image().low() == 0;
        return IntStream.range(0, domain().size())
                .filter(j ->
                        terms.uses(j) && hasLogarithm(j) && terms.logarithms().contains(j) != product)
                .count();
    }
}
