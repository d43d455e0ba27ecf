package org.camber.ui.data.internal.wizards;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.io.ReadOptions;
import org.camber.io.Reading;
import org.camber.project.shared.files.FieldRemedies;
import org.camber.project.shared.files.ReadSetting;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The options for reading a file. Each field shows Camber's guess until the user sets it. */
final class ReadingForm {
    private static final int ENCODING_EXTRA_WIDTH = 24;

    private static final String GUESS = "Empty the field to let Camber guess.";
    private static final Map<ReadSetting, List<String>> USUAL = Map.of(
            ReadSetting.ENCODING,
            List.of(
                    "utf-8",
                    "utf-16",
                    "windows-1252",
                    "windows-1250",
                    "windows-1251",
                    "windows-1254",
                    "gbk",
                    "x-windows-950",
                    "windows-31j",
                    "x-windows-949",
                    "cp850"),
            ReadSetting.DELIMITER,
            List.of("comma", "semicolon", "tab", "space", "|"),
            ReadSetting.DECIMAL,
            List.of("point", "comma"),
            ReadSetting.HEADER_LINE,
            List.of("0", "1", "2", "3"),
            ReadSetting.UNITS_LINE,
            List.of("0", "2", "3", "4"),
            ReadSetting.STACK_BY,
            List.of("repeat", "level"));

    private final Map<ReadSetting, Combo> fields = new EnumMap<>(ReadSetting.class);
    private final Map<ReadSetting, String> given = new EnumMap<>(ReadSetting.class);
    private final Text missing;
    private final Button transposed;
    private boolean showing;

    ReadingForm(Composite parent, Runnable changed) {
        Composite grid = Widgets.wide(Widgets.grid(parent, 8));
        Stream.of(ReadSetting.values())
                .filter(setting -> !ReadSetting.RESHAPING.contains(setting))
                .forEach(setting -> addField(grid, setting, changed));
        Widgets.caption(grid, FieldRemedies.MISSING_VALUES);
        missing = Widgets.field(grid, "as in -999; none");
        missing.setToolTipText(
                "Further words or numbers that stand for a missing value, with semicolons between them.");
        missing.addListener(SWT.Modify, event -> changed.run());
        transposed = Widgets.check(grid, ReadSetting.TRANSPOSE.label(), false, checked -> {
            // Lines now count something else.
            List.of(ReadSetting.HEADER_LINE, ReadSetting.UNITS_LINE, ReadSetting.LAST_LINE)
                    .forEach(given::remove);
            changed.run();
        });
        transposed.setToolTipText("Each run is a column of the file, and the names stand at the left.");
        GridDataFactory.swtDefaults().span(2, 1).applyTo(transposed);
        Stream.of(ReadSetting.STACK, ReadSetting.STACK_INTO, ReadSetting.STACK_BY)
                .forEach(setting -> addField(grid, setting, changed));
    }

    private void addField(Composite grid, ReadSetting setting, Runnable changed) {
        Widgets.caption(grid, setting.label());
        Combo field = Widgets.elastic(new Combo(grid, SWT.DROP_DOWN));
        if (setting == ReadSetting.ENCODING) {
            // Only the last digit tells one code page from another.
            ((GridData) field.getLayoutData()).widthHint += ENCODING_EXTRA_WIDTH;
        }
        field.setItems(USUAL.getOrDefault(setting, List.of()).toArray(String[]::new));
        field.setToolTipText(
                switch (setting) {
                    case HEADER_LINE, UNITS_LINE -> GUESS + " 0 means that there is none.";
                    case STACK ->
                        "Columns to put under each other, with commas between them; or the name that they share, as Trial for Trial 1 and Trial 2.";
                    case STACK_INTO -> "The name of the column that they make. " + GUESS;
                    case STACK_BY -> "The input whose levels they are, or 'repeat' for repeats of one run. " + GUESS;
                    default -> GUESS;
                });
        field.addListener(SWT.Modify, event -> {
            if (!showing) {
                given.put(setting, field.getText());
                changed.run();
            }
        });
        fields.put(setting, field);
    }

    /** Forgets what the user has set, as for another file. */
    void reset() {
        given.clear();
        transposed.setSelection(false);
    }

    /**
     * What the user has set.
     *
     * @throws InputException if a field holds what it does not take
     */
    ReadOptions options() {
        ReadOptions options =
                ReadOptions.NONE.withMissingMarks(Stream.of(missing.getText().split(";", -1))
                        .map(String::strip)
                        .filter(mark -> !mark.isEmpty())
                        .toList());
        for (Map.Entry<ReadSetting, String> entry : given.entrySet()) {
            options = entry.getValue().isBlank()
                    ? options
                    : entry.getKey().set(options, entry.getValue().strip());
        }
        return options.withTransposed(transposed.getSelection());
    }

    /** Shows the guesses of a reading, but not in the field that the user is typing in. */
    void show(Reading reading) {
        showing = true;
        boolean workbook = !reading.sheets().isEmpty();
        fields.forEach((setting, field) -> {
            if (setting == ReadSetting.SHEET && !List.of(field.getItems()).equals(reading.sheets())) {
                field.setItems(reading.sheets().toArray(String[]::new));
            }
            if (!field.isFocusControl()) {
                field.setText(setting.in(reading.decided()).orElse(""));
            }
            field.setEnabled(
                    setting == ReadSetting.SHEET
                            ? workbook
                            : !workbook || (setting != ReadSetting.ENCODING && setting != ReadSetting.DELIMITER));
        });
        showing = false;
    }
}
