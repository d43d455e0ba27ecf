package org.camber.ui.data.internal.editor;

import java.util.EnumMap;
import java.util.Map;
import org.camber.core.model.Experiment;
import org.camber.project.shared.files.RegionKey;
import org.camber.project.shared.sheet.Sheet;
import org.camber.project.shared.sheet.SheetRegion;
import org.camber.ui.widgets.FormDialog;
import org.camber.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks where a table's runs can be made: the mixture, limits, forbidden combinations, steps, allowed values and logarithmic scales. */
final class RegionDialog extends FormDialog<Sheet> {

    private final Sheet sheet;
    private final Map<RegionKey, Text> fields = new EnumMap<>(RegionKey.class);

    RegionDialog(Shell parent, Sheet sheet) {
        super(parent, "Mixture and Limits");
        this.sheet = sheet;
    }

    @Override
    protected void create(Composite grid) {
        add(grid, RegionKey.MIXTURE, "&Mixture", "found by itself; or a, b, c; or none");
        add(grid, RegionKey.LIMITS, "&Limits", "such as a + b <= 10; a >= 2*c");
        add(grid, RegionKey.FORBIDDEN, "&Forbidden", "such as tool = \"A\" and speed > 150");
        add(grid, RegionKey.STEPS, "&Steps", "such as a = 5, b = 0.5");
        add(grid, RegionKey.VALUES, "Only these &values", "such as nozzle = 0.25, 0.4; passes = 1, 2, 3");
        add(grid, RegionKey.LOGARITHMIC, "Lo&garithmic", "inputs that go up by equal ratios, such as dose, pressure");
    }

    private void add(Composite grid, RegionKey key, String label, String hint) {
        Widgets.caption(grid, label);
        Text field = Widgets.field(grid, hint);
        field.setText(key.text(sheet.experiment()));
        field.addListener(SWT.Modify, event -> changed());
        fields.put(key, field);
    }

    @Override
    protected Sheet read() {
        Experiment stated = Experiment.UNSTATED;
        for (RegionKey key : RegionKey.values()) {
            stated = key.read(fields.get(key).getText(), stated);
        }
        return SheetRegion.stated(sheet, stated);
    }

    @Override
    protected String describe(Sheet read) {
        return "This says where runs can be made. Models of this table obey their rules there, and best settings and next runs stay there.";
    }
}
