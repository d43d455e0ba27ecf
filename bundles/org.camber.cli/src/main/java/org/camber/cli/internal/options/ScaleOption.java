package org.camber.cli.internal.options;

import org.camber.core.model.Recipe;
import org.camber.core.shared.likelihood.ModelScale;
import picocli.CommandLine.Option;

/** The option that fixes the response's scale. */
public final class ScaleOption {
    @Option(
            names = "--scale",
            order = 7,
            paramLabel = "S",
            description = "The scale on which effects add up: linear, log, logit, sqrt or inverse.")
    private String scale;

    /** The recipe with the scale, if one is given. */
    public Recipe apply(Recipe recipe) {
        return scale == null ? recipe : recipe.withOption(ModelScale.OPTION.name(), scale);
    }
}
