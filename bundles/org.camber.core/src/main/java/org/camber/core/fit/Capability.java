package org.camber.core.fit;

import org.camber.core.model.Constraint;
import org.camber.core.model.Region;
import org.camber.core.model.Requirement;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;

/**
 * Something that a {@link Method} can do beyond fitting independent runs with equal noise. A method is never given a task
 * that needs a capability which it does not declare. Later releases add more.
 */
public enum Capability {
    /** It fits a shift for each of {@link Runs#blocks}, and predicts their average. */
    BLOCKS,
    /** It allows for the random shift that the runs of each of {@link Runs#wholePlots} share. */
    WHOLE_PLOTS,
    /** It can be given a rule {@link Requirement#isAcrossLevels across ordered levels}, to enforce or to pass over. */
    ORDERED_LEVELS,
    /** Its {@link Method#disputes} is final. For any other method that finds none, the default method looks too. */
    DISPUTES,
    /** It divides each run's variance by its {@link Runs#weight}. The trials of a proportion do not need this. */
    WEIGHTS,
    /** It fits a response of the kind {@link ResponseKind#COUNT}. */
    COUNTS,
    /** It fits a response of the kind {@link ResponseKind#PROPORTION}, with each run's number of trials. */
    PROPORTIONS,
    /** It takes a value as a limit where {@link Runs#censoring} says so. */
    CENSORING,
    /**
     * It can be given the components of a {@link Region#mixture}, whose sum is the same in every run, and reads a rule about a
     * component as {@link Constraint} defines it. Any other method is still given a mixture that Camber only recognised, as
     * the first release gave it such columns, and the user is warned.
     */
    MIXTURES
}
