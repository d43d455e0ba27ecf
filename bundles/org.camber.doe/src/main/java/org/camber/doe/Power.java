package org.camber.doe;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.camber.core.design.DesignRequest;
import org.camber.doe.internal.power.PowerAnalysis;

/**
 * For each term of a design's model, the chance that its test at the 5 % level finds a change of a given size. Other numbers of
 * runs stand for more or fewer runs like these in the same blocks, which is exact for whole replicates. Immutable.
 */
public final class Power {
    /** The power that is commonly asked of an experiment. */
    public static final double SUFFICIENT = 0.8;

    private final PowerAnalysis analysis;
    private final EffectSize effect;

    Power(PowerAnalysis analysis, EffectSize effect) {
        this.analysis = analysis;
        this.effect = effect;
    }

    public EffectSize effectSize() {
        return effect;
    }

    /** The terms' names, such as {@code a}, {@code a*b} and {@code a^2}. */
    public List<String> terms() {
        return analysis.terms();
    }

    /** The design's runs, existing ones included. */
    public int runs() {
        return analysis.runs();
    }

    public boolean hasWholePlots() {
        return analysis.hasWholePlots();
    }

    /** Whether the runs can tell a term from the others and the blocks. If not, no number of runs like them can. */
    public boolean isEstimable(String term) {
        return analysis.isEstimable(term);
    }

    /** One of the terms' power. It is empty if the term is not estimable, or no runs are left to measure its noise. */
    public OptionalDouble of(String term) {
        return at(term, runs());
    }

    /** The same with another number of runs. */
    public OptionalDouble at(String term, int runs) {
        return analysis.power(term, runs, effect.deviations());
    }

    /** The first of the terms with the least power. One that cannot be tested has none. */
    public String weakestTerm() {
        return Collections.min(terms(), Comparator.comparingDouble(term -> Math.rint(1e9 * of(term).orElse(0))));
    }

    /** Whether every term has {@link #SUFFICIENT} power. */
    public boolean isSufficient() {
        return of(weakestTerm()).orElse(0) >= SUFFICIENT;
    }

    /** The fewest runs like these, and no fewer than these, that give every estimable term sufficient power, if a design can have so many. */
    public OptionalInt runsNeeded() {
        int enough = runs();
        for (String term : terms().stream().filter(this::isEstimable).toList()) {
            if (at(term, enough).orElse(0) < SUFFICIENT) {
                int tooFew = enough;
                enough = DesignRequest.MOST_RUNS;
                if (enough <= tooFew || at(term, enough).orElse(0) < SUFFICIENT) {
                    return OptionalInt.empty();
                }
                while (enough - tooFew > 1) {
                    int middle = (tooFew + enough) / 2;
                    boolean suffices = at(term, middle).orElse(0) >= SUFFICIENT;
                    enough = suffices ? middle : enough;
                    tooFew = suffices ? tooFew : middle;
                }
            }
        }
        return OptionalInt.of(enough);
    }
}
