package org.camber.effects.terms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.camber.core.InputException;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Runs;
import org.camber.core.shared.region.Components;

/**
 * The terms that some runs' levels can show: a power stays below its input's number of nominal levels. With a mixture, the
 * main effects and the terms up to a degree are {@link ScheffeTerms}, and squares and interactions those of the process inputs. Immutable.
 */
public final class TermCandidates {
    /** No list of terms is longer. */
    public static final int MAX_TERMS = 6000;

    /** No input has a higher power. */
    static final int MAX_POWER = 12;

    private final Domain domain;
    private final int[] levels;

    /** The inputs that are no components of a mixture. */
    private final List<Integer> free;

    private TermCandidates(Domain domain, IntUnaryOperator levelCount) {
        this.domain = domain;
        levels = IntStream.range(0, domain.size())
                .map(j -> Math.min(levelCount.applyAsInt(j), MAX_POWER + 1))
                .toArray();
        free = IntStream.range(0, domain.size())
                .filter(j -> !domain.isComponent(j))
                .boxed()
                .toList();
    }

    public static TermCandidates of(Domain domain, Runs runs) {
        return atNominalLevels(domain, NominalDesign.of(domain, runs).runs());
    }

    /** The same for runs that are at their nominal levels already. */
    public static TermCandidates atNominalLevels(Domain domain, Runs nominal) {
        return ofLevels(domain, input -> levelCount(nominal, input));
    }

    /** For runs that are yet to be planned, from the number of values that each input can take. */
    public static TermCandidates ofLevels(Domain domain, IntUnaryOperator levelCount) {
        return new TermCandidates(domain, levelCount);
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

    /** Scheffé's terms, if the domain has a mixture. */
    public Optional<ScheffeTerms> mixture() {
        return domain.region()
                .mixture()
                .map(mixture -> new ScheffeTerms(Components.of(mixture, domain.inputs()), this));
    }

    /** The main effects. */
    public List<Term> linear() {
        return upToDegree(1);
    }

    /** The squares of the numeric inputs with three levels or more. */
    public List<Term> squares() {
        return free.stream()
                .filter(j -> maxPower(j) > 1)
                .map(j -> Term.of(j, j))
                .toList();
    }

    /**
     * The products of exactly so many different inputs, in order.
     *
     * @throws InputException if they are more than {@link #MAX_TERMS}
     */
    public List<Term> interactions(int order) {
        return products(free, order, input -> 1);
    }

    /** How many {@link #interactions} there are of an order. */
    public double interactionCount(int order) {
        return order > free.size() ? 0 : CombinatoricsUtils.binomialCoefficientDouble(free.size(), order);
    }

    /**
     * All terms up to a total degree, in order.
     *
     * @throws InputException if those of one degree are more than {@link #MAX_TERMS}
     */
    public List<Term> upToDegree(int degree) {
        return mixture().map(scheffe -> scheffe.upToDegree(degree)).orElseGet(() -> ofProcess(degree));
    }

    /** The terms up to a total degree in the inputs that are no components of a mixture. */
    public List<Term> ofProcess(int degree) {
        return IntStream.rangeClosed(1, degree)
                .boxed()
                .flatMap(each -> ofDegree(each).stream())
                .toList();
    }

    /** Those of exactly a degree. */
    List<Term> ofDegree(int degree) {
        return products(free, degree, this::maxPower);
    }

    /** The products of a degree among some inputs, in order. */
    static List<Term> products(List<Integer> inputs, int degree, IntUnaryOperator maxPower) {
        List<Term> found = new ArrayList<>();
        extend(new ArrayList<>(), inputs, degree, maxPower, found);
        return found.stream().sorted().toList();
    }

    private static void extend(
            List<Integer> start, List<Integer> inputs, int degree, IntUnaryOperator maxPower, List<Term> found) {
        if (start.size() == degree) {
            found.add(Term.of(start));
            checkCount(found.size());
            return;
        }
        for (int place = 0; place < inputs.size(); place++) {
            int input = inputs.get(place);
            if (Collections.frequency(start, input) < maxPower.applyAsInt(input)) {
                start.add(input);
                extend(start, inputs.subList(place, inputs.size()), degree, maxPower, found);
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
