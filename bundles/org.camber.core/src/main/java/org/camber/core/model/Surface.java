package org.camber.core.model;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.camber.core.Progress;

/**
 * The function that a method has fitted, in the table's units. Immutable, and safe to use from several threads. Plug-ins
 * implement this; methods that are added later will have defaults.
 */
public interface Surface {
    /** The response at a point, which has one value for each input of the domain. NaN where it is not defined. */
    double predict(double... point);

    /**
     * The prediction for one of some runs, with the fitted shifts of its own block and whole plot. Residuals are taken from
     * this. A group whose label the surface has not seen has no shift.
     */
    default double predictRun(Runs runs, int run) {
        return predict(runs.point(run));
    }

    /** The number of parameters. */
    int terms();

    /** What the surface is, in a few words: "polynomial of degree 3". */
    String description();

    /**
     * Decides each constraint from the surface alone. An implementation says "proved" only with a proof for the whole
     * box.
     *
     * @return a verdict for each constraint, in order
     */
    List<Verdict> check(List<Constraint> constraints, Progress progress);

    /**
     * Whether {@link #check} understands a constraint that {@link Constraint#comparesLevels compares two levels}. If not, a
     * trend across ordered levels stays undecided.
     */
    default boolean comparesLevels() {
        return false;
    }

    /**
     * Whether {@link #check} understands a derivative by a component of a mixture. If not, a rule about one stays undecided. A
     * surface that decides on the whole box is right on any region, since a violation outside the region counts as undecided.
     */
    default boolean knowsMixtures() {
        return false;
    }

    /** The same function, deciding constraints on another region of the same inputs. By default it decides on the whole box. */
    default Surface within(Region region) {
        return this;
    }

    /** The part of the model file that the method owns, and reads back. */
    JsonObject toJson();

    /** The lowest version of the model file's format in which {@link #toJson} can be read. A plug-in's surface leaves it at 1. */
    default int formatVersion() {
        return 1;
    }

    /** A readable equation, where a short one is the whole surface. */
    default Optional<String> equation() {
        return Optional.empty();
    }

    /** The surface as a polynomial that an {@link Exporter} can write out, if it is one. */
    default Optional<Expansion> expansion() {
        return Optional.empty();
    }

    /** The names of the inputs, and of the response, that the surface works with as logarithms. */
    default List<String> logarithms() {
        return List.of();
    }

    /** Tables of figures that the method reports, in the order in which to show them. They survive saving. */
    default List<Listing> listings() {
        return List.of();
    }

    /** How uncertain the surface is, if the method can tell. {@link Model#uncertainty} also heeds the rules' bounds. */
    default Optional<Uncertainty> uncertainty() {
        return Optional.empty();
    }
}
