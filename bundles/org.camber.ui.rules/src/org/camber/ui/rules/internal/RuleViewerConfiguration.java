package org.camber.ui.rules.internal;

import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camber.core.shared.syntax.RuleSyntax;
import org.camber.ui.widgets.Colors;
import org.eclipse.jface.text.DefaultTextHover;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;

/** Colours each line by what the parser takes its words for, and sets up completion and the hover over an error. */
final class RuleViewerConfiguration extends SourceViewerConfiguration {
    private final Supplier<RuleColumns> ruleColumns;

    RuleViewerConfiguration(Supplier<RuleColumns> ruleColumns) {
        this.ruleColumns = ruleColumns;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        DefaultDamagerRepairer lines = new DefaultDamagerRepairer(new RuleBasedScanner()) {
            @Override
            public void createPresentation(TextPresentation presentation, ITypedRegion region) {
                Matcher line = Pattern.compile("[^\r\n]+").matcher(fDocument.get());
                while (line.find() && line.start() < region.getOffset() + region.getLength()) {
                    if (line.end() > region.getOffset()) {
                        RuleSyntax.spans(line.group())
                                .forEach(span -> presentation.addStyleRange(style(span, line.start())));
                    }
                }
            }
        };
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDamager(lines, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(lines, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }

    private static StyleRange style(RuleSyntax.Span span, int offset) {
        Colors color = switch (span.part()) {
            case KEYWORD -> Colors.ACCENT;
            case COLUMN -> Colors.TEXT;
            case NUMBER, LEVEL -> Colors.GOOD;
            case COMMENT -> Colors.MUTED;
        };
        return new StyleRange(
                offset + span.start(),
                span.end() - span.start(),
                color.color(),
                null,
                span.part() == RuleSyntax.Part.COLUMN ? SWT.BOLD : SWT.NORMAL);
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant();
        assistant.setContentAssistProcessor(new RuleContentAssist(ruleColumns), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.enableAutoInsert(true);
        return assistant;
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return new DefaultTextHover(viewer);
    }

    /** The editor has one history for both pages. */
    @Override
    public IUndoManager getUndoManager(ISourceViewer viewer) {
        return null;
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        return new IHyperlinkDetector[0];
    }
}
