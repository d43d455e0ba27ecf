package org.camber.ui;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.camber.io.shared.files.FileKind;
import org.camber.platform.projects.Projects;
import org.camber.ui.editing.FileEditor;
import org.camber.ui.explorer.Explorer;
import org.camber.ui.explorer.ProblemsView;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.PlatformUI;

/** Camber's perspectives.  */
public enum Perspective {
    START("org.camber.ui.start"),
    DATA("org.camber.ui.data"),
    RULES("org.camber.ui.rules"),
    EFFECTS("org.camber.ui.effects"),
    MODELLING("org.camber.ui.modelling");

    /** The view that fills {@link #EFFECTS}. */
    public static final String EFFECTS_VIEW = "org.camber.ui.models.effects";

    static final String PROFILER = "org.camber.ui.models.profiler";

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

    /** Whether the page's perspective has room for editors and the views beneath them. */
    static boolean showsViews(IWorkbenchPage page) {
        return !START.isShownIn(page) && !RULES.isShownIn(page) && !EFFECTS.isShownIn(page);
    }

    /** From now on, shows {@link #RULES} as a rule editor comes to the front, and leaves it as another editor does. */
    static void followEditors(IWorkbenchPage page) {
        AtomicReference<IEditorPart> front = new AtomicReference<>(page.getActiveEditor());
        Parts.follow(page, page.getWorkbenchWindow().getShell(), () -> {
            IEditorPart now = page.getActiveEditor();
            if (!Objects.equals(now, front.getAndSet(now)) && now instanceof FileEditor editor) {
                FileKind.of(editor.file().getName(), Projects.catalog())
                        .map(Perspective::of)
                        .filter(own -> own == RULES ? showsViews(page) : RULES.isShownIn(page))
                        .ifPresent(own -> own.showIn(page));
            }
        });
        page.getWorkbenchWindow().addPerspectiveListener(new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage shown, IPerspectiveDescriptor perspective) {
                Widgets.later(page.getWorkbenchWindow().getShell(), () -> openRules(page));
            }
        });
    }

    /** Whoever chooses {@link #RULES} gets the rules of the project at hand. */
    private static void openRules(IWorkbenchPage page) {
        Optional<IFile> edited =
                page.getActiveEditor() instanceof FileEditor editor ? Optional.of(editor.file()) : Optional.empty();
        edited.<IResource>map(file -> file)
                .or(() -> Editors.resource(page))
                .filter(any -> RULES.isShownIn(page))
                .map(resource -> Editors.filesOf(resource.getProject(), FileKind.RULES))
                .filter(files -> edited.filter(files::contains).isEmpty())
                .flatMap(files -> files.stream().findFirst())
                .ifPresent(file -> Editors.open(page, file));
    }

    /** The perspective that suits a kind of file best. */
    static Perspective of(FileKind kind) {
        return kind == FileKind.TABLE ? DATA : kind == FileKind.RULES ? RULES : MODELLING;
    }

    public void showIn(IWorkbenchPage page) {
        if (!isShownIn(page)) {
            page.setPerspective(
                    PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id));
        }
    }

    /** The welcome page, filling the window. */
    public static final class Start implements IPerspectiveFactory {
        @Override
        public void createInitialLayout(IPageLayout layout) {
            layout.setEditorAreaVisible(false);
            layout.setFixed(true);
            layout.addStandaloneView(
                    WelcomeView.ID, false, IPageLayout.LEFT, IPageLayout.RATIO_MAX, layout.getEditorArea());
        }
    }

    /** Much room for a table. */
    public static final class Data implements IPerspectiveFactory {
        @Override
        public void createInitialLayout(IPageLayout layout) {
            frame(layout, 0.66f, "org.camber.ui.data.charts");
        }
    }

    /** The rule editor has its own charts, and needs the whole height for them. */
    public static final class Rules implements IPerspectiveFactory {
        @Override
        public void createInitialLayout(IPageLayout layout) {
            addExplorer(layout);
        }
    }

    /** Which inputs matter, beside Project Explorer. A conclusion, a table and two charts need the editors' room too. */
    public static final class Effects implements IPerspectiveFactory {
        @Override
        public void createInitialLayout(IPageLayout layout) {
            layout.setEditorAreaVisible(false);
            addExplorer(layout);
            layout.addStandaloneView(EFFECTS_VIEW, false, IPageLayout.TOP, 0.5f, layout.getEditorArea());
            layout.getViewLayout(EFFECTS_VIEW).setCloseable(false);
        }
    }

    /** A model above, and its charts below. */
    public static final class Modelling implements IPerspectiveFactory {
        @Override
        public void createInitialLayout(IPageLayout layout) {
            frame(
                    layout,
                    0.53f,
                    Stream.of("profiler", "curve", "contour", "surface", "ruleMap", "diagnostics", "comparison")
                            .map(name -> "org.camber.ui.models." + name)
                            .toArray(String[]::new));
        }
    }

    private static void addExplorer(IPageLayout layout) {
        layout.createFolder("org.camber.ui.left", IPageLayout.LEFT, 0.17f, layout.getEditorArea())
                .addView(Explorer.ID);
        layout.getViewLayout(Explorer.ID).setCloseable(false);
    }

    private static void frame(IPageLayout layout, float editorShare, String... charts) {
        addExplorer(layout);
        IFolderLayout bottom =
                layout.createFolder("org.camber.ui.bottom", IPageLayout.BOTTOM, editorShare, layout.getEditorArea());
        for (String view :
                Stream.concat(Stream.of(charts), Stream.of(ProblemsView.ID)).toList()) {
            bottom.addView(view);
            layout.getViewLayout(view).setCloseable(false);
        }
    }
}
