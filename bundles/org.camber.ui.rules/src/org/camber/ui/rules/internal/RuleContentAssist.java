package org.camber.ui.rules.internal;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camber.core.model.Factor;
import org.camber.core.shared.syntax.RuleSyntax;
import org.camber.project.shared.files.ColumnRole;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;

/** Proposes the columns, levels and keywords that the grammar takes at the caret. */
final class RuleContentAssist implements IContentAssistProcessor {
    /** What is being typed: a word, or a name whose quote is still open. */
    private static final Pattern BEGUN = Pattern.compile("((?:[^\"#]|\"[^\"]*\")*?)(\"[^\"]*|[\\p{L}\\p{N}_.-]*)");

    private final Supplier<RuleColumns> ruleColumns;

    RuleContentAssist(Supplier<RuleColumns> ruleColumns) {
        this.ruleColumns = ruleColumns;
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        String text = viewer.getDocument().get().substring(0, offset);
        Matcher line = BEGUN.matcher(text.substring(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1));
        if (!line.matches()) {
            return new ICompletionProposal[0];
        }
        String begun = line.group(2);
        String sought = begun.replace("\"", "").toLowerCase(Locale.ROOT);
        return candidates(line.group(1))
                .filter(word -> word.replace("\"", "").toLowerCase(Locale.ROOT).startsWith(sought))
                .map(word ->
                        new CompletionProposal(word + " ", offset - begun.length(), begun.length(), word.length() + 1))
                .toArray(ICompletionProposal[]::new);
    }

    private Stream<String> candidates(String before) {
        RuleColumns known = ruleColumns.get();
        List<RuleSyntax.Span> spans = RuleSyntax.spans(before);
        // A rule begins with responses, and goes on with inputs.
        boolean subject = spans.stream()
                .noneMatch(span -> span.part() == RuleSyntax.Part.KEYWORD
                        && !Set.of(",", "and", "slope", "of").contains(span.text()));
        Stream<String> columns = Stream.of(
                        subject ? ColumnRole.RESPONSE : ColumnRole.INPUT,
                        subject ? ColumnRole.INPUT : ColumnRole.UNUSED)
                .filter(role -> RuleSyntax.expects(before, RuleSyntax.Part.COLUMN))
                .flatMap(role -> known.with(role).stream())
                .map(column -> RuleSyntax.name(column.name()));
        Stream<String> levels = spans.stream()
                .filter(span ->
                        span.part() == RuleSyntax.Part.COLUMN && RuleSyntax.expects(before, RuleSyntax.Part.LEVEL))
                .reduce((first, second) -> second)
                .flatMap(span -> known.find(span.text()))
                .stream()
                .flatMap(column ->
                        column instanceof Factor.Categorical factor ? factor.levels().stream() : Stream.empty())
                .map(RuleSyntax::level);
        return Stream.of(columns, levels, RuleSyntax.keywordsAfter(before).stream())
                .flatMap(words -> words);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
