package org.camber.ui.widgets;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.camber.core.shared.text.Words;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Makes the plain parts of a page. What they show is taken literally, so users' text stays text. */
public final class Widgets {
    public static final int GAP = 8;
    public static final int MARGIN = 14;

    /** The theme engine leaves alone a widget with this data. */
    private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";

    private static final int MIN_WRAPPED_WIDTH = 60;

    static {
        // Some of the theme's rules take a colour from the parent, and fail if that is one which the theme leaves
        // alone.
        Display display = PlatformUI.getWorkbench().getDisplay();
        display.execute(() -> display.addFilter(SWT.Skin, event -> {
            if (event.widget instanceof Control control
                    && control.getParent() != null
                    && Boolean.TRUE.equals(control.getParent().getData(UNSTYLED))) {
                control.setData(UNSTYLED, true);
            }
        }));
    }

    private Widgets() {}

    /** Gives a control its parent's background, and a colour for its text. */
    public static <T extends Control> T tint(T control, Colors text) {
        control.setData(UNSTYLED, true);
        if (Boolean.TRUE.equals(control.getParent().getData(UNSTYLED))) {
            control.setBackground(control.getParent().getBackground());
        }
        control.setForeground(text.color());
        return control;
    }

    /** Gives a control a background of its own. */
    public static <T extends Control> T fill(T control, Colors background) {
        tint(control, Colors.TEXT).setBackground(background.color());
        return control;
    }

    /** A grid without margins, on its parent's background. */
    public static Composite grid(Composite parent, int columns) {
        Composite grid = new Composite(parent, SWT.NONE);
        if (Boolean.TRUE.equals(parent.getData(UNSTYLED))) {
            tint(grid, Colors.TEXT);
        }
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .spacing(GAP, GAP - 2)
                .applyTo(grid);
        return grid;
    }

    /** A grid with margins and a background. */
    public static Composite panel(Composite parent, int columns, Colors background, int sides, int ends) {
        Composite panel = fill(new Composite(parent, SWT.NONE), background);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(sides, ends)
                .spacing(GAP, GAP)
                .applyTo(panel);
        return panel;
    }

