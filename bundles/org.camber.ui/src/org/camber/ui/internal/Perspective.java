package org.camber.ui.internal;

import org.camber.ui.internal.explorer.Explorer;
import org.camber.ui.internal.explorer.ProblemsView;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Camber's perspectives. The views of other bundles add themselves to their folders. */
public enum Perspective {
    START("org.camber.ui.start"),
    DATA("org.camber.ui.data"),
    MODELLING("org.camber.ui.modelling");

    private final String id;

    Perspective(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    public boolean isShownIn(IWorkbenchPage page) {
        return page.getPerspective() != null && page.getPerspective().getId().equals(id);
    }

    public void showIn(IWorkbenchPage page) {
        if (!isShownIn(page)) {
            page.setPerspective(PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id));
        }
    }

    /** The welcome page, filling the window. */
    public static final class Start implements IPerspectiveFactory {
        @Override
        public void createInitialLayout(IPageLayout layout) {
            layout.setEditorAreaVisible(false);
            layout.setFixed(true);
            layout.addStandaloneView(WelcomeView.ID, false, IPageLayout.LEFT, IPageLayout.RATIO_MAX, layout.getEditorArea());
        }
    }

    /** Much room for a table. */
    public static final class Data implements IPerspectiveFactory {
        @Override
        public void createInitialLayout(IPageLayout layout) {
            frame(layout, 0.7f);
        }
    }

    /** A model above, and its charts below. */
    public static final class Modelling implements IPerspectiveFactory {
        @Override
        public void createInitialLayout(IPageLayout layout) {
            frame(layout, 0.58f);
        }
    }

    private static void frame(IPageLayout layout, float editorShare) {
        layout.createFolder("org.camber.ui.left", IPageLayout.LEFT, 0.17f, layout.getEditorArea()).addView(Explorer.ID);
        layout.createFolder("org.camber.ui.bottom", IPageLayout.BOTTOM, editorShare, layout.getEditorArea()).addView(ProblemsView.ID);
        layout.getViewLayout(Explorer.ID).setCloseable(false);
    }
}
