package org.camber.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.camber.charts.ChartFiles;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fitter;
import org.camber.io.shared.files.AtomicFile;
import org.camber.project.shared.files.Project;
import org.camber.report.internal.ReportPage;

/** Writes a project's report: one HTML file that needs nothing else, and is the same for the same project. */
public final class Reports {
    private Reports() {}

    /**
     * Saves the report, in one step. It proves each current model's rules anew and cross-validates it, which takes
     * several refits. A recipe without a result is fitted for the report; no file of the project is changed.
     *
     * @param quick whether to leave out all that takes refits
     * @return what the user should know before passing the report on, such as that a model is stale
     * @throws InputException if the project is empty, or the file cannot be saved
     * @throws CancellationException if the progress says so; any old file then stays
     */
    public static List<String> save(Project project, Catalog catalog, Path file, boolean quick, Progress progress) {
        if (!file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
            throw new InputException("A report is an HTML file, so end its name in .html, unlike " + file + ".");
        }
        if (Files.isDirectory(file) || !Files.isDirectory(file.toAbsolutePath().getParent())) {
            throw new InputException("Cannot save " + file + ": name a file in a folder that exists.");
        }
        ChartFiles.requireFonts();
        ReportPage report = new ReportPage(project, new Fitter(catalog), quick, progress);
        byte[] html = report.html().getBytes(StandardCharsets.UTF_8);
        progress.checkCancelled();
        AtomicFile.save(file, out -> out.write(html));
        return report.warnings();
    }
}
