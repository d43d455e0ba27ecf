package org.camber.ui.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The welcome page, filling the window. */
public final class StartPerspective implements IPerspectiveFactory {
    static final String ID = "org.camber.ui.start";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        layout.addStandaloneView(WelcomeView.ID, false, IPageLayout.LEFT, 1, layout.getEditorArea());
    }
}
