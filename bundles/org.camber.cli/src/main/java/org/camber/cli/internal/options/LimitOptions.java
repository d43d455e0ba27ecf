package org.camber.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import org.camber.core.model.Recipe;
import org.camber.core.model.Region;
import picocli.CommandLine.Option;

/** The options that say where the runs of a table's experiment can be made. */
public final class LimitOptions {

    @Option(
            names = "--limit",
            order = 6,
            paramLabel = "TEXT",
            description = "Where runs can be made, as in 'a + b <= 10'. May be repeated.")
    private List<String> limits = new ArrayList<>();

    @Option(
            names = "--forbid",
            order = 6,
            paramLabel = "TEXT",
            description =
                    "A combination that cannot be run, as in 'tool = \"A\" and coolant = \"dry\"'. May be repeated.")
    private List<String> forbidden = new ArrayList<>();

    /** The recipe, with these limits and combinations too. */
    public Recipe apply(Recipe recipe) {
        Region region = recipe.experiment().region();
        for (String limit : limits) {
            region = region.withLimit(limit);
        }
        for (String combination : forbidden) {
            region = region.withForbidden(combination);
        }
        return recipe.withExperiment(recipe.experiment().withRegion(region));
    }
}
