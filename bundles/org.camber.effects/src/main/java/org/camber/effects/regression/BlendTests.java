package org.camber.effects.regression;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.effects.terms.Term;

/**
 * The tests of a mixture's model that no single coefficient gives. Scheffé's {@code a*z + b*z + c*z} holds both the effect of z and how that
 * depends on the blend, so they come from a fit of the same model in which the process inputs' own terms stand first. Immutable.
 */
public final class BlendTests {

    private final TermFit fit;
    private final Domain domain;

    private BlendTests(TermFit fit) {
        this.fit = fit;
        domain = fit.matrix().coding().domain();
    }

    /** Takes a fit with the linear blending, whose matrix has the {@link SeparableTerms#needed needed} terms. */
    public static BlendTests of(LinearFit scheffe, Progress progress) {
        Domain domain = scheffe.matrix().coding().domain();
        Stream<Term> process = scheffe.terms().stream()
                .flatMap(term -> term.processPart(domain).stream())
                .distinct()
                .sorted()
                .filter(scheffe.estimability()::spans);
        return new BlendTests(TermFit.of(
                scheffe.matrix(),
                Stream.concat(process, scheffe.terms().stream()).distinct().toList(),
                progress));
    }

    /** The test of what the linear blending adds to the mean, the blocks and the process inputs. */
    public Optional<PartialFTest> linearBlending() {
        return blendingTerm().flatMap(fit::testInOrder);
    }

    /** For counts, proportions and censored runs, by how much it lowers the deviance. */
    public OptionalDouble linearBlendingDeviance() {
        return fit instanceof LikelihoodFit likelihood
                ? blendingTerm().stream()
                        .mapToDouble(likelihood::devianceInOrder)
                        .findAny()
                : OptionalDouble.empty();
    }

    private Optional<Term> blendingTerm() {
        return fit.terms().stream().filter(Term::isLinearBlending).findAny();
    }

    /** The test that the blend has no effect at all. */
    public Optional<PartialFTest> blend() {
        return test(term -> term.blendDegree(domain) > 0);
    }

    /** The test that a process input has no effect at all. */
    public Optional<PartialFTest> input(int input) {
        return test(term -> term.power(input) > 0);
    }

    /** The test that its effect is the same in every blend, if the model lets it differ. */
    public Optional<PartialFTest> interaction(int input) {
        return test(term -> term.power(input) > 0 && term.blendDegree(domain) > 0);
    }

    private Optional<PartialFTest> test(Predicate<Term> tested) {
        return Optional.of(fit.terms().stream().filter(tested).toList())
                .filter(terms -> !terms.isEmpty())
                .flatMap(fit::test);
    }
}
