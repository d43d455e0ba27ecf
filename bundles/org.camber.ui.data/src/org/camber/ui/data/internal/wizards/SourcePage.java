package org.camber.ui.data.internal.wizards;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.model.Experiment;
import org.camber.core.shared.text.Words;
import org.camber.io.ReadOptions;
import org.camber.io.Reading;
import org.camber.io.TableFiles;
import org.camber.io.shared.files.FileKind;
import org.camber.platform.projects.Projects;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.ColumnsFile;
import org.camber.project.shared.sheet.Measurement;
import org.camber.project.shared.sheet.Sheet;
import org.camber.project.shared.sheet.SheetColumn;
import org.camber.project.shared.sheet.SheetGuess;
import org.camber.project.shared.sheet.SheetRegion;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.data.internal.editor.ColumnForm;
import org.camber.ui.data.internal.grid.SheetGrid;
import org.camber.ui.widgets.Banner;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.PageOrMessage;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** Reads a file, and shows the table with every guess that went into it. */
final class SourcePage extends WizardPage {
    private static final long DELAY_MILLIS = 200;
    private static final String CHECK =
            "Check the table, and each column's role and kind. To change a column, select it.";

    private record Read(Reading reading, Sheet sheet, List<String> doubts) {}

    private final Optional<Path> initial;
    /** What the user has said of columns, by the names that the file gives them. */
    private final Map<String, ColumnForm.Entry> entries = new HashMap<>();

    private Text file;
    private ReadingForm options;
    private PageOrMessage pageOrMessage;
    private SheetGrid grid;
    private ColumnForm form;
    private Text remarks;
    private BackgroundComputation reader;
    private Optional<Read> read = Optional.empty();
    private int column;

    SourcePage(Optional<Path> initial) {
        super("source", "Import a Table", null);
        this.initial = initial;
        setDescription(
                "Choose a CSV or text file, or a workbook from Excel or LibreOffice. Camber copies the table and leaves the file as it is.");
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = WizardPages.create(parent, 1);
        reader = new BackgroundComputation(page, "Reading a table");
        Composite row = Widgets.wide(Widgets.grid(page, 3));
        Widgets.caption(row, "Fi&le");
        file = Widgets.field(row, "");
        Widgets.button(row, "Br&owse…", this::browse);
        options = new ReadingForm(page, this::load);
        pageOrMessage = new PageOrMessage(page);
        GridDataFactory.fillDefaults().grab(true, true).hint(880, 330).applyTo(pageOrMessage.control());
        grid = new SheetGrid(pageOrMessage.page(), Sheet.blank(1), Optional.empty());
        Widgets.large(grid.control());
        Widgets.line(pageOrMessage.page());
        Composite below = Widgets.wide(Widgets.panel(pageOrMessage.page(), 8, Colors.PANEL, Widgets.GAP, 6));
        form = new ColumnForm(below, this::describe);
        remarks = Widgets.fill(new Text(below, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL), Colors.PANEL);
        GridDataFactory.fillDefaults()
                .span(8, 1)
                .hint(1, 3 * remarks.getLineHeight())
                .applyTo(remarks);
        grid.onSelection(() -> {
            if (column != grid.column()) {
                showColumn();
            }
        });
        file.addListener(SWT.Modify, event -> {
            options.reset();
            entries.clear();
            load();
        });
        file.setText(initial.map(Path::toString).orElse(""));
        setControl(page);
        load();
    }

