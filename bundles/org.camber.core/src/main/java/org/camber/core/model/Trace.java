package org.camber.core.model;

import java.util.List;

/**
 * How the solver came to a model.
 *
 * @param rounds one entry for each round of solving and searching for violations
 * @param points how many points the rules were imposed at, in the last round
 * @param locations those points; of very many, all that bind and some of the others
 * @param parameters how many parameters the runs determined in effect: the trace of the hat matrix
 * @param marginCost by how much the room kept from the rules for their proof raised the training error, as a share of it
 */
public record Trace(List<Round> rounds, int points, List<Location> locations, double parameters, double marginCost) {
    /** The trace of a method that does not iterate. */
    public static final Trace NONE = new Trace(List.of(), 0, List.of(), 0, 0);

    public Trace {
        rounds = List.copyOf(rounds);
        locations = List.copyOf(locations);
    }

    /**
     * One round.
     *
     * @param points at how many points the rules were imposed
     * @param objective the penalised squared error that resulted, in the method's own units
     * @param violation the worst violation found then, with all ranges taken as 1
     */
    public record Round(int points, double objective, double violation) {}

    /**
     * A point at which a rule was imposed.
     *
     * @param rule the rule's index among the model's findings
     * @param binds whether the rule holds the model back there
     */
    public record Location(int rule, List<Double> at, boolean binds) {
        public Location {
            at = List.copyOf(at);
        }
    }
}
