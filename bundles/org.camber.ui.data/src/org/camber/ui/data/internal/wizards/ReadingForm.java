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
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The options for reading a file. Each field shows Camber's guess until the user sets it. */
final class ReadingForm {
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
            ReadSetting.DELIMITER, List.of("comma", "semicolon", "tab", "space", "|"),
            ReadSetting.DECIMAL, List.of("point", "comma"),
            ReadSetting.HEADER_LINE, List.of("0", "1", "2", "3"),
            ReadSetting.UNITS_LINE, List.of("0", "2", "3", "4"));

    private final Map<ReadSetting, Combo> fields = new EnumMap<>(ReadSetting.class);
    private final Map<ReadSetting, String> given = new EnumMap<>(ReadSetting.class);
    private final Text missing;
    private boolean showing;

    ReadingForm(Composite parent, Runnable changed) {
        Composite grid = Widgets.wide(Widgets.grid(parent, 8));
        for (ReadSetting setting : ReadSetting.values()) {
            Widgets.caption(grid, setting.label());
            Combo field = Widgets.elastic(new Combo(grid, SWT.DROP_DOWN));
            field.setItems(USUAL.getOrDefault(setting, List.of()).toArray(String[]::new));
            field.setToolTipText("Empty the field to let Camber guess."
                    + (setting == ReadSetting.HEADER_LINE || setting == ReadSetting.UNITS_LINE
                            ? " 0 means that there is none."
                            : ""));
            field.addListener(SWT.Modify, event -> {
                if (!showing) {
                    given.put(setting, field.getText());
                    changed.run();
                }
            });
            fields.put(setting, field);
        }
        Widgets.caption(grid, FieldRemedies.MISSING_VALUES);
        missing = Widgets.field(grid, "as in -999; none");
        missing.setToolTipText(
                "Further words or numbers that stand for a missing value, with semicolons between them.");
        missing.addListener(SWT.Modify, event -> changed.run());
    }

    /** Forgets what the user has set, as for another file. */
    void reset() {
        given.clear();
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
        return options;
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