    private void browse() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setText("Import a Table");
        dialog.setFilterNames("Tables", "All files");
        dialog.setFilterExtensions(
                Stream.concat(
                                Projects.catalog().formats().stream().flatMap(format -> format.endings().stream()),
                                Stream.of("txt", "dat", "xlsm", "xls", "ods"))
                        .map(ending -> "*." + ending + ";*." + ending.toUpperCase(Locale.ROOT))
                        .collect(Collectors.joining(";")),
                "*");
        dialog.openDialog().ifPresent(file::setText);
    }

    /** The file's name without its ending. */
    String stem() {
        return FileKind.stem(String.valueOf(TypedPaths.typed(file.getText()).getFileName()));
    }

    Sheet sheet() {
        return grid.shown().sheet();
    }

    private void load() {
        setPageComplete(false);
        setErrorMessage(null);
        if (file.getText().isBlank()) {
            reader.cancel();
            pageOrMessage.showMessage("The table will show here.", new Banner.Choice("Choose a File…", this::browse));
            return;
        }
        String name = file.getText();
        Attempt<ReadOptions> given = Attempt.of(() -> typed(options.options()));
        if (!pageOrMessage.showsPage()) {
            pageOrMessage.showMessage("Reading…");
        }
        reader.run(
                DELAY_MILLIS,
                progress -> {
                    Reading reading =
                            TableFiles.read(TypedPaths.typed(name), given.get(), Projects.catalog(), progress);
                    SheetGuess guess = SheetGuess.of(reading.table());
                    // A plan that was saved elsewhere brings its region along.
                    Sheet sheet = Attempt.of(() -> SheetRegion.stated(
                                    guess.sheet(),
                                    ColumnsFile.beside(TypedPaths.typed(name)).experiment()))
                            .value()
                            .orElse(guess.sheet());
                    return new Read(reading, sheet, guess.doubts());
                },
                this::show);
    }

    /** With the types that the user has chosen, so that 007 is read as that and not as 7. */
    private ReadOptions typed(ReadOptions given) {
        ReadOptions typed = given;
        for (Map.Entry<String, ColumnForm.Entry> entry : entries.entrySet()) {
            typed = typed.withColumnType(
                    entry.getKey(),
                    entry.getValue().numbers() ? ReadOptions.ColumnType.NUMBER : ReadOptions.ColumnType.TEXT);
        }
        return typed;
    }

    private void show(Attempt<Read> outcome) {
        read = outcome.value();
        if (read.isEmpty() && !entries.isEmpty()) {
            // Other options have given other columns.
            entries.clear();
            load();
        } else if (read.isEmpty()) {
            pageOrMessage.showMessage(WorkbenchMessages.of(outcome.fault().orElseThrow()));
        } else {
            Reading reading = read.get().reading();
            options.show(reading);
            List<String> warnings = Stream.concat(
                            reading.warningMessages().stream().map(WorkbenchMessages::of), read.get().doubts().stream())
                    .toList();
            remarks.setText(Stream.of(
                            warnings.stream().map(warning -> "Warning: " + warning),
                            Stream.of("Read " + Words.count(reading.table().rowCount(), "run") + " of "
                                    + Words.count(reading.table().columns().size(), "column") + "."),
                            reading.noteMessages().stream().map(WorkbenchMessages::of))
                    .flatMap(texts -> texts)
                    .collect(Collectors.joining("\n")));
            remarks.setForeground((warnings.isEmpty() ? Colors.MUTED : Colors.WARNING).color());
            setMessage(CHECK, warnings.isEmpty() ? NONE : WARNING);
            pageOrMessage.showPage();
            apply();
            grid.select(column, 0);
            showColumn();
        }
    }

    private void showColumn() {
        column = grid.column();
        form.show(sheet(), column);
    }

    private void describe() {
        SheetColumn original = read.orElseThrow().sheet().field(column);
        entries.put(original.name(), form.entry());
        if (form.entry().numbers() == original.holdsNumbers()) {
            apply();
        } else {
            load();
        }
    }

    private void apply() {
        Sheet original = read.orElseThrow().sheet();
        Attempt<Sheet> described = Attempt.of(() -> described(original));
        grid.show(described.value().orElse(original));
        setErrorMessage(described.fault().map(WorkbenchMessages::of).orElse(null));
        setPageComplete(described.value().isPresent());
    }

    /** Kinds come last, so that they name other columns as the user has renamed them, and a guess never stands in the way. */
    private Sheet described(Sheet original) {
        Sheet sheet = original.withMeasured(Map.of());
        for (int j = 0; j < original.fields().size(); j++) {
            ColumnForm.Entry entry = entries.get(original.field(j).name());
            sheet = entry == null ? sheet : entry.describe(sheet, j);
        }
        Map<String, String> renamed = sheet.renamedSince(original);
        for (int j = 0; j < original.fields().size(); j++) {
            SheetColumn field = original.field(j);
            ColumnForm.Entry entry = entries.get(field.name());
            if (entry != null || !field.measured().equals(Experiment.UNSTATED)) {
                Measurement wanted = entry == null ? Measurement.of(field) : entry.measurement();
                Optional<ColumnForm.Entry> source = Optional.ofNullable(entries.get(wanted.source()));
                boolean overruled = entry == null
                        && source.filter(said -> said.role() != ColumnRole.UNUSED)
                                .isPresent();
                sheet = overruled
                        ? sheet
                        : sheet.measure(
                                j,
                                new Measurement(wanted.kind(), renamed.getOrDefault(wanted.source(), wanted.source())));
            }
        }
        return sheet;
    }
}
