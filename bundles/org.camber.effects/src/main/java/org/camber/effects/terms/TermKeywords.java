package org.camber.effects.terms;

import java.util.ArrayList;
import java.util.List;
import org.camber.core.InputException;

/** The terms for which the words of a {@link TermFormula} stand. */
final class TermKeywords {

    private TermKeywords() {}

    static List<Term> expand(String keyword, TermCandidates candidates) {
        if (candidates.mixture().isEmpty()) {
            return ofProcess(keyword, candidates);
        }
        ScheffeTerms scheffe = candidates.mixture().orElseThrow();
        return switch (keyword) {
            case "linear" -> scheffe.upToDegree(1);
            case "interactions" -> withoutPowers(scheffe.upToDegree(2));
            case "quadratic" -> scheffe.upToDegree(2);
            case "special cubic" -> scheffe.specialCubic();
            case "cubic", "full cubic" -> scheffe.upToDegree(3);
            default -> crossed(keyword, keyword, candidates);
        };
    }

    /** A model of a mixture's components, times one of the process inputs. */
    static List<Term> crossed(String ofBlend, String ofProcess, TermCandidates candidates) {
        ScheffeTerms scheffe = candidates.mixture().orElseThrow();
        List<Term> blending = switch (ofBlend) {
            case "linear" -> scheffe.blending(1);
            case "interactions", "quadratic" -> scheffe.blending(2);
            case "special cubic" -> scheffe.products(3);
            case "cubic", "full cubic" -> scheffe.blending(3);
            case "all" -> scheffe.products(scheffe.components().size());
            default -> throw selectStandsAlone();
        };
        return scheffe.crossed(blending, ofProcess(ofProcess, candidates));
    }

    private static List<Term> ofProcess(String keyword, TermCandidates candidates) {
        return switch (keyword) {
            case "linear" -> candidates.ofProcess(1);
            case "interactions" -> withoutPowers(candidates.ofProcess(2));
            case "quadratic" -> candidates.ofProcess(2);
            case "cubic", "full cubic" -> candidates.ofProcess(3);
            case "special cubic" ->
                throw new InputException(
                        "The special cubic is a model of a mixture's components. For other inputs, ask for cubic.");
            case "all" -> {
                List<Term> terms = new ArrayList<>(candidates.squares());
                for (int order = 1; order <= candidates.domain().size(); order++) {
                    terms.addAll(candidates.interactions(order));
                    TermCandidates.checkCount(terms.size());
                }
                yield terms;
            }
            default -> throw selectStandsAlone();
        };
    }

    private static List<Term> withoutPowers(List<Term> terms) {
        return terms.stream().filter(term -> !term.hasPower()).toList();
    }

    private static InputException selectStandsAlone() {
        return new InputException("The word select stands alone: Camber then chooses all the terms.");
    }
}
