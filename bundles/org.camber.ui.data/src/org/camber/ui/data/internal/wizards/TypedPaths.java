package org.camber.ui.data.internal.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.camber.core.InputException;

/** Paths as people type and paste them. */
final class TypedPaths {
    private TypedPaths() {}

    /**
     * The path, without quotes around it and with a tilde in front standing for the user's folder.
     *
     * @throws InputException if no file can be called so
     */
    static Path typed(String text) {
        String bare = text.strip().replaceAll("^\"(.*)\"$", "$1");
        try {
            return Path.of(bare.startsWith("~/") ? System.getProperty("user.home") + bare.substring(1) : bare)
                    .toAbsolutePath();
        } catch (InvalidPathException e) {
            throw new InputException("No file can be called " + bare + ".", e);
        }
    }
}
