package org.camber.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.camber.cli.internal.options.TableOptions;
import org.camber.core.InputException;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.shared.binding.LevelNames;
import org.camber.core.table.Table;
import org.camber.effects.ambiguity.Ambiguities;
import org.camber.io.ReadOptions;
import org.camber.io.TableFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camber predict}: evaluates a saved model at a table's settings. */
@Command(
        name = "predict",
        description = "Predict the response for each row of a table, as CSV.",
        sortOptions = false,
        customSynopsis = "camber predict MODEL TABLE [OPTIONS]",
        footer = {
            "",
            "Examples:",
            "  camber predict beta.model settings.csv",
            "  camber predict beta.model settings.csv --interval 0.95 > predictions.csv",
            "  camber predict life.model settings.csv --quantile 0.1 --quantile 0.5"
        })
public final class PredictCommand extends CamberCommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A file that 'camber fit' saved.")
    private Path modelFile;

    @Parameters(index = "1", paramLabel = "TABLE", description = "The settings, with a column for each input.")
    private Path tableFile;

    @Option(
            names = "--interval",
            order = 1,
            paramLabel = "LEVEL",
            description = "Add the interval in which one new run falls with this probability, such as 0.95.")
    private Double level;

    @Option(names = "--mean", order = 2, description = "Make the interval one for the mean of many runs.")
    private boolean mean;

    @Option(
            names = "--quantile",
            order = 3,
            paramLabel = "Q",
            description =
                    "Add the value that this share of single runs stays at or below: 0.5 for the median, 0.1 for a B10 life. Repeatable.")
    private List<Double> quantiles = new ArrayList<>();

    @Mixin
    private TableOptions reading = new TableOptions();

    @Override
    public Integer call() throws IOException {
        if (mean && level == null) {
            throw new InputException("--mean goes with --interval, as in --interval 0.95 --mean.");
        }
        Model model = open(modelFile);
        warnIfOfFirstRelease(modelFile, model);
        // The inputs of a model of the first release have the names that it gave to columns.
        boolean former = model.provenance().otherColumns().isEmpty();
        Table settings = reading.read(
                        tableFile,
                        options -> withLevelsAsText(model, former ? options.withFirstReleaseLayout(true) : options),
                        err())
                .table();
        Predictions predictions = level == null
                ? Predictions.of(model, settings, quantiles)
                : Predictions.of(
                        model, settings, mean ? Predictions.Band.MEAN : Predictions.Band.NEW_RUN, level, quantiles);
        TableFiles.writeCsv(predictions.table(), out());
        warn(predictions.warnings());
        warn(Ambiguities.of(model).warnings());
        return ExitStatus.OK;
    }

    /** Levels such as 1.1 and 1.10 would be one if they were read as numbers. */
    private static ReadOptions withLevelsAsText(Model model, ReadOptions options) {
        ReadOptions changed = options;
        for (Factor input : model.domain().inputs()) {
            if (input instanceof Factor.Categorical factor
                    && factor.levels().stream()
                            .anyMatch(level -> LevelNames.isAmbiguousAsNumber(
                                    level, factor.levels(), model.provenance().similarLevels(factor.name())))) {
                changed = changed.withColumnType(factor.name(), ReadOptions.ColumnType.TEXT);
            }
        }
        return changed;
    }
}
