package org.camber.ui.application;

import java.util.Comparator;
import java.util.stream.Stream;
import org.camber.ui.Parts;
import org.camber.ui.WelcomeView;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.views.IViewDescriptor;

/** Window > Show View: Camber's own views, by name. */
public final class ViewList extends CompoundContributionItem {
    private static final String CATEGORY = "org.camber.ui.views";

    @Override
    protected IContributionItem[] getContributionItems() {
        return Stream.of(PlatformUI.getWorkbench().getViewRegistry().getCategories())
                .filter(category -> category.getId().equals(CATEGORY))
                .flatMap(category -> Stream.of(category.getViews()))
                .filter(view -> !view.getId().equals(WelcomeView.ID))
                .sorted(Comparator.comparing(IViewDescriptor::getLabel))
                .map(ViewList::item)
                .toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(IViewDescriptor view) {
        return new ActionContributionItem(new Action(view.getLabel(), view.getImageDescriptor()) {
            @Override
            public void run() {
                Parts.show(
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
                        view.getId(),
                        IWorkbenchPage.VIEW_ACTIVATE);
            }
        });
    }
}
