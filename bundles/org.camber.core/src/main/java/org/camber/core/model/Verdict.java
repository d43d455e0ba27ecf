package org.camber.core.model;

import java.util.List;

/** Whether a model obeys a rule or a constraint. */
public sealed interface Verdict {
    /** "proved", "violated" or "undecided". */
    String word();

    default boolean isProved() {
        return this instanceof Proved;
    }

    /**
     * The verdict on all of several things: the greatest violation, or else the first that is undecided. Without any, it is
     * undecided, so that a rule which asks for nothing never passes.
     */
    static Verdict worst(List<Verdict> verdicts) {
        if (verdicts.isEmpty()) {
            return new Undecided("it asks nothing of this model");
        }
        Verdict worst = new Proved();
        for (Verdict verdict : verdicts) {
            boolean worse = verdict instanceof Violated next
                    && (!(worst instanceof Violated known) || next.amount() > known.amount());
            if (worse || worst.isProved()) {
                worst = verdict;
            }
        }
        return worst;
    }

    /** A rigorous bound shows that it holds on its whole region, to within {@link Constraint#ALLOWANCE}. */
    record Proved() implements Verdict {
        @Override
        public String word() {
            return "proved";
        }
    }

    /**
     * It fails at a point.
     *
     * @param value what the limited quantity is there: the response, a slope or a curvature, in the table's units
     * @param amount how far that lies beyond its limit
     */
    record Violated(List<Double> at, double value, double amount) implements Verdict {
        public Violated {
            at = List.copyOf(at);
        }

        @Override
        public String word() {
            return "violated";
        }
    }

    /** Neither a proof nor a violation was found. */
    record Undecided(String reason) implements Verdict {
        @Override
        public String word() {
            return "undecided";
        }
    }
}
