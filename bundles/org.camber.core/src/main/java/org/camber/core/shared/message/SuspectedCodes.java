package org.camber.core.shared.message;

import java.util.List;
import java.util.Optional;

/**
 * An input whose numbers may only be codes for categories. A model keeps the warning about it as plain text, from which
 * {@link #in} gets it back.
 */
public record SuspectedCodes(String column) {
    private static final String FITS_BETTER =
            " holds a few whole numbers, and the runs fit far better if those are categories than if they are amounts.";

    /** The input that a warning in plain text is about, if it is this warning. */
    public static Optional<SuspectedCodes> in(String warning) {
        int end = warning.indexOf(FITS_BETTER);
        return Optional.of(new SuspectedCodes(warning.substring(0, Math.max(0, end))))
                .filter(codes -> codes.warning().text().equals(warning));
    }

    /** The warning beside a fit or an analysis. */
    public StructuredMessage warning() {
        return StructuredMessage.of(
                column + FITS_BETTER,
                Remedy.set(Setting.TEXT_COLUMNS, List.of(column)).after("If they are only codes,"));
    }
}
