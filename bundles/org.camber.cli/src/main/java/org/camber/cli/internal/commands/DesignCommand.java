package org.camber.cli.internal.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.cli.internal.options.DesignKindOptions;
import org.camber.cli.internal.options.DesignRegionOptions;
import org.camber.cli.internal.options.DesignTableOptions;
import org.camber.cli.internal.options.PowerOptions;
import org.camber.cli.internal.options.TableOptions;
import org.camber.cli.internal.output.DesignOutput;
import org.camber.cli.internal.output.OutputFiles;
import org.camber.core.InputException;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignKind;
import org.camber.core.design.DesignRequest;
import org.camber.core.fit.Catalog;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Table;
import org.camber.doe.Design;
import org.camber.doe.Designer;
import org.camber.doe.EffectSize;
import org.camber.doe.Power;
import org.camber.doe.Recommendation;
import org.camber.doe.shared.FollowUpKind;
import org.camber.doe.shared.wording.DesignWording;
import org.camber.doe.shared.wording.PowerWording;
import org.camber.io.TableFiles;
import org.camber.io.shared.files.FileKind;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.ProjectTable;
import org.camber.project.shared.files.Renames;
import org.camber.project.shared.sheet.Sheet;
import org.camber.project.shared.sheet.SheetFiles;
import org.camber.project.shared.sheet.TablePlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camber design}: plans the runs of an experiment. */
@Command(
        name = "design",
        description = "Plan the runs of an experiment, as CSV in random order.",
        sortOptions = false,
        customSynopsis = {
            "camber design [KIND] --factor 'T_f=480..560'... [OPTIONS]",
            "       camber design --fold-over TABLE | --add-axial TABLE [OPTIONS]"
        },
        footer = {
            "",
            "Without a kind, it lists the designs that --runs can afford, the recommended one first.",
            "",
            "Examples:",
            "  camber design --factor T_f=480..560 --factor n_c=40..50 --runs 14",
            "  camber design central-composite --factor 'T_f [°C]=480..560 step 5' --factor n_c=40..50 \\",
            "      --alpha face-centred --response 'beta [°]' --out runs.xlsx",
            "  camber design i-optimal --factor a=0..10 --factor b=0..10 --factor steel=A,B \\",
            "      --limit 'a + b <= 15' --runs 16",
            "  camber design L9 --factor a=0..10 --factor b=1,2,4 --factor steel=A,B,C --effect-size 2",
            "  camber design --fold-over runs.xlsx --append"
        })
public final class DesignCommand extends CamberCommand {
    @Parameters(
            paramLabel = "KIND",
            arity = "0..1",
            completionCandidates = Kinds.class,
            description = "One of ${COMPLETION-CANDIDATES}; or an orthogonal array, such as L18.")
    private String kind;

    @Option(
            names = "--factor",
            order = 1,
            paramLabel = "FACTOR",
            description =
                    "'T_f=480..560', 'T_f [°C]=480..560 step 5', 'c=0.001..10 log', 't=2,4,8' or 'steel=A,B'. Repeatable.")
    private List<String> factors = new ArrayList<>();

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

    @Mixin
    private DesignTableOptions made = new DesignTableOptions();

