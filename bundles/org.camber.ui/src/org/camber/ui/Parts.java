package org.camber.ui;

import java.util.Optional;
import org.camber.ui.explorer.Explorer;
import org.camber.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;

/** Tells a view when the user has switched to another editor or view. */
public final class Parts {
    private Parts() {}

    /** Runs a task now, and after every change of the parts for as long as the widget lives. */
    public static void follow(IWorkbenchPage page, Widget owner, Runnable task) {
        IPartListener2 listener = new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                Widgets.later(owner, task);
            }

            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                Widgets.later(owner, task);
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                Widgets.later(owner, task);
            }

            @Override
            public void partInputChanged(IWorkbenchPartReference part) {
                Widgets.later(owner, task);
            }

            @Override
            public void partVisible(IWorkbenchPartReference part) {
                Widgets.later(owner, task);
            }
        };
        page.addPartListener(listener);
        owner.addListener(SWT.Dispose, event -> page.removePartListener(listener));
        task.run();
    }

    /** Shows a view, in a perspective that has room for it. The mode is one of {@link IWorkbenchPage}'s. */
    public static Optional<IViewPart> show(IWorkbenchPage page, String id, int mode) {
        if (id.equals(Perspective.EFFECTS_VIEW)) {
            Perspective.EFFECTS.showIn(page);
        } else if (id.equals(Explorer.ID) ? Perspective.START.isShownIn(page) : !Perspective.showsViews(page)) {
            Perspective.MODELLING.showIn(page);
        }
        try {
            return Optional.ofNullable(page.showView(id, null, mode));
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
            return Optional.empty();
        }
    }
}
