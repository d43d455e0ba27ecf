package org.camber.effects.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Runs;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.effects.regression.BlendTests;
import org.camber.effects.regression.GramSchmidt;
import org.camber.effects.regression.LinearEstimate;
import org.camber.effects.regression.PartialFTest;
import org.camber.effects.regression.TermFit;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.Term;

/** Reads the effects of components and process inputs from a fit of Scheffé's terms (Cox, Biometrika 58, 1971). */
final class BlendAnalysis {

    private static final int STEPS = 100;

    private final TermFit fit;
    private final InputCoding coding;
    private final Domain domain;
    private final Components components;

    private final List<Term> complete;
    private final double[] reference;

    private BlendAnalysis(TermFit fit) {
        this.fit = fit;
        coding = fit.matrix().coding();
        domain = coding.domain();
        components = coding.pseudoComponents().orElseThrow().components();
        complete = fit.terms().stream().filter(fit.estimability()::isComplete).toList();
        reference = components.averageBlend(fit.matrix().runs(), coding.centre());
    }

    static BlendEffects of(TermFit fit, Progress progress) {
        BlendAnalysis analysis = new BlendAnalysis(fit);
        BlendTests tests = BlendTests.of(fit.leastSquares(), progress);
        return new BlendEffects(
                Arrays.stream(analysis.reference).boxed().toList(),
                p(tests.blend()),
                analysis.components.inputs().stream().map(analysis::ofComponent).toList(),
                IntStream.range(0, analysis.domain.size())
                        .filter(j -> !analysis.components.contains(j)
                                && fit.terms().stream().anyMatch(term -> term.power(j) > 0))
                        .mapToObj(j -> new BlendEffects.ProcessEffect(
                                j, p(tests.input(j)), p(tests.interaction(j)), analysis.ofProcessInput(j)))
                        .toList(),
                analysis.coefficients());
    }

    private static OptionalDouble p(Optional<PartialFTest> test) {
        return test.stream().mapToDouble(PartialFTest::p).findAny();
    }

    /** The terms that are left where categorical inputs, other than one, are averaged over. */
    private List<Term> averagedBut(int input) {
        return complete.stream()
                .filter(term ->
                        term.inputs().stream().allMatch(j -> j == input || domain.input(j) instanceof Factor.Numeric))
                .toList();
    }

    private LinearEstimate change(int input, double[] from, double[] to) {
        List<Term> terms = averagedBut(input);
        double[] weights = coding.row(terms, to);
        double[] start = coding.row(terms, from);
        Arrays.setAll(weights, k -> weights[k] - start[k]);
        return fit.estimate(terms, weights);
    }

    private BlendEffects.ComponentEffect ofComponent(int input) {
        Runs runs = fit.matrix().runs();
        FeasibleRegion region = FeasibleRegion.of(domain)
                .within(IntStream.range(0, domain.size()).mapToObj(runs::range).toList());
        Interval range = region.reach(reference, input);
        DoubleFunction<double[]> blend = amount -> components.withComponent(reference, input, amount);
        List<Term> terms = averagedBut(input);
        double[] weights = terms.stream()
                .map(fit::coefficients)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        ToDoubleFunction<Double> fitted = amount -> GramSchmidt.dot(weights, coding.row(terms, blend.apply(amount)));
        List<Double> amounts = IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> range.at((double) step / STEPS))
                .toList();
        Optional<BlendEffects.Turn> turn = Stream.of(1, -1)
                .flatMap(sign ->
                        amounts.stream()
                                .max(Comparator.comparingDouble(amount -> sign * fitted.applyAsDouble(amount)))
                                .stream()
                                .filter(amount -> DoubleStream.of(range.low(), range.high())
                                        .allMatch(end -> isClear(change(input, blend.apply(end), blend.apply(amount)))))
                                .map(amount -> new BlendEffects.Turn(amount, sign > 0)))
                .findFirst();
        return new BlendEffects.ComponentEffect(
                input, range, change(input, blend.apply(range.low()), blend.apply(range.high())), turn);
    }

    /** Each component is a chance for noise. */
    private boolean isClear(LinearEstimate change) {
        return change.p().orElse(1) * components.size() < TermEffect.ALPHA;
    }

    private Optional<LinearEstimate> ofProcessInput(int input) {
        if (coding.columnCount(Term.of(input)) > 1) {
            return Optional.empty();
        }
        double[] low = reference.clone();
        double[] high = reference.clone();
        low[input] = coding.decode(input, -1);
        high[input] = coding.decode(input, 1);
        return Optional.of(change(input, low, high));
    }

    private List<BlendEffects.Coefficient> coefficients() {
        List<BlendEffects.Coefficient> found = new ArrayList<>();
        for (Term term : complete) {
            double[] values = fit.coefficients(term);
            for (int place = 0; term.isLinearBlending() && place < components.size(); place++) {
                double value = fit.constant();
                for (int difference = 0; difference < values.length; difference++) {
                    value += values[difference] * term.differenceWeight(difference, place);
                }
                found.add(new BlendEffects.Coefficient(
                        domain.input(components.inputs().get(place)).name(), value));
            }
            if (!term.isLinearBlending() && values.length == 1) {
                found.add(new BlendEffects.Coefficient(term.name(domain), values[0]));
            }
        }
        return found;
    }
}
