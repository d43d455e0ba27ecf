package org.camber.core.shared.message;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A column that seems to label blocks or whole plots, though nobody has said so. A model keeps the warning about it as
 * plain text, from which {@link #in} gets it back.
 *
 * @param role {@link Setting#BLOCK} or {@link Setting#WHOLE_PLOT}
 * @param input whether the column was taken as an input, and not left out
 */
public record SuspectedGroup(String column, Setting role, boolean input) {
    private static final String LOOKS_LIKE = " looks like a label for runs that were made together";

    /** The column that a warning in plain text is about, if it is this warning. */
    public static Optional<SuspectedGroup> in(String warning) {
        int end = warning.indexOf(LOOKS_LIKE);
        if (end < 0) {
            return Optional.empty();
        }
        String column = warning.substring(0, end);
        return Stream.of(Setting.BLOCK, Setting.WHOLE_PLOT)
                .flatMap(role -> Stream.of(true, false).map(input -> new SuspectedGroup(column, role, input)))
                .filter(group -> group.warning().text().equals(warning))
                .findFirst();
    }

    /** The warning beside a fit or an analysis. */
    public StructuredMessage warning() {
        String harm = role == Setting.WHOLE_PLOT
                ? "An input that changed only between such groups can then seem to matter when it does not."
                : "Differences between such groups can then hide or distort the effects.";
        return StructuredMessage.of(
                column + LOOKS_LIKE + (input ? ", but it is used as an input. " : ", but it is not used. ") + harm,
                Remedy.set(role, List.of(column)).after("If it is such a label,"),
                Remedy.set(role, List.of("none")).after("If not,"));
    }

    /** The warning beside settings that were chosen for the column. */
    public String warningOfSettings() {
        return column + LOOKS_LIKE + ", but it is treated here as something that you can set. If it is such a label,"
                + " fit the model again with " + column + " as " + role.noun() + ".";
    }
}
