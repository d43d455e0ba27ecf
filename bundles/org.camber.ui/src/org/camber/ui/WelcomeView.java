package org.camber.ui;

import org.camber.core.shared.text.Words;
import org.camber.platform.projects.Projects;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.DrawnButton;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.FunctionSketch;
import org.camber.ui.widgets.Icon;
import org.camber.ui.widgets.Scroller;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;

/** The first page: the ways to begin, the examples, and the projects that the user has. */
public final class WelcomeView extends ViewPart {
    public static final String ID = "org.camber.ui.welcome";

    private static final int WIDTH = 900;
    private static final int LOGO = 64;
    private static final int INSET = 16;

    private Scroller page;
    private Composite projects;
    private Control first;

    @Override
    public void createPartControl(Composite parent) {
        page = new Scroller(parent, WIDTH / 3 * 2);
        Composite column = Widgets.grid(page.body(), 1);
        ((GridLayout) column.getLayout()).verticalSpacing = INSET;
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(column);
        createHeader(column);

        Composite start = cards(column, "Start with your own process", 2);
        first = card(
                start,
                "Import a table",
                "From a CSV file or an Excel workbook. Your file stays as it is.",
                picture(Icon.IMPORT),
                () -> Commands.run(getSite(), Commands.IMPORT_TABLE));
        card(
                start,
                "Plan an experiment",
                "No runs yet? Camber recommends a design for the runs that you can afford.",
                picture(Icon.DESIGN),
                () -> Commands.run(getSite(), Commands.PLAN));
        card(
                start,
                "Type or paste a table",
                "Begin with an empty one, in a new project.",
                picture(Icon.TABLE),
                () -> Commands.run(getSite(), Commands.NEW_TABLE));
        card(
                start,
                "Open a project folder",
                "One of yours, or one that a colleague sent.",
                picture(Icon.PROJECT),
                () -> Commands.run(getSite(), Commands.OPEN_PROJECT));

        Composite examples = cards(column, "Or open an example, with synthetic runs", 2);
        card(
                examples,
                "Glass bending",
                "25 runs of two inputs. The angle rises with heat, until the sheet rests on its stop at 90°.",
                (gc, area) -> FunctionSketch.curve(
                        gc, area, x -> FunctionSketch.sigmoid(Math.min(1, 1.25 * x)), Colors.ACCENT),
                () -> ExampleProject.GLASS_BENDING.open(getSite().getPage()));
        card(
                examples,
                "Press hardening",
                "60 runs of four inputs. The hardness at six points of a part, under five rules each.",
                (gc, area) -> FunctionSketch.curve(gc, area, x -> 1 - Math.pow(1 - x, 3), Colors.ACCENT),
                () -> ExampleProject.PRESS_HARDENING.open(getSite().getPage()));

        projects = Widgets.wide(Widgets.grid(column, 1));
        IResourceChangeListener listener = event -> {
            if (event.getDelta().getAffectedChildren(IResourceDelta.ADDED | IResourceDelta.REMOVED).length > 0) {
                Widgets.later(projects, this::listProjects);
            }
        };
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        parent.addListener(SWT.Dispose, event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
        listProjects();
    }

    private static void createHeader(Composite parent) {
        Composite row = Widgets.wide(Widgets.grid(parent, 2));
        ((GridLayout) row.getLayout()).horizontalSpacing = INSET;
        ((GridLayout) row.getLayout()).marginBottom = Widgets.GAP;
        Canvas logo = Widgets.tint(new Canvas(row, SWT.NO_FOCUS), Colors.TEXT);
        logo.addListener(SWT.Paint, event -> event.gc.drawImage(Icon.LOGO.image(), 0, 0, LOGO, LOGO));
        GridDataFactory.swtDefaults().span(1, 2).hint(LOGO, LOGO).applyTo(logo);
        Widgets.label(row, "Camber", Fonts.DISPLAY, Colors.TEXT);
        Widgets.paragraph(
                        row,
                        "Smooth models from few runs, proved to obey what you know about your process.",
                        Colors.MUTED)
                .setFont(Fonts.LEAD.font());
    }

    private static Composite cards(Composite parent, String heading, int columns) {
        Composite section = Widgets.wide(Widgets.grid(parent, 1));
        Widgets.label(section, heading, Fonts.STRONG, Colors.MUTED);
        Composite cards = Widgets.wide(Widgets.grid(section, columns));
        ((GridLayout) cards.getLayout()).makeColumnsEqualWidth = true;
        return cards;
    }

    private static DrawnButton.Face picture(Icon icon) {
        return (gc, area) -> gc.drawImage(icon.image(), area.x, area.y, area.width, area.height);
    }

    private static Control card(
            Composite parent, String title, String text, DrawnButton.Face picture, Runnable action) {
        int line = Fonts.BODY.font().getFontData()[0].getHeight() * 5 / 3;
        int side = 2 * line;
        DrawnButton button = new DrawnButton(
                parent,
                title,
                (gc, area) -> {
                    picture.draw(gc, new Rectangle(INSET, INSET + 2, side, side));
                    int left = 2 * INSET + side - 2;
                    gc.setFont(Fonts.STRONG.font());
                    gc.setForeground(Colors.TEXT.color());
                    gc.drawString(Widgets.fit(gc, title, area.width - left - 4, Words::shortened), left, INSET, true);
                    TextLayout wrapped = new TextLayout(gc.getDevice());
                    wrapped.setFont(Fonts.BODY.font());
                    wrapped.setText(text);
                    wrapped.setWidth(Math.max(1, area.width - left - INSET));
                    gc.setForeground(Colors.MUTED.color());
                    wrapped.draw(gc, left, INSET + line + 4);
                    wrapped.dispose();
                },
                action);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, 2 * INSET + 3 * line + 10)
                .applyTo(button.control());
        return button.control();
    }

    private void listProjects() {
        Widgets.clear(projects);
        Widgets.show(projects, !Projects.all().isEmpty());
        Widgets.label(projects, "Your projects", Fonts.STRONG, Colors.MUTED);
        Composite rows = Widgets.wide(Widgets.grid(projects, 2));
        for (IProject project : Projects.all()) {
            Widgets.link(rows, project.getName(), () -> Editors.open(getSite().getPage(), project));
            Widgets.elastic(Widgets.label(rows, Projects.path(project).toString(), Fonts.SMALL, Colors.MUTED));
        }
        page.reflow();
    }

    @Override
    public void setFocus() {
        first.setFocus();
    }
}
