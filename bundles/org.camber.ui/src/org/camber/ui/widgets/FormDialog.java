package org.camber.ui.widgets;

import java.util.Optional;
import org.camber.core.InputException;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.Attempt;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** A dialog whose fields make one value. While they do not, it says why, and OK is off. */
public abstract class FormDialog<T> extends Dialog {
    private static final int WIDTH_IN_CHARACTERS = 62;

    private final String title;
    private Label verdict;
    private Optional<T> value = Optional.empty();

    protected FormDialog(Shell parent, String title) {
        super(parent);
        this.title = title;
    }

    /** Makes the fields, in a grid of two columns. */
    protected abstract void create(Composite grid);

    /**
     * What the fields say.
     *
     * @throws InputException with what is missing or wrong
     */
    protected abstract T read();

    /** What is shown under the fields while they are right. */
    protected abstract String describe(T read);

    /** Opens the dialog. Empty if it was cancelled. */
    public final Optional<T> ask() {
        return open() == OK ? value : Optional.empty();
    }

    /** Reads the fields anew. */
    protected final void changed() {
        if (getButton(IDialogConstants.OK_ID) != null) {
            Attempt<T> read = Attempt.of(this::read);
            value = read.value();
            verdict.setText(Widgets.literal(value.map(this::describe)
                    .orElseGet(() -> WorkbenchMessages.of(read.fault().orElseThrow()))));
            verdict.setForeground((value.isPresent() ? Colors.MUTED : Colors.WARNING).color());
            getButton(IDialogConstants.OK_ID).setEnabled(value.isPresent());
        }
    }

    @Override
    protected final void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected final Control createContents(Composite parent) {
        Control contents = super.createContents(parent);
        changed();
        return contents;
    }

    @Override
    protected final Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        create(Widgets.wide(Widgets.grid(area, 2)));
        verdict = Widgets.paragraph(area, "", Colors.MUTED);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS), convertHeightInCharsToPixels(3))
                .applyTo(verdict);
        return area;
    }

    @Override
    protected final boolean isResizable() {
        return true;
    }
}
