package org.camber.ui.application;

import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menus and the toolbar, with the places where Camber's bundles add their commands. */
final class CamberActionBarAdvisor extends ActionBarAdvisor {
    CamberActionBarAdvisor(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void makeActions(IWorkbenchWindow window) {
        Stream.of(
                        ActionFactory.CLOSE,
                        ActionFactory.CLOSE_ALL,
                        ActionFactory.SAVE,
                        ActionFactory.SAVE_AS,
                        ActionFactory.SAVE_ALL,
                        ActionFactory.QUIT,
                        ActionFactory.UNDO,
                        ActionFactory.REDO,
                        ActionFactory.RESET_PERSPECTIVE,
                        ActionFactory.PREFERENCES)
                .forEach(factory -> register(factory.create(window)));
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(menu(
                "&File",
                IWorkbenchActionConstants.M_FILE,
                new GroupMarker(IWorkbenchActionConstants.NEW_EXT),
                new Separator(),
                item(ActionFactory.CLOSE),
                item(ActionFactory.CLOSE_ALL),
                new Separator(),
                item(ActionFactory.SAVE),
                item(ActionFactory.SAVE_AS),
                item(ActionFactory.SAVE_ALL),
                new Separator(IWorkbenchActionConstants.IMPORT_EXT),
                new Separator(),
                item(ActionFactory.QUIT)));
        bar.add(menu(
                "&Edit",
                IWorkbenchActionConstants.M_EDIT,
                item(ActionFactory.UNDO),
                item(ActionFactory.REDO),
                new Separator("clipboard")));
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        bar.add(menu(
                "&Window",
                IWorkbenchActionConstants.M_WINDOW,
                new GroupMarker("perspectives"),
                item(ActionFactory.RESET_PERSPECTIVE),
                new Separator("views"),
                new Separator(),
                item(ActionFactory.PREFERENCES)));
        bar.add(menu("&Help", IWorkbenchActionConstants.M_HELP, new GroupMarker("about")));
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    private IContributionItem item(ActionFactory factory) {
        return new ActionContributionItem(getAction(factory.getId()));
    }

    private static MenuManager menu(String label, String id, IContributionItem... items) {
        MenuManager menu = new MenuManager(label, id);
        Stream.of(items).forEach(menu::add);
        return menu;
    }
}
