package org.camber.cli.internal.commands;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.cli.internal.options.CatalogSource;
import org.camber.cli.internal.options.TableOptions;
import org.camber.cli.internal.output.FlagRemedies;
import org.camber.cli.internal.output.OutputFiles;
import org.camber.core.shared.cells.CellMeaning;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.io.ReadOptions;
import org.camber.io.Reading;
import org.camber.io.TableFiles;
import org.camber.project.shared.files.ReadSetting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code camber table}: shows how a file is read. */
@Command(
        name = "table",
        header = "Show how a file is read, as clean CSV.",
        description = "The table goes to standard output, and what was decided to standard error.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  camber table runs.csv",
            "  camber table trials.xlsx --sheet March --out runs.csv",
            "  camber table rig.log --header-line 12 --decimal comma --missing=-999 --json"
        })
public final class TableCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A text file, an XLSX workbook, or a file of a plug-in's format.")
    private Path file;

    @Option(names = "--json", description = "Print the columns and the decisions as JSON, instead of the table.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Save the table as a new .csv or .xlsx file, instead of printing it.")
    private Path target;

    @Mixin
    private TableOptions options;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (target != null && target.toFile().length() > 0) {
            throw OutputFiles.mayHoldWork(target);
        }
        Reading reading = options.readQuietly(file).reading();
        if (target != null) {
            TableFiles.write(reading.table(), target, CatalogSource.of(spec));
        }
        if (json) {
            out.println(json(reading));
        } else {
            if (target == null) {
                TableFiles.writeCsv(reading.table(), out);
            }
            describe(reading, err);
        }
        TableOptions.warn(reading, err);
        return ExitStatus.OK;
    }

    private static void describe(Reading reading, PrintWriter err) {
        Table table = reading.table();
        String decisions = decisions(reading.decided()).entrySet().stream()
                .map(entry -> "--" + entry.getKey().replace('_', '-')
                        + (entry.getValue() instanceof Boolean
                                ? ""
                                : " " + FlagRemedies.shellWord(entry.getValue().toString())))
                .collect(Collectors.joining(" "));
        err.println("Read " + Words.count(table.rowCount(), "row") + " of "
                + Words.count(table.columns().size(), "column")
                + (decisions.isEmpty() ? "" : ", as with " + decisions));
        for (String kind : List.of("Numbers", "Text", "Dates")) {
            List<String> names = table.columns().stream()
                    .filter(column -> kind(column).equals(kind))
                    .map(column -> column.label() + gaps(column))
                    .toList();
            if (!names.isEmpty()) {
                err.println(kind + ": " + Words.list(names));
            }
        }
        FlagRemedies.WORDING.texts(reading.noteMessages()).forEach(err::println);
    }

    /** " (2 limits, 1 missing)", or nothing for a column that has a value in every row. */
    private static String gaps(Column column) {
        boolean numbers = column instanceof NumberColumn;
        int limits = numbers ? CellMeaning.LIMIT.rowsIn(column).length : 0;
        int failed = numbers ? CellMeaning.FAILURE.rowsIn(column).length : 0;
        int missing = column.missingCount() - limits - failed;
        String counts = Stream.of(Words.count(limits, "limit"), failed + " failed", missing + " missing")
                .filter(count -> !count.startsWith("0 "))
                .collect(Collectors.joining(", "));
        return counts.isEmpty() ? "" : " (" + counts + ")";
    }

    private static String kind(Column column) {
        return column instanceof TextColumn text ? (text.holdsDates() ? "Dates" : "Text") : "Numbers";
    }

    /** Each decision under the name of the option that overrides it. */
    private static Map<String, Object> decisions(ReadOptions decided) {
        Map<String, Object> decisions = new LinkedHashMap<>();
        for (ReadSetting setting :
                List.of(ReadSetting.SHEET, ReadSetting.ENCODING, ReadSetting.DELIMITER, ReadSetting.DECIMAL)) {
            setting.in(decided).ifPresent(value -> decisions.put(setting.key(), value));
        }
        decided.headerLine().ifPresent(line -> decisions.put("header_line", line));
        decided.unitsLine().ifPresent(line -> decisions.put("units_line", line));
        decided.lastLine().ifPresent(line -> decisions.put("last_line", line));
        for (ReadSetting setting : ReadSetting.RESHAPING) {
            setting.in(decided)
                    .ifPresent(value -> decisions.put(
                            setting.key().replace('-', '_'), setting == ReadSetting.TRANSPOSE ? true : value));
        }
        return decisions;
    }

    private static JsonObject json(Reading reading) {
        Table table = reading.table();
        JsonArray columns = new JsonArray();
        table.columns().forEach(column -> columns.add(json(column, table)));
        JsonObject json = new JsonObject();
        json.addProperty("rows", table.rowCount());
        json.add("columns", columns);
        Gson gson = new Gson();
        json.add("reading", gson.toJsonTree(decisions(reading.decided())));
        json.add("sheets", gson.toJsonTree(reading.sheets()));
        json.add("notes", gson.toJsonTree(FlagRemedies.WORDING.texts(reading.noteMessages())));
        json.add("warnings", gson.toJsonTree(FlagRemedies.WORDING.texts(reading.warningMessages())));
        return json;
    }

    private static JsonObject json(Column column, Table table) {
        JsonObject json = new JsonObject();
        json.addProperty("name", column.name());
        json.addProperty("unit", column.unit());
        json.addProperty("type", column instanceof NumberColumn ? "number" : "text");
        json.addProperty("missing", column.missingCount());
        if (column instanceof TextColumn text) {
            json.addProperty("dates", text.holdsDates());
        } else if (column instanceof NumberColumn numbers) {
            JsonArray unreadable = new JsonArray();
            IntStream.range(0, numbers.size()).filter(numbers::isUnreadable).forEach(row -> {
                JsonObject cell = new JsonObject();
                cell.addProperty("line", table.line(row));
                cell.addProperty("text", numbers.text(row));

                unreadable.add(cell);
            });
            json.add("unreadable", unreadable);
        }
        return json;
    }
}
