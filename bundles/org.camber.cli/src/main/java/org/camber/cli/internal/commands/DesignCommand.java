package org.camber.cli.internal.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.camber.cli.internal.options.DesignKindOptions;
import org.camber.cli.internal.options.DesignRegionOptions;
import org.camber.cli.internal.options.TableOptions;
import org.camber.cli.internal.output.DesignOutput;
import org.camber.cli.internal.output.OutputFiles;
import org.camber.core.InputException;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignKind;
import org.camber.core.design.DesignRequest;
import org.camber.core.fit.Catalog;
import org.camber.core.shared.text.Words;
import org.camber.doe.Design;
import org.camber.doe.Designer;
import org.camber.io.TableFiles;
import org.camber.io.shared.files.FileKind;
import org.camber.project.shared.files.Renames;
import org.camber.project.shared.sheet.Sheet;
import org.camber.project.shared.sheet.SheetFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camber design}: plans the runs of an experiment. */
@Command(
        name = "design",
        description = "Plan the runs of an experiment, as CSV in random order.",
        sortOptions = false,
        customSynopsis = "camber design [KIND] --factor 'T_f=480..560'... [OPTIONS]",
        footer = {
            "",
            "Without a kind, it lists the designs that --runs can afford, the recommended one first.",
            "",
            "Examples:",
            "  camber design --factor T_f=480..560 --factor n_c=40..50 --runs 14",
            "  camber design central-composite --factor 'T_f [°C]=480..560 step 5' --factor n_c=40..50 \\",
            "      --alpha face-centred --response 'beta [°]' --out runs.xlsx",
            "  camber design i-optimal --factor a=0..10 --factor b=0..10 --factor steel=A,B \\",
            "      --limit 'a + b <= 15' --runs 16"
        })
public final class DesignCommand extends CamberCommand {
    @Parameters(
            paramLabel = "KIND",
            arity = "0..1",
            completionCandidates = Kinds.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String kind;

    @Option(
            names = "--factor",
            order = 1,
            required = true,
            paramLabel = "FACTOR",
            description =
                    "'T_f=480..560', 'T_f [°C]=480..560 step 5', 'c=0.001..10 log', 't=2,4,8' or 'steel=A,B'. Repeatable.")
    private List<String> factors;

    @Option(
            names = "--response",
            order = 2,
            split = ",",
            paramLabel = "Y",
            description = "An empty column to fill in. Repeatable.")
    private List<String> responses = new ArrayList<>();

    @Option(
            names = "--runs",
            order = 3,
            paramLabel = "N",
            description = "The number of runs, before centre points and replicates.")
    private Integer runs;

    @Option(
            names = {"--center", "--centre"},
            order = 4,
            paramLabel = "N",
            description = "Centre points; by default as the kind is published.")
    private Integer centre;

    @Option(names = "--replicates", order = 5, paramLabel = "N", description = "How often the whole design is run.")
    private int replicates = 1;

    @Option(
            names = "--blocks",
            order = 6,
            paramLabel = "N",
            description = "Days or batches over which the runs are spread.")
    private int blocks = 1;

    @Option(
            names = "--seed",
            order = 7,
            paramLabel = "S",
            description = "Decides the run order and all else that is random; by default 1.")
    private long seed = 1;

    @Mixin
    private DesignRegionOptions region = new DesignRegionOptions();

    @Mixin
    private DesignKindOptions kindOptions = new DesignKindOptions();

    @Option(
            names = "--out",
            order = 900,
            paramLabel = "FILE",
            description = "Save the table as a new .xlsx or .csv file, with its columns' roles beside it.")
    private Path file;

    @Option(names = "--json", order = 901, description = "Print JSON, with efficiency, correlations and aliases.")
    private boolean json;

    @Mixin
    private TableOptions reading = new TableOptions();

    /** The kinds' ids, for the help. */
    static final class Kinds extends CatalogIds {
        @Override
        Stream<String> in(Catalog installed) {
            return installed.designs().stream().map(DesignKind::id);
        }
    }

    @Override
    public Integer call() {
        Designer designer = new Designer(catalog());
        DesignRequest request = request();
        if (kind == null) {
            if (runs == null || file != null) {
                throw new InputException("Name a kind of design: "
                        + Words.list(
                                catalog().designs().stream().map(DesignKind::id).toList(), "or")
                        + ". For a recommendation, give only the factors and the --runs that you can afford.");
            }
            List<Designer.Proposal> proposals = designer.recommend(request, runs);
            out().print(json ? DesignOutput.json(proposals) + "\n" : DesignOutput.text(proposals));
            return ExitStatus.OK;
        }
        if (file != null && (Files.exists(file) || Files.exists(FileKind.COLUMNS.beside(file)))) {
            throw OutputFiles.mayHoldWork(Files.exists(file) ? file : FileKind.COLUMNS.beside(file));
        }
        if (file != null && Renames.sharesColumns(file, catalog())) {
            throw new InputException("Another table there is named like " + file
                    + ", and would take its columns' roles. Choose another name.");
        }
        Design design = watch(progress -> designer.plan(kind, request, progress));
        if (file != null) {
            SheetFiles.write(Sheet.of(design, request.region()), file, catalog());
        }
        if (json) {
            out().println(DesignOutput.json(design));
        } else if (file == null) {
            TableFiles.writeCsv(design.table(), out());
            tell(DesignOutput.summary(design));
        } else {
            DesignOutput.summary(design).forEach(out()::println);
            out().println("Saved as " + file + ".");
        }
        warn(design.warnings());
        return ExitStatus.OK;
    }

    private DesignRequest request() {
        DesignRequest request = DesignRequest.of(
                        factors.stream().map(DesignFactor::parse).toList())
                .withResponses(responses)
                .withReplicates(replicates)
                .withBlocks(blocks)
                .withSeed(seed);
        request = runs == null ? request : request.withRuns(runs);
        request = centre == null ? request : request.withCentrePoints(centre);
        return kindOptions.applyTo(
                region.applyTo(request), table -> reading.read(table, err()).table());
    }
}
