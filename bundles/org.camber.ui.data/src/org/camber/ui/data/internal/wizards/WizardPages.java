package org.camber.ui.data.internal.wizards;

import org.camber.ui.widgets.Widgets;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** What the pages of all wizards have in common. */
public final class WizardPages {
    private WizardPages() {}

    /** A grid with the margins of a wizard's page. */
    public static Composite create(Composite parent, int columns) {
        Composite page = Widgets.grid(parent, columns);
        ((GridLayout) page.getLayout()).marginWidth = Widgets.GAP;
        ((GridLayout) page.getLayout()).marginTop = Widgets.GAP;
        return page;
    }
}
