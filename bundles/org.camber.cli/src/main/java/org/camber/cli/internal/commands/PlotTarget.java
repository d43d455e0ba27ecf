package org.camber.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.camber.charts.Chart;
import org.camber.charts.Size;
import org.camber.cli.internal.output.OutputFiles;
import org.camber.core.InputException;
import org.camber.core.fit.Catalog;
import org.camber.core.shared.text.Names;
import org.camber.io.TableFiles;
import org.camber.io.shared.files.FileKind;
import org.camber.project.shared.files.Attempt;

/** The file into which {@code camber plot} draws, and its size. */
final class PlotTarget {

    private PlotTarget() {}

    static Size size(String text) {
        if (!text.matches("[1-9]\\d{0,4}[xX×][1-9]\\d{0,4}")) {
            throw new InputException("--size takes a width and a height in pixels, as in 900x500, not '" + text + "'.");
        }
        String[] sides = text.split("\\D", 2);
        return new Size(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
    }

    static void checkIsNoneOf(Path out, List<Path> shown) {
        if (shown.stream().anyMatch(file -> isSame(file, out))) {
            throw new InputException(
                    "--out would replace " + out + ", which is what the chart shows. Choose another name.");
        }
    }

    private static boolean isSame(Path file, Path out) {
        try {
            return Files.isSameFile(file, out);
        } catch (IOException e) {
            // One of them does not exist, so nothing would be lost.
            return false;
        }
    }

    /** A table is replaced only if it has the columns of this chart's numbers. */
    static void checkReplaceable(Path out, Chart chart, Catalog catalog) {
        if (out.toFile().length() > 0
                && FileKind.TABLE.includes(out, catalog)
                && !Attempt.of(() -> Names.of(TableFiles.read(out).table().columns()))
                        .value()
                        .equals(Optional.of(Names.of(chart.numbers().columns())))) {
            throw OutputFiles.mayHoldWork(out);
        }
    }
}
