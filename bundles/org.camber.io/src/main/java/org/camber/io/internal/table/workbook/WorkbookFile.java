package org.camber.io.internal.table.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.text.Names;
import org.camber.io.ReadOptions;
import org.camber.io.Reading;
import org.camber.io.internal.table.columns.TableInterpreter;
import org.camber.io.internal.table.layout.ColumnHeading;
import org.camber.io.internal.table.layout.RowBlock;

/** Opens a workbook and chooses its sheet. */
public final class WorkbookFile {
    private WorkbookFile() {}

    /** Whether a file that starts with these bytes, one for each character, is a container that may hold a workbook. */
    public static boolean mayStartWith(String start) {
        return start.startsWith("PK\3\4") || start.startsWith("PK\5\6") || isCompound(start);
    }

    /** Reads a file of which {@link #mayStartWith} holds. */
    public static Reading read(Path file, String start, ReadOptions options, Progress progress) throws IOException {
        if (options.delimiter().isPresent() || options.encoding().isPresent()) {
            throw new InputException(StructuredMessage.of(
                    "It is a workbook, which has no delimiter or encoding.",
                    Remedy.clear(Setting.DELIMITER, Setting.ENCODING)));
        }
        if (isCompound(start)) {
            return read(XlsParser.sheets(file, progress), options, progress);
        }
        try (WorkbookArchive archive = WorkbookArchive.open(file, progress)) {
            return read(
                    archive.has(OdsParser.CONTENT) ? OdsSheet.in(archive) : XlsxSheet.in(archive), options, progress);
        }
    }

    /** Microsoft's container from before 2007, in which it also wraps any workbook with a password. */
    private static boolean isCompound(String start) {
        return start.startsWith("\u00d0\u00cf\u0011\u00e0");
    }

    private static Reading read(List<? extends StoredSheet> sheets, ReadOptions options, Progress progress)
            throws IOException {
        List<String> names = sheets.stream().map(StoredSheet::name).toList();
        List<? extends StoredSheet> candidates = options.sheet().isPresent()
                ? List.of(sheets.get(index(options.sheet().get(), names)))
                : sheets.stream().filter(StoredSheet::visible).toList();
        List<SheetSource> sources = new ArrayList<>();
        for (StoredSheet sheet : candidates.isEmpty() ? sheets : candidates) {
            sources.add(new SheetSource(sheet, options.headerLine().orElse(1)));
        }
        return TableInterpreter.read(choose(sources), names, options, progress);
    }

    private static int index(String wanted, List<String> names) {
        List<ColumnHeading> sheets =
                names.stream().map(name -> new ColumnHeading(name, "")).toList();
        if (wanted.matches("\\d{1,6}") && !names.contains(wanted)) {
            int number = Integer.parseInt(wanted);
            if (number >= 1 && number <= names.size()) {
                return number - 1;
            }
        }
        return sheets.indexOf(Names.get(wanted, sheets, "sheet"));
    }

    /** The first visible sheet with a table of numbers; failing that, the fullest. */
    private static SheetSource choose(List<SheetSource> sources) {
        List<SheetSource> tables =
                sources.stream().filter(source -> values(source, 2) > 0).toList();
        SheetSource chosen = tables.stream()
                .findFirst()
                .or(() -> sources.stream()
                        .max(Comparator.comparingInt((SheetSource source) -> values(source, 1))
                                .thenComparingInt(source -> source.sample().size())))
                .orElseThrow(() -> new InputException("The workbook has no sheets. Save the table again."));
        chosen.setOtherSheets(sources.stream()
                .filter(source -> !source.equals(chosen) && values(source, 1) > 0)
                .map(SheetSource::name)
                .toList());
        return chosen;
    }

    /** The size of the largest block with several rows and at least so many columns of values. */
    private static int values(SheetSource source, int columns) {
        return RowBlock.split(source.sample()).stream()
                .filter(block -> block.rows().size() > 1 && block.valued().cardinality() >= columns)
                .mapToInt(RowBlock::size)
                .max()
                .orElse(0);
    }
}
