package org.camber.effects.ambiguity;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.camber.effects.terms.Term;

/**
 * A term, and the others that could each take over its whole effect. A term that only a combination of many others can
 * replace, as in a Plackett-Burman or a small space-filling design, is alone in its chain.
 */
record AliasChain(List<TermPattern> members) {

    /** Sorts terms into chains. Each chain is led by its first term in the list. */
    static List<AliasChain> of(List<TermPattern> patterns) {
        List<AliasChain> chains = new ArrayList<>();
        Set<Term> placed = new HashSet<>();
        for (TermPattern lead : patterns) {
            if (placed.contains(lead.term())) {
                continue;
            }
            List<TermPattern> members = new ArrayList<>(List.of(lead));
            for (TermPattern other : patterns) {
                if (!placed.contains(other.term())
                        && !other.term().contains(lead.term())
                        && other.df() >= lead.df()
                        && other.spans(lead)) {
                    members.add(other);
                }
            }
            members.stream().filter(member -> member.df() == lead.df()).forEach(member -> placed.add(member.term()));
            chains.add(new AliasChain(members));
            if (lead.term().degree() == 1) {
                // Of inputs that always moved together, the first stands for all in products and powers.
                List<Term> copies = members.stream()
                        .skip(1)
                        .map(TermPattern::term)
                        .filter(term -> term.degree() == 1 && placed.contains(term))
                        .toList();
                patterns.stream()
                        .map(TermPattern::term)
                        .filter(term -> copies.stream().anyMatch(term::contains))
                        .forEach(placed::add);
            }
        }
        return chains;
    }

    TermPattern lead() {
        return members.get(0);
    }

    boolean isAmbiguous() {
        return members.size() > 1;
    }
}
