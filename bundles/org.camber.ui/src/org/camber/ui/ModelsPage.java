package org.camber.ui;

import org.camber.platform.projects.Projects;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The preferences on fitting. */
public final class ModelsPage extends PreferencePage implements IWorkbenchPreferencePage {
    private Button refit;

    @Override
    public void init(IWorkbench workbench) {}

    @Override
    protected Control createContents(Composite parent) {
        Composite page = Widgets.grid(parent, 1);
        refit = Widgets.check(
                page, "Refit models when their table or rules are saved", Projects.refitsOnSave(), on -> {});
        Widgets.elastic(Widgets.paragraph(
                page, "If this is off, such models are marked as stale until you choose Model > Fit.", Colors.TEXT));
        return page;
    }

    @Override
    protected void performDefaults() {
        refit.setSelection(true);
        super.performDefaults();
    }

    @Override
    public boolean performOk() {
        Projects.refitOnSave(refit.getSelection());
        return true;
    }
}
