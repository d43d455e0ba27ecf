package org.camber.ui.rules.internal;

import java.util.Arrays;
import java.util.List;
import org.camber.core.rules.RuleError;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.AnnotationPainter;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The rules as text, with colours, completion, and errors underlined as they are typed. */
final class RuleTextPage {
    private static final String ERROR = "error";

    private final Document document = new Document();
    private final AnnotationModel marks = new AnnotationModel();
    private final Composite page;
    private final SourceViewer viewer;
    private final Label status;
    private List<Remark> remarks = List.of();
    private boolean showing;

    /** What is said at a line while the caret is in it. */
    private record Remark(int line, String text, Colors color) {}

    RuleTextPage(Composite parent, RulesEditor editor) {
        page = Widgets.panel(parent, 1, Colors.PAGE, 0, 0);
        ((GridLayout) page.getLayout()).verticalSpacing = 0;
        CompositeRuler ruler = new CompositeRuler();
        LineNumberRulerColumn numbers = new LineNumberRulerColumn();
        numbers.setForeground(Colors.MUTED.color());
        numbers.setBackground(Colors.PAGE.color());
        numbers.setFont(JFaceResources.getTextFont());
        ruler.addDecorator(0, numbers);
        viewer = new SourceViewer(page, ruler, SWT.V_SCROLL | SWT.H_SCROLL);
        Widgets.large(Widgets.fill(viewer.getControl(), Colors.PAGE));
        Widgets.fill(ruler.getControl(), Colors.PAGE);
        Widgets.fill(numbers.getControl(), Colors.PAGE);
        StyledText text = Widgets.name(Widgets.fill(viewer.getTextWidget(), Colors.PAGE), () -> "Rules as text");
        text.setFont(JFaceResources.getTextFont());
        text.setLeftMargin(Widgets.GAP);
        text.setLineSpacing(3);
        viewer.configure(new RuleViewerConfiguration(editor::ruleColumns));
        viewer.setDocument(document, marks);
        underline();
        Widgets.line(page);
        status =
                Widgets.paragraph(Widgets.wide(Widgets.panel(page, 1, Colors.PANEL, Widgets.GAP, 4)), "", Colors.MUTED);
        text.addCaretListener(event -> explain());
        // Rules have no use for tabs, and the key is the way out of the field.
        text.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        document.addDocumentListener(new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {}

            @Override
            public void documentChanged(DocumentEvent event) {
                if (!showing) {
                    editor.type("Typing", document.get());
                }
            }
        });
    }

    private void underline() {
        AnnotationPainter painter = new AnnotationPainter(viewer, null);
        painter.addTextStyleStrategy(ERROR, new AnnotationPainter.UnderlineStrategy(SWT.UNDERLINE_ERROR));
        painter.addAnnotationType(ERROR, ERROR);
        painter.setAnnotationTypeColor(ERROR, Colors.BAD.color());
        viewer.addPainter(painter);
        viewer.addTextPresentationListener(painter);
    }

    Control control() {
        return page;
    }

    /** Shows another text. Only what differs is replaced, and the caret goes there. */
    void show(String text) {
        String old = document.get();
        if (old.equals(text)) {
            return;
        }
        int start = Arrays.mismatch(old.toCharArray(), text.toCharArray());
        int tail = 0;
        while (tail < Math.min(old.length(), text.length()) - start
                && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }
        int top = viewer.getTopIndex();
        showing = true;
        document.set(text);
        showing = false;
        viewer.setTopIndex(top);
        viewer.setSelectedRange(old.isEmpty() ? 0 : text.length() - tail, 0);
    }

    /** Marks the errors of the text as it is now, and says at each other line what became of its rule. */
    void show(List<RuleError> errors, List<RuleOutcome> outcomes) {
        marks.removeAllAnnotations();
        String text = document.get();
        for (RuleError error : errors) {
            // An error at a line's end is shown on its last character.
            int start = offset(text, error.place().line())
                    + Math.max(0, Math.min(error.place().column(), error.line().length()) - 1);
            marks.addAnnotation(
                    new Annotation(ERROR, false, error.message()),
                    new Position(
                            Math.min(start, text.length()),
                            Math.max(0, Math.min(Math.max(1, error.length()), text.length() - start))));
        }
        remarks = outcomes.stream()
                .map(outcome -> new Remark(
                        outcome.line(),
                        outcome.color() == Colors.BAD
                                        && outcome.parts().isEmpty()
                                        && !outcome.verdict().equals("violated")
                                ? outcome.cost()
                                : "This rule: " + outcome.verdict()
                                        + (outcome.cost().isEmpty() ? "." : ". Cost: " + outcome.cost()),
                        outcome.color()))
                .toList();
        explain();
    }

    private void explain() {
        StyledText text = viewer.getTextWidget();
        int line = text.getLineAtOffset(Math.min(text.getCaretOffset(), text.getCharCount())) + 1;
        Remark remark = remarks.stream()
                .filter(found -> found.line() == line)
                .findFirst()
                .orElse(new Remark(line, "One rule a line. Ctrl+Space completes columns and keywords.", Colors.MUTED));
        if (!status.getText().equals(Widgets.literal(remark.text()))) {
            status.setText(Widgets.literal(remark.text()));
            status.setForeground(remark.color().color());
            page.layout(true, true);
        }
    }

    /** Where a line begins. Lines count from 1; past the last, it is the text's end. */
    static int offset(String text, int line) {
        Document lines = new Document(text);
        try {
            return lines.getLineOffset(Math.max(0, line - 1));
        } catch (BadLocationException pastTheEnd) {
            return text.length();
        }
    }

    void select(int line, int start, int length) {
        int from = Math.min(document.getLength(), offset(document.get(), line) + start);
        viewer.setSelectedRange(from, Math.min(length, document.getLength() - from));
        viewer.revealRange(from, 0);
        explain();
    }

    void complete() {
        viewer.doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    }

    void focus() {
        viewer.getTextWidget().setFocus();
    }
}
