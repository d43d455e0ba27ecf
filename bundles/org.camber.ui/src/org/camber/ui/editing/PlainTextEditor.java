package org.camber.ui.editing;

import java.util.Arrays;
import org.camber.platform.projects.ProjectProblem;
import org.camber.ui.Editors;
import org.camber.ui.widgets.Banner;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;

/** A small file as its bare text: for mending one that its own editor cannot read. */
public final class PlainTextEditor extends ContentEditor<String> {
    private static final String ID = "org.camber.ui.text";

    private StyledText text;

    public PlainTextEditor() {
        super(new TextFormat());
    }

    /** The offer to open a file here, in place of the editor that cannot read it. */
    public static Banner.Choice offer(FileEditor editor) {
        return new Banner.Choice("Edit as Text", () -> {
            IWorkbenchPage page = editor.getSite().getPage();
            page.closeEditor(editor, false);
            Editors.open(page, editor.file(), ID);
        });
    }

    private void reopen() {
        IWorkbenchPage page = getSite().getPage();
        if (page.saveEditor(this, false) && !isDirty() && page.closeEditor(this, false)) {
            Editors.open(page, file());
        }
    }

    @Override
    protected void create(Composite page) {
        text = Widgets.large(Widgets.fill(new StyledText(page, SWT.V_SCROLL | SWT.H_SCROLL), Colors.PAGE));
        Widgets.name(text, () -> file().getName()).setFont(JFaceResources.getTextFont());
        text.setForeground(Colors.TEXT.color());
        text.setMargins(Widgets.GAP, Widgets.GAP, 0, 0);
        text.setText(content());
        banner().show(
                        Colors.ACCENT,
                        "This is the file's bare text.",
                        new Banner.Choice("Save and Reopen", this::reopen));
        text.addListener(SWT.Modify, event -> type("Typing", text.getText()));
    }

    @Override
    protected void show(String now) {
        if (!text.getText().equals(now)) {
            int caret = Arrays.mismatch(text.getText().toCharArray(), now.toCharArray());
            text.setText(now);
            text.setSelection(text.getOffsetAtLine(text.getLineAtOffset(caret)));
        }
    }

    @Override
    protected void reveal(ProjectProblem problem) {
        text.setSelection(text.getOffsetAtLine(Math.max(0, Math.min(problem.line(), text.getLineCount()) - 1)));
    }

    @Override
    protected void focus() {
        text.setFocus();
    }
}
