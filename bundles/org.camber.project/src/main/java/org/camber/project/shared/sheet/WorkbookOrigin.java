package org.camber.project.shared.sheet;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Tells Camber's own workbooks from those that a spreadsheet has saved. */
public final class WorkbookOrigin {
    private static final int HEAD_BYTES = 4096;

    private WorkbookOrigin() {}

    /** Whether Camber wrote the file as a table. */
    static boolean isCambers(Path file) {
        return isBy("Camber", file);
    }

    /** Whether the file is an exported model, as Camber wrote it. */
    public static boolean isExport(Path file) {
        return isBy("Camber export", file);
    }

    private static boolean isBy(String program, Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry about = zip.getEntry("docProps/app.xml");
            return about != null
                    && new String(zip.getInputStream(about).readNBytes(HEAD_BYTES), StandardCharsets.UTF_8)
                            .contains("<Application>" + program + "</Application>");
        } catch (IOException e) {
            return false;
        }
    }
}
