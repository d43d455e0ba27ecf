package org.camber.io.shared.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributes;

/** Tells files with content from folders, pipes and devices. */
public final class RegularFiles {
    private RegularFiles() {}

    /** As {@link Files#isRegularFile}, which is false for a file that Windows has deduplicated. */
    public static boolean isRegular(Path path) {
        try {
            return isRegular(Files.readAttributes(path, BasicFileAttributes.class));
        } catch (IOException absent) {
            return false;
        }
    }

    /** Windows calls such a file "other", like a pipe or a device; but those have no size. */
    static boolean isRegular(BasicFileAttributes file) {
        return file.isRegularFile()
                || (file instanceof DosFileAttributes && file.isOther() && !file.isDirectory() && file.size() > 0);
    }
}