    /** Lets a control take the width of its cell, and all that is left over. */
    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, control instanceof Composite && !(control instanceof Combo) ? SWT.TOP : SWT.CENTER)
                .grab(true, false)
                .applyTo(control);
        return control;
    }

    /** As {@link #wide}, without asking for the width of its content. */
    public static <T extends Control> T elastic(T control) {
        ((GridData) wide(control).getLayoutData()).widthHint = MIN_WRAPPED_WIDTH;
        return control;
    }

    /** Lets a control take all the room that is left over. */
    public static <T extends Control> T large(T control) {
        GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
        return control;
    }

    /** Shows a control, or takes it out of its grid. */
    public static void show(Control control, boolean visible) {
        if (control.getLayoutData() == null) {
            control.setLayoutData(new GridData());
        }
        ((GridData) control.getLayoutData()).exclude = !visible;
        control.setVisible(visible);
    }

    /** Text for a label, button or menu, in which an ampersand would mark a shortcut. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    public static Label label(Composite parent, String text, Fonts type, Colors color) {
        return label(parent, SWT.NONE, text, type, color);
    }

    /** A label that wraps at the width of its cell. */
    public static Label paragraph(Composite parent, String text, Colors color) {
        return wide(label(parent, SWT.WRAP, text, Fonts.BODY, color));
    }

    private static Label label(Composite parent, int style, String text, Fonts type, Colors color) {
        Label label = new Label(parent, style);
        // In a dialog, the theme colours what has no meaning of its own.
        if (color != Colors.TEXT || Boolean.TRUE.equals(parent.getData(UNSTYLED))) {
            tint(label, color);
        }
        label.setFont(type.font());
        label.setText(literal(text));
        return label;
    }

    /** The label of the field that follows it. An ampersand marks its shortcut. */
    public static Label caption(Composite parent, String text) {
        Label caption = label(parent, "", Fonts.BODY, Colors.TEXT);
        caption.setText(text);
        return caption;
    }

    /** A paragraph after the icon that goes with its colour. */
    public static Label remark(Composite parent, String text, Colors color) {
        Composite row = wide(grid(parent, 2));
        Label sign = tint(new Label(row, SWT.NONE), color);
        sign.setImage(Icon.of(color).image());
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.TOP).applyTo(sign);
        return paragraph(row, text, color == Colors.MUTED ? Colors.MUTED : Colors.TEXT);
    }

    /** A heading over a line. Returns the grid below them. */
    public static Composite section(Composite parent, String heading, int columns) {
        Composite section = wide(grid(parent, 1));
        ((GridLayout) section.getLayout()).marginBottom = GAP;
        label(section, heading, Fonts.STRONG, Colors.TEXT);
        line(section);
        return wide(grid(section, columns));
    }

    public static Control line(Composite parent) {
        Label line = fill(new Label(parent, SWT.NONE), Colors.LINE);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, 1).applyTo(line);
        return line;
    }

    /** A button. An ampersand marks its shortcut. */
    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setData(UNSTYLED, true);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static Button check(Composite parent, String text, boolean checked, Consumer<Boolean> action) {
        Button box = new Button(parent, SWT.CHECK);
        if (Boolean.TRUE.equals(parent.getData(UNSTYLED))) {
            tint(box, Colors.TEXT);
        }
        box.setText(literal(text));
        box.setSelection(checked);
        box.addListener(SWT.Selection, event -> action.accept(box.getSelection()));
        return box;
    }

    public static Link link(Composite parent, String text, Runnable action) {
        Link link = tint(new Link(parent, SWT.NONE), Colors.ACCENT);
        link.setLinkForeground(Colors.ACCENT.color());
        link.setText("<a>" + literal(text).replace('<', '‹').replace('>', '›') + "</a>");
        link.addListener(SWT.Selection, event -> action.run());
        return link;
    }

    /** A field for one line, with a hint that shows while it is empty. */
    public static Text field(Composite parent, String hint) {
        Text field = elastic(new Text(parent, SWT.BORDER));
        field.setData(UNSTYLED, true);
        field.setMessage(hint);
        return field;
    }

    /** A list to choose from. The wheel scrolls the page, not the choice. */
    public static Combo choice(Composite parent, List<String> items, IntConsumer action) {
        Combo choice = elastic(new Combo(parent, SWT.READ_ONLY));
        choice.setData(UNSTYLED, true);
        choice.setItems(items.toArray(String[]::new));
        choice.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        choice.addListener(SWT.Selection, event -> {
            if (choice.getSelectionIndex() >= 0) {
                action.accept(choice.getSelectionIndex());
            }
        });
        return choice;
    }

    /** A list to choose from, in which something else can be typed. */
    public static Combo openChoice(Composite parent) {
        Combo choice = elastic(new Combo(parent, SWT.DROP_DOWN));
        choice.setData(UNSTYLED, true);
        choice.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return choice;
    }

    /** A field for a whole number, with the name that a screen reader says. */
    public static Spinner counter(Composite parent, String name, int least, int most, int value, Runnable changed) {
        Spinner counter = name(new Spinner(parent, SWT.BORDER), () -> name);
        counter.setData(UNSTYLED, true);
        counter.setData(name);
        counter.setValues(value, least, most, 0, 1, 10);
        counter.addListener(SWT.Modify, event -> changed.run());
        return counter;
    }

    public static CTabFolder tabs(Composite parent, int style) {
        CTabFolder tabs = fill(new CTabFolder(parent, style | SWT.FLAT), Colors.PANEL);
        tabs.setSelectionBackground(Colors.PAGE.color());
        tabs.setSelectionForeground(Colors.TEXT.color());
        return tabs;
    }

    public static void tab(CTabFolder tabs, String title, Control page) {
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText("  " + title + "  ");
        item.setControl(page);
    }

    /** Makes a tree a list with headings, in the page's colours. */
    public static void list(Tree tree, String name) {
        name(fill(tree, Colors.PAGE), () -> name).setHeaderVisible(true);
        tree.setHeaderBackground(Colors.PANEL.color());
        tree.setHeaderForeground(Colors.MUTED.color());
    }

    /** Sets a field's text, and leaves the caret alone if it has that already. */
    public static void set(Text field, String text) {
        if (!field.getText().equals(text)) {
            field.setText(text);
        }
    }

    public static void clear(Composite parent) {
        Stream.of(parent.getChildren()).forEach(Control::dispose);
    }

    /** Gives a control the name that a screen reader says. */
    public static <T extends Control> T name(T control, Supplier<String> name) {
        control.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name.get()));
        return control;
    }

    /** The text, cut to fit a width by {@link Words#shortened} or {@link Words#abridged}. */
    public static String fit(GC gc, String text, int width, BiFunction<String, Integer, String> cutter) {
        if (gc.stringExtent(text).x <= width) {
            return text;
        }
        int low = 1;
        int high = text.length();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            boolean fits = gc.stringExtent(cutter.apply(text, middle)).x <= width;
            low = fits ? middle : low;
            high = fits ? high : middle;
        }
        return cutter.apply(text, low);
    }

    /** Runs a task in the window's thread, later, unless the widget is gone by then. Any thread may call this. */
    public static void later(Widget widget, Runnable task) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!widget.isDisposed()) {
                    task.run();
                }
            });
        }
    }
}
