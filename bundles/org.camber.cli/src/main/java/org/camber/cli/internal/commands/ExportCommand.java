package org.camber.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.camber.cli.internal.output.OutputFiles;
import org.camber.core.InputException;
import org.camber.core.fit.Catalog;
import org.camber.core.model.Exporter;
import org.camber.core.model.Model;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.QualityWording;
import org.camber.core.shared.wording.Wording;
import org.camber.io.ModelFiles;
import org.camber.io.shared.files.RegularFiles;
import org.camber.io.shared.table.WorkbookOrigin;
import org.camber.project.shared.files.FileNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camber export}: writes a model as code or as a workbook. */
@Command(
        name = "export",
        description = "Write a model as code, or as a workbook with live formulas, that works without Camber.",
        sortOptions = false,
        customSynopsis = "camber export MODEL [--to FORM] --out FILE",
        footer = {
            "",
            "Examples:",
            "  camber export beta.model --to python --out beta.py",
            "  camber export beta.model --out beta.xlsx"
        })
public final class ExportCommand extends CamberCommand {
    @Parameters(paramLabel = "MODEL", description = "A file that 'camber fit' saved.")
    private Path file;

    @Option(
            names = "--to",
            order = 1,
            paramLabel = "FORM",
            completionCandidates = Forms.class,
            description = "One of ${COMPLETION-CANDIDATES}. By default, the one that the file's ending tells.")
    private String form;

    @Option(names = "--out", order = 2, required = true, paramLabel = "FILE", description = "The file to write.")
    private Path target;

    /** The ids of the exporters that are installed. */
    static final class Forms extends CatalogIds {
        @Override
        Stream<String> in(Catalog installed) {
            return installed.exporters().stream().map(Exporter::id);
        }
    }

    @Override
    public Integer call() throws IOException {
        Exporter exporter = form == null ? byEnding() : catalog().exporter(form);
        Model model = openToUse(file);
        for (Path source : List.of(file, FileNames.resolve(file, model.recipe().table()))) {
            if (RegularFiles.isRegular(source) && Files.exists(target) && Files.isSameFile(source, target)) {
                throw new InputException("--out names the model or its table, which would be lost. Name another file.");
            }
        }
        if (target.toFile().length() > 0
                && target.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")
                && !WorkbookOrigin.isExport(target)) {
            throw OutputFiles.mayHoldWork(target);
        }
        Model assessed = assessed(model);
        ModelFiles.export(assessed, exporter, target);
        warn(QualityWording.repeated(assessed));
        if (!model.allFindings().stream().allMatch(finding -> finding.verdict().isProved())) {
            warn(List.of("Not every rule is proved: " + Wording.verdicts(model.allFindings())
                    + ". 'camber check' tells more."));
        }
        return ExitStatus.OK;
    }

    private Exporter byEnding() {
        String name = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT);
        List<Exporter> matching = catalog().exporters().stream()
                .filter(exporter -> name.endsWith("." + exporter.ending().toLowerCase(Locale.ROOT)))
                .toList();
        if (matching.size() != 1) {
            throw new InputException("The name " + target + " does not tell the form. Add --to with "
                    + Words.list(new Forms().in(catalog()).toList(), "or") + ".");
        }
        return matching.get(0);
    }
}
