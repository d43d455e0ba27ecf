package org.camber.core.shared.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.camber.core.rules.Rule;
import org.camber.core.rules.RuleFile;
import org.junit.jupiter.api.Test;

class RuleSyntaxTest {
    private static List<String> pieces(String line) {
        return RuleSyntax.spans(line).stream()
                .map(span -> span.part().name().charAt(0) + line.substring(span.start(), span.end()))
                .toList();
    }

    @Test
    void aWordsPositionTellsWhatItIs() {
        assertThat(pieces("in peaks in \"a#b\" at 2 where s = at # why"))
                .containsExactly(
                        "Cin", "Kpeaks", "Kin", "C\"a#b\"", "Kat", "N2", "Kwhere", "Cs", "K=", "Lat", "C# why");
    }

    @Test
    void aBrokenLineIsReadAsFarAsItGoes() {
        assertThat(pieces("y increases with \"x")).containsExactly("Cy", "Kincreases", "Kwith");
        assertThat(pieces("y rises with x")).containsExactly("Cy");
    }

    @Test
    void onlyWhatTheGrammarTakesIsProposed() {
        assertThat(RuleSyntax.keywordsAfter("")).containsExactly("slope of", "limit", "forbid");
        assertThat(RuleSyntax.keywordsAfter("y is")).contains("concave in").doesNotContain("where", "increases with");
        assertThat(RuleSyntax.keywordsAfter("y peaks in x")).containsExactly("where", "at", "and");
        assertThat(RuleSyntax.keywordsAfter("y increases with x")).containsExactly("where", "and");
        assertThat(RuleSyntax.expects("y increases with", RuleSyntax.Part.COLUMN))
                .isTrue();
        assertThat(RuleSyntax.expects("y increases", RuleSyntax.Part.COLUMN)).isFalse();
        assertThat(RuleSyntax.expects("y >= 0 where steel =", RuleSyntax.Part.LEVEL))
                .isTrue();
    }

    @Test
    void oneRuleCanBecomeSeveral() {
        RuleFile file = RuleFile.parse("", "a, b >= 0 # why\r\nc >= 0");
        assertThat(file.replace(file.rules().get(0), List.of(Rule.parse("a >= 0"), Rule.parse("b >= 1")))
                        .text())
                .isEqualTo("a >= 0 # why\r\nb >= 1\r\nc >= 0");
    }
}