    @Mixin
    private PowerOptions powerOptions = new PowerOptions();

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
        Optional<EffectSize> effect = powerOptions.effectSize();
        Optional<ProjectTable> read = made.table().map(table -> reading.read(table, err()));
        Optional<TablePlan> earlier = read.map(table -> TablePlan.of(
                table,
                responses.stream()
                        .filter(name -> table.table().find(name).isPresent())
                        .toList()));
        DesignRequest request = request(earlier);
        Optional<String> id =
                made.kind(Optional.ofNullable(kind).map(name -> namesArray() ? "orthogonal-array" : name));
        if (id.isEmpty()) {
            recommend(request, effect);
            return ExitStatus.OK;
        }
        checkFile();
        Designer designer = new Designer(catalog());
        Design design = watch(progress -> designer.plan(id.get(), request, progress));
        DesignKind planned = catalog().design(id.get());
        // The runs of an optimal design are shown apart from the table's, unless they are to go into it.
        Optional<TablePlan> longer = earlier.filter(any -> planned instanceof FollowUpKind || made.appends())
                .map(plan -> plan.plus(planned, design));
        Optional<Power> power = effect.map(size -> watch(progress -> earlier.map(
                        plan -> plan.plus(planned, design).power(designer, request, design, size, progress))
                .orElseGet(() -> designer.power(id.get(), request, design, size, progress))));
        List<String> summary = new ArrayList<>(DesignOutput.summary(design));
        power.map(PowerWording::lines).ifPresent(summary::addAll);
        if (file != null) {
            SheetFiles.write(
                    longer.map(TablePlan::sheet).orElseGet(() -> Sheet.of(design, request.region())), file, catalog());
            summary.add("Saved as " + file
                    + made.table()
                            .filter(any -> longer.isPresent())
                            .map(table -> ", after the runs of " + table)
                            .orElse("")
                    + ".");
        } else if (made.appends()) {
            summary.add(append(read.orElseThrow(), earlier.orElseThrow().additions(planned, design)));
        } else if (longer.isPresent()) {
            summary.add("To add them to " + made.table().orElseThrow()
                    + ", give --append. That numbers the blocks of the old runs too.");
        }
        print(
                design,
                longer.map(plan -> plan.lastRows(design.table().rowCount())).orElse(design.table()),
                power,
                summary);
        return ExitStatus.OK;
    }

    private boolean namesArray() {
        return kind != null
                && kind.matches("(?i)L\\d+")
                && catalog().designs().stream().noneMatch(other -> other.id().equals(kind));
    }

    private void recommend(DesignRequest request, Optional<EffectSize> effect) {
        if (runs == null || file != null || made.appends()) {
            throw new InputException("Name a kind of design: "
                    + Words.list(
                            catalog().designs().stream().map(DesignKind::id).toList(), "or")
                    + ". For a recommendation, give only the factors and the --runs that you can afford.");
        }
        Designer designer = new Designer(catalog());
        if (effect.isPresent()) {
            Recommendation found = watch(progress -> designer.recommend(request, runs, effect.get(), progress));
            out().print(json ? DesignOutput.json(found) + "\n" : DesignOutput.text(found));
        } else {
            List<Designer.Proposal> proposals = designer.recommend(request, runs);
            out().print(json ? DesignOutput.json(proposals) + "\n" : DesignOutput.text(proposals));
        }
    }

    private void checkFile() {
        if (file == null) {
            return;
        }
        if (made.appends()) {
            throw new InputException(
                    "--append adds the runs to their table, and --out saves a new one. Give only one of them.");
        }
        if (Files.exists(file) || Files.exists(FileKind.COLUMNS.beside(file))) {
            throw OutputFiles.mayHoldWork(Files.exists(file) ? file : FileKind.COLUMNS.beside(file));
        }
        if (Renames.sharesColumns(file, catalog())) {
            throw new InputException("Another table there is named like " + file
                    + ", and would take its columns' roles. Choose another name.");
        }
    }

    /** Returns what to tell the user. */
    private String append(ProjectTable read, Table added) {
        Path table = made.table().orElseThrow();
        Optional<Path> original = SheetFiles.append(
                new Project(table.toAbsolutePath().getParent(), catalog()), table.toAbsolutePath(), read, added);
        return "Added " + Words.count(added.rowCount(), "run") + " to " + table + "."
                + original.map(copy -> " It is now a plain table; " + copy.getFileName() + " keeps it as it was.")
                        .orElse("");
    }

    private void print(Design design, Table shown, Optional<Power> power, List<String> summary) {
        if (json) {
            out().println(DesignOutput.json(design, shown, power));
        } else if (file == null && !made.appends()) {
            TableFiles.writeCsv(shown, out());
            tell(summary);
        } else {
            summary.forEach(out()::println);
        }
        warn(DesignOutput.warnings(design, power));
    }

    private DesignRequest request(Optional<TablePlan> earlier) {
        DesignRequest request = factors(earlier)
                .withResponses(responses)
                .withReplicates(replicates)
                .withBlocks(blocks)
                .withSeed(seed);
        request = runs == null ? request : request.withRuns(runs);
        request = centre == null ? request : request.withCentrePoints(centre);
        request = made.applyTo(kindOptions.applyTo(region.applyTo(request)));
        request = namesArray() ? request.withOption("array", kind) : request;
        return earlier.isEmpty()
                ? request
                : request.withExisting(earlier.get().sheet().table());
    }

    private DesignRequest factors(Optional<TablePlan> earlier) {
        if (!factors.isEmpty()) {
            return DesignRequest.of(factors.stream().map(DesignFactor::parse).toList());
        }
        DesignRequest read = earlier.map(TablePlan::request)
                .orElseThrow(
                        () -> new InputException(
                                "Name each factor with --factor, as in --factor T_f=480..560. Or name a table of runs with --augment, --fold-over or --add-axial."));
        tell(List.of("The table's factors: "
                + read.factors().stream().map(DesignWording::factor).collect(Collectors.joining("; "))
                + ". For others, give --factor."));
        return read;
    }
}
