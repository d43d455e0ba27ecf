package org.camber.ui.explorer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.io.shared.files.FileKind;
import org.camber.platform.projects.Models;
import org.camber.platform.projects.ProjectNature;
import org.camber.platform.projects.Projects;
import org.camber.ui.Commands;
import org.camber.ui.Editors;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.ActionGroup;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.undo.WorkspaceUndoUtil;
import org.eclipse.ui.navigator.CommonNavigator;
import org.eclipse.ui.navigator.CommonViewer;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;

/** Project Explorer: the projects with their tables, rules and models. */
public final class Explorer extends CommonNavigator {
    public static final String ID = "org.camber.ui.explorer";

    /** Shows a resource, if the view is open. The focus stays where it is. */
    public static void reveal(IWorkbenchPage page, IResource resource) {
        if (page.findView(ID) instanceof Explorer explorer) {
            explorer.getCommonViewer().refresh(resource.getProject().getParent());
            explorer.getCommonViewer().setExpandedState(resource.getProject(), true);
            explorer.selectReveal(new StructuredSelection(resource));
        }
    }

    @Override
    protected Object getInitialInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    protected ActionGroup createCommonActionGroup() {
        return new ActionGroup() {};
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        CommonViewer viewer = getCommonViewer();
        getViewSite().getActionBars().getMenuManager().removeAll();
        viewer.setComparator(new Order());
        viewer.addFilter(new Visible());
        viewer.expandToLevel(2);
        viewer.addOpenListener(event -> Stream.of(((IStructuredSelection) event.getSelection()).toArray())
                .filter(IFile.class::isInstance)
                .forEach(file -> Editors.open(getSite().getPage(), (IFile) file)));
        FileActions actions = new FileActions(
                getSite(),
                () -> Stream.of(viewer.getStructuredSelection().toArray())
                        .map(IResource.class::cast)
                        .toList());
        Commands.handle(
                getSite(),
                IWorkbenchCommandConstants.FILE_SAVE,
                () -> Optional.ofNullable(getSite().getPage().getActiveEditor())
                        .ifPresent(editor -> getSite().getPage().saveEditor(editor, false)));
        Commands.handle(getSite(), IWorkbenchCommandConstants.FILE_RENAME, actions::rename);
        Commands.handle(getSite(), IWorkbenchCommandConstants.EDIT_DELETE, actions::delete);
        // Not through the action bars, which the navigator clears with every selection.
        IHandlerService handlers = getSite().getService(IHandlerService.class);
        IUndoContext workspace = WorkspaceUndoUtil.getWorkspaceUndoContext();
        handlers.activateHandler(
                IWorkbenchCommandConstants.EDIT_UNDO, new ActionHandler(new UndoActionHandler(getSite(), workspace)));
        handlers.activateHandler(
                IWorkbenchCommandConstants.EDIT_REDO, new ActionHandler(new RedoActionHandler(getSite(), workspace)));
        // A result is shown only while it has no recipe, so it comes and goes with another file.
        IResourceChangeListener listener = event -> {
            if (changesModels(event.getDelta())) {
                Widgets.later(viewer.getControl(), () -> viewer.refresh(false));
            }
        };
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        parent.addListener(SWT.Dispose, event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
    }

    private static boolean changesModels(IResourceDelta delta) {
        return (delta.getKind() != IResourceDelta.CHANGED
                        && FileKind.of(delta.getResource().getName(), Projects.catalog())
                                .equals(Optional.of(FileKind.RECIPE)))
                || Stream.of(delta.getAffectedChildren()).anyMatch(Explorer::changesModels);
    }

    /** Hides the files that only accompany another. */
    private static final class Visible extends ViewerFilter {
        @Override
        public boolean select(Viewer viewer, Object parent, Object element) {
            if (element instanceof IProject project) {
                return ProjectNature.isOn(project);
            }
            String name = ((IResource) element).getName();
            Optional<FileKind> kind = FileKind.of(name, Projects.catalog());
            return !name.startsWith(".")
                    && !name.startsWith("~$")
                    && !(element instanceof IFile file
                            && (kind.equals(Optional.of(FileKind.COLUMNS))
                                    || (kind.equals(Optional.of(FileKind.RESULT)) && !Models.isModel(file))));
        }
    }

    /** In the order of the work: tables, rules, models, and then folders and whatever else there is. */
    private static final class Order extends ViewerComparator {
        private static final List<FileKind> KINDS =
                List.of(FileKind.TABLE, FileKind.RULES, FileKind.RECIPE, FileKind.RESULT, FileKind.GOALS);

        Order() {
            super(String.CASE_INSENSITIVE_ORDER);
        }

        @Override
        public int category(Object element) {
            return element instanceof IFile file
                    ? FileKind.of(file.getName(), Projects.catalog())
                            .map(KINDS::indexOf)
                            .orElse(KINDS.size() + 1)
                    : KINDS.size();
        }

        @Override
        public int compare(Viewer viewer, Object first, Object second) {
            int byKind = Integer.compare(category(first), category(second));
            return byKind != 0
                    ? byKind
                    : ((IResource) first).getName().compareToIgnoreCase(((IResource) second).getName());
        }
    }
}
