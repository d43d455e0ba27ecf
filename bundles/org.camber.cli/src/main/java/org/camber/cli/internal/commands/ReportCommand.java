package org.camber.cli.internal.commands;

import java.nio.file.Path;
import org.camber.core.fit.Catalog;
import org.camber.project.shared.files.Project;
import org.camber.report.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camber report}: writes a project's report. */
@Command(
        name = "report",
        description = "Write a project's data, rules, verdicts, quality and charts into one HTML file.",
        sortOptions = false,
        customSynopsis = "camber report PROJECT --out FILE.html [OPTIONS]",
        footer = {
            "",
            "It changes nothing in the project. A recipe without a result is fitted for the report; a",
            "stale or failed model is reported as such, so run 'camber refit' first.",
            "",
            "Example:",
            "  camber report examples/glass-bending --out glass.html"
        })
public final class ReportCommand extends CamberCommand {
    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    private Path folder;

    @Option(names = "--out", order = 1, required = true, paramLabel = "FILE.html", description = "The report's file.")
    private Path out;

    @Option(names = "--quick", order = 2, description = "Skip the refits that cross-validate.")
    private boolean quick;

    @Override
    public Integer call() {
        Catalog catalog = catalog();
        Project project = new Project(folder, catalog);
        warn(watch(progress -> Reports.save(project, catalog, out, quick, progress)));
        return ExitStatus.OK;
    }
}
