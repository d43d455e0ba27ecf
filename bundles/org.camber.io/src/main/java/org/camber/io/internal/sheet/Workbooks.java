package org.camber.io.internal.sheet;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Tells Camber's own workbooks, which hold nothing but their table, from those that a spreadsheet has saved. */
final class Workbooks {
    private static final int HEAD_BYTES = 4096;

    private Workbooks() {}

    static boolean isCambers(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry about = zip.getEntry("docProps/app.xml");
            return about != null
                    && new String(zip.getInputStream(about).readNBytes(HEAD_BYTES), StandardCharsets.UTF_8)
                            .contains("<Application>Camber</Application>");
        } catch (IOException e) {
            return false;
        }
    }
}
