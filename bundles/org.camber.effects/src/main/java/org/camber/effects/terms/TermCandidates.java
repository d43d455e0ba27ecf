package org.camber.effects.terms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.camber.core.InputException;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Runs;

/** The terms that some runs' levels can show: a power stays below its input's number of nominal levels. Immutable. */
public final class TermCandidates {
    /** No list of terms is longer. */
    public static final int MAX_TERMS = 6000;

    /** No input has a higher power. */
    static final int MAX_POWER = 12;

    private final Domain domain;
    private final int[] levels;

    private TermCandidates(Domain domain, Runs nominal) {
        this.domain = domain;
        levels = IntStream.range(0, domain.size())
                .map(j -> levelCount(nominal, j))
                .toArray();
    }

    public static TermCandidates of(Domain domain, Runs runs) {
        return atNominalLevels(domain, NominalDesign.of(domain, runs).runs());
    }

    /** The same for runs that are at their nominal levels already. */
    public static TermCandidates atNominalLevels(Domain domain, Runs nominal) {
        return new TermCandidates(domain, nominal);
    }

    static int levelCount(Runs runs, int input) {
        return (int) IntStream.range(0, runs.size())
                .mapToDouble(run -> runs.input(run, input) + 0.0)
                .distinct()
                .limit(MAX_POWER + 1)
                .count();
    }

    public Domain domain() {
        return domain;
    }

    /** The highest power of an input that its levels can show. It is 1 for a categorical input. */
    public int maxPower(int input) {
        return domain.input(input) instanceof Factor.Categorical ? 1 : Math.max(1, levels[input] - 1);
    }

    /** The main effects. */
    public List<Term> linear() {
        return interactions(1);
    }

    /** The squares of the numeric inputs with three levels or more. */
    public List<Term> squares() {
        return IntStream.range(0, domain.size())
                .filter(j -> maxPower(j) > 1)
                .mapToObj(j -> Term.of(j, j))
                .toList();
    }

    /**
     * The products of exactly so many different inputs, in order.
     *
     * @throws InputException if they are more than {@link #MAX_TERMS}
     */
    public List<Term> interactions(int order) {
        return products(order, input -> 1);
    }

    /** How many {@link #interactions} there are of an order. */
    public double interactionCount(int order) {
        return order > domain.size() ? 0 : CombinatoricsUtils.binomialCoefficientDouble(domain.size(), order);
    }

    /**
     * All terms up to a total degree, in order.
     *
     * @throws InputException if those of one degree are more than {@link #MAX_TERMS}
     */
    public List<Term> upToDegree(int degree) {
        return IntStream.rangeClosed(1, degree)
                .boxed()
                .flatMap(each -> products(each, this::maxPower).stream())
                .toList();
    }

    private List<Term> products(int degree, IntUnaryOperator maxPower) {
        List<Term> found = new ArrayList<>();
        extend(new ArrayList<>(), degree, maxPower, found);
        return found.stream().sorted().toList();
    }

    private void extend(List<Integer> start, int degree, IntUnaryOperator maxPower, List<Term> found) {
        if (start.size() == degree) {
            found.add(new Term(start));
            checkCount(found.size());
            return;
        }
        for (int j = start.isEmpty() ? 0 : start.get(start.size() - 1); j < domain.size(); j++) {
            if (Collections.frequency(start, j) < maxPower.applyAsInt(j)) {
                start.add(j);
                extend(start, degree, maxPower, found);
                start.remove(start.size() - 1);
            }
        }
    }

    static void checkCount(int terms) {
        if (terms > MAX_TERMS) {
            throw new InputException("That makes more than " + MAX_TERMS + " terms. Ask for fewer, such as quadratic.");
        }
    }
}
