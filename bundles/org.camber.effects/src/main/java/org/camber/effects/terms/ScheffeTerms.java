package org.camber.effects.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.camber.core.shared.region.Components;

/**
 * The terms of Scheffé's polynomials in a mixture's components (JRSS B 20, 1958), alone or with process inputs. Every list
 * begins with the {@link Term#linearBlending linear blending}, and with the constant its columns are independent. A list treats
 * all components alike. Immutable.
 */
public final class ScheffeTerms {

    private final Components components;
    private final TermCandidates process;

    ScheffeTerms(Components components, TermCandidates process) {
        this.components = components;
        this.process = process;
    }

    public Components components() {
        return components;
    }

    public Term linearBlending() {
        return Term.linearBlending(components);
    }

    /**
     * Every polynomial up to a total degree. At degree 2 that is the model of Kowalski, Cornell and Vining (Communications in
     * Statistics 29, 2000): {@code a}, {@code a*b}, {@code a*z}, {@code z*w} and {@code z^2}.
     */
    public List<Term> upToDegree(int degree) {
        List<Term> terms = new ArrayList<>(blending(degree));
        for (int spent = 1; spent <= degree; spent++) {
            List<Term> products = process.ofDegree(spent);
            terms.addAll(spent == degree ? products : times(blending(degree - spent), products));
            TermCandidates.checkCount(terms.size());
        }
        return terms.stream().sorted().toList();
    }

    /** The cubic without its terms {@code a*b*(a-b)}. */
    public List<Term> specialCubic() {
        return special(upToDegree(3));
    }

    /** Those of the terms that hold no difference of two components. */
    public static List<Term> special(List<Term> terms) {
        return terms.stream()
                .filter(term -> term.isLinearBlending() || term.contrasted().isEmpty())
                .toList();
    }

    /**
     * The polynomial of a degree in the components alone. Above the cubic, its further terms are all products of exactly that degree
     * but the powers of one component, which span the lower ones too.
     */
    public List<Term> blending(int degree) {
        List<Term> terms = new ArrayList<>(products(degree > 3 ? 1 : degree));
        if (degree == 3) {
            TermCandidates.products(components.inputs(), 2, input -> 1)
                    .forEach(pair -> terms.add(new Term(pair.factors(), pair.factors())));
        } else if (degree > 3) {
            terms.addAll(TermCandidates.products(components.inputs(), degree, input -> degree - 1));
        }
        return terms.stream().sorted().toList();
    }

    /** The linear blending, and the products of up to so many different components. */
    public List<Term> products(int order) {
        List<Term> terms = new ArrayList<>(List.of(linearBlending()));
        for (int size = 2; size <= Math.min(order, components.size()); size++) {
            terms.addAll(TermCandidates.products(components.inputs(), size, input -> 1));
            TermCandidates.checkCount(terms.size());
        }
        return terms;
    }

    /** Terms of the components, alone and times each term of the process inputs. The linear blending gives {@code a*z} for each component. */
    public List<Term> crossed(List<Term> blending, List<Term> ofProcess) {
        return Stream.concat(blending.stream(), times(blending, ofProcess).stream())
                .sorted()
                .toList();
    }

    private List<Term> times(List<Term> blending, List<Term> ofProcess) {
        List<Term> single = blending.stream()
                .flatMap(term ->
                        term.isLinearBlending() ? components.inputs().stream().map(Term::of) : Stream.of(term))
                .toList();
        List<Term> terms = new ArrayList<>();
        for (Term other : ofProcess) {
            single.forEach(term -> terms.add(new Term(
                    Stream.concat(term.factors().stream(), other.factors().stream())
                            .toList(),
                    term.contrasted())));
            TermCandidates.checkCount(terms.size());
        }
        return terms;
    }

    /**
     * The terms with the linear blending in the place of single components, and without a term of the process inputs that is the sum of its
     * products with each component.
     */
    public List<Term> completed(List<Term> terms) {
        Set<Term> present = Set.copyOf(terms);
        return Stream.concat(Stream.of(linearBlending()), terms.stream().filter(term -> !isImplied(term, present)))
                .distinct()
                .sorted()
                .toList();
    }

    private boolean isImplied(Term term, Set<Term> present) {
        return term.blendDegree(process.domain()) == 0
                ? components.inputs().stream().map(term::times).allMatch(present::contains)
                : term.degree() == 1;
    }
}
