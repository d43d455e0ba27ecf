package org.camber.cli.internal.options;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.camber.cli.internal.output.FlagRemedies;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.io.ReadOptions;
import org.camber.io.Reading;
import org.camber.project.shared.files.ColumnsFile;
import org.camber.project.shared.files.ProjectTable;
import org.camber.project.shared.files.ReadSetting;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options with which every command that reads a table overrides the reader's guesses. */
public final class TableOptions {
    /** In the help, these options follow the command's own. */
    private static final int LAST = 1000;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--sheet",
            order = LAST,
            paramLabel = "SHEET",
            description = "The workbook's sheet, by name or number.")
    private String sheet;

    @Option(
            names = "--delimiter",
            order = LAST + 1,
            paramLabel = "MARK",
            description = "What parts the cells: comma, semicolon, tab, space, or any character.")
    private String delimiter;

    @Option(
            names = "--decimal",
            order = LAST + 2,
            paramLabel = "MARK",
            description = "The decimal mark: point or comma.")
    private String decimal;

    @Option(
            names = "--encoding",
            order = LAST + 3,
            paramLabel = "NAME",
            description = "The text's encoding, such as utf-8 or windows-1250.")
    private String encoding;

    @Option(
            names = "--header-line",
            order = LAST + 4,
            paramLabel = "N",
            description = "The line with the columns' names; 0 for none.")
    private Integer headerLine;

    @Option(
            names = "--units-line",
            order = LAST + 5,
            paramLabel = "N",
            description = "The line with the units; 0 for none.")
    private Integer unitsLine;

    @Option(names = "--last-line", order = LAST + 6, paramLabel = "N", description = "The table's last line.")
    private Integer lastLine;

    @Option(
            names = "--missing",
            order = LAST + 7,
            paramLabel = "MARK",
            description = "A word or number that means a missing value. Repeatable.")
    private List<String> missing = new ArrayList<>();

    @Option(
            names = "--number-columns",
            order = LAST + 8,
            split = ",",
            paramLabel = "NAME",
            description = "Columns to read as numbers.")
    private List<String> numberColumns = new ArrayList<>();

    @Option(
            names = "--text-columns",
            order = LAST + 9,
            split = ",",
            paramLabel = "NAME",
            description = "Columns to read as text, or as categories.")
    private List<String> textColumns = new ArrayList<>();

    @Option(names = "--transpose", order = LAST + 10, description = "Each run is a column of the file.")
    private boolean transpose;

    @Option(
            names = "--stack",
            order = LAST + 11,
            paramLabel = "A,B",
            description = "Columns to put under each other, as in 'Trial 1,Trial 2', or the name that they share.")
    private String stack;

    @Option(
            names = "--stack-into",
            order = LAST + 12,
            paramLabel = "Y",
            description = "The name of the column that they make.")
    private String stackInto;

    @Option(
            names = "--stack-by",
            order = LAST + 13,
            paramLabel = "NAME",
            description = "The input whose levels they are; or 'repeat'.")
    private String stackBy;

    /** Reads the table in the shape that the responses' names show, each of which may be a list with commas. */
    public ProjectTable read(Path file, List<String> responses, PrintWriter err) {
        List<String> names = responses.stream()
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        return read(file, options -> options.withResponses(names), err);
    }

    /** Reads the table, and prints the warnings. */
    public ProjectTable read(Path file, PrintWriter err) {
        return read(file, UnaryOperator.identity(), err);
    }

    /** Reads a model's table as it was read for the fit, unless these options say otherwise. */
    public ProjectTable read(Path file, Model model, PrintWriter err) {
        return read(file, ProjectTable.asReadFor(model), err);
    }

    /** Reads the table with some options changed, before these are applied. */
    public ProjectTable read(Path file, UnaryOperator<ReadOptions> first, PrintWriter err) {
        ProjectTable table = ProjectTable.read(
                file, stored -> override(first.apply(stored)), CatalogSource.of(command), Progress.NONE);
        warn(table.reading(), err);
        return table;
    }

    /** A model that remembers these options and the table's shape, so that its table is read alike later. */
    public Model recordedIn(Model model, ProjectTable table) {
        ColumnsFile columns = table.columns();
        ReadOptions used = override(columns.reading());
        for (ReadSetting setting : ReadSetting.RESHAPING) {
            Optional<String> decided = setting.in(table.reading().decided());
            used = decided.isPresent() ? setting.set(used, decided.get()) : used;
        }
        return model.withProvenance(model.provenance().withReading(columns.differences(used)));
    }

    public ProjectTable readQuietly(Path file) {
        return ProjectTable.read(file, this::override, CatalogSource.of(command), Progress.NONE);
    }

    public static void warn(Reading reading, PrintWriter err) {
        FlagRemedies.WORDING.texts(reading.warningMessages()).forEach(warning -> err.println("warning: " + warning));
        err.flush();
    }

    private ReadOptions override(ReadOptions stored) {
        ReadOptions options = missing.isEmpty() ? stored : stored.withMissingMarks(missing);
        options = sheet == null ? options : options.withSheet(sheet);
        options = delimiter == null ? options : ReadSetting.DELIMITER.set(options, delimiter);
        options = decimal == null ? options : ReadSetting.DECIMAL.set(options, decimal);
        options = encoding == null ? options : ReadSetting.ENCODING.set(options, encoding);
        options = headerLine == null ? options : options.withHeaderLine(headerLine);
        options = unitsLine == null ? options : options.withUnitsLine(unitsLine);
        options = lastLine == null ? options : options.withLastLine(lastLine);
        options = transpose ? options.withTransposed(true) : options;
        options = stack == null ? options : ReadSetting.STACK.set(options, stack);
        options = stackInto == null ? options : ReadSetting.STACK_INTO.set(options, stackInto);
        options = stackBy == null ? options : ReadSetting.STACK_BY.set(options, stackBy);
        for (String column : numberColumns) {
            options = options.withColumnType(column, ReadOptions.ColumnType.NUMBER);
        }
        for (String column : textColumns) {
            if (numberColumns.contains(column)) {
                throw new InputException(
                        "'" + column + "' is in both --number-columns and --text-columns. Leave it out of one.");
            }
            options = options.withColumnType(column, ReadOptions.ColumnType.TEXT);
        }
        return options;
    }
}
