package org.camber.ui.application;

import java.util.List;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.PlatformUI;

/** The preferences on how the window looks. */
public final class AppearancePage extends PreferencePage implements IWorkbenchPreferencePage {
    private Combo theme;

    @Override
    public void init(IWorkbench workbench) {
        noDefaultButton();
    }

    @Override
    protected Control createContents(Composite parent) {
        Composite page = Widgets.grid(parent, 2);
        Widgets.caption(page, "&Theme");
        theme = Widgets.choice(page, List.of("Light", "Dark"), index -> {});
        theme.select(Colors.prefersDark() ? 1 : 0);
        return page;
    }

    @Override
    public boolean performOk() {
        boolean dark = theme.getSelectionIndex() == 1;
        if (dark != Colors.prefersDark()) {
            Themes.choose(dark);
            if (dark != Colors.isDark()
                    && MessageDialog.open(
                                    MessageDialog.QUESTION,
                                    getShell(),
                                    "Theme",
                                    "The theme changes when Camber starts again.",
                                    SWT.NONE,
                                    "Restart Now",
                                    "Later")
                            == 0) {
                getShell().getDisplay().asyncExec(PlatformUI.getWorkbench()::restart);
            }
        }
        return true;
    }
}
