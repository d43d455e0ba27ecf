package org.camber.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.camber.doe.Goal;
import picocli.CommandLine.Option;

/** The options that say how inputs wander in production. */
public final class WanderingOptions {
    @Option(
            names = "--uncontrolled",
            order = 17,
            paramLabel = "X",
            description = "Inputs that were set in the experiment, but cannot be in production.")
    private List<String> uncontrolled = new ArrayList<>();

    @Option(
            names = "--varies",
            order = 18,
            paramLabel = "'X by SD'",
            description = "The standard deviation with which an input misses its setting in production.")
    private List<String> varying = new ArrayList<>();

    Stream<Goal> goals() {
        return Stream.concat(
                GoalOptions.goals("uncontrolled", uncontrolled),
                GoalOptions.goals("varies", GoalOptions.assignments(varying)));
    }

    boolean isAsked() {
        return !uncontrolled.isEmpty() || !varying.isEmpty();
    }
}
