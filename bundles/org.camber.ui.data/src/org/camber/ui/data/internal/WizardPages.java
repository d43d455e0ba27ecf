package org.camber.ui.data.internal;

import org.camber.ui.internal.look.Widgets;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** What the pages of all wizards have in common. */
final class WizardPages {
    private WizardPages() {}

    /** A grid with the margins of a wizard's page. */
    static Composite create(Composite parent, int columns) {
        Composite page = Widgets.grid(parent, columns);
        ((GridLayout) page.getLayout()).marginWidth = Widgets.GAP;
        ((GridLayout) page.getLayout()).marginTop = Widgets.GAP;
        return page;
    }
}
