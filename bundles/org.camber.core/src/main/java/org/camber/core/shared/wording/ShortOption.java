package org.camber.core.shared.wording;

import java.util.List;
import org.camber.core.fit.Option;
import org.camber.core.model.Options;

/** The option that asks a method for a short formula, under the one name that all fronts and files give it. */
public final class ShortOption {
    public static final Option.Choice OPTION = new Option.Choice(
            "short",
            "Short formula",
            "Gives the shortest formula that predicts about as well as the full model, and obeys the same rules.",
            "no",
            List.of("no", "yes"));

    private ShortOption() {}

    public static boolean isSet(Options options) {
        return options.values().getOrDefault(OPTION.name(), "").strip().equalsIgnoreCase("yes");
    }
}
