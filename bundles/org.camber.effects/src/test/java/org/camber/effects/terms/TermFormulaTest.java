package org.camber.effects.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.effects.SyntheticRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermFormulaTest {
    /** Input a has two levels, b three, and c is categorical. */
    private static final SyntheticRuns RUNS =
            SyntheticRuns.of(SyntheticRuns.factorial(2, 3, 3), x -> x[0]).withCategories(2);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            linear | a b c
            Interactions | a b c a*b a*c b*c
            quadratic | a b c a*b a*c b*c b^2
            select | a b c a*b a*c b*c b^2
            cubic | a b c a*b a*c b*c b^2 a*b*c a*b^2 b^2*c
            all | a b c a*b a*c b*c b^2 a*b*c
            linear + b * b | a b c b^2
            "b"^2*A+a + a | a a*b^2
            """)
    void readsSumsAndKeywordsWithoutPowersThatTheLevelsCannotShow(String text, String terms) {
        assertThat(String.join(" ", RUNS.names(RUNS.formula(text).terms()))).isEqualTo(terms);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a^2 | a has only 2 levels
            b*b^2 | that power needs 4
            c^2 | c is categorical
            quadartic | Did you mean 'quadratic'?
            a + | lack a name
            a**2 | lack a name
            a, b | Write terms as in
            b^0.5 | whole number
            "a + b | double quotes
            a + select | stands alone
            """)
    void refusesWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> RUNS.formula(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anyNameIsWrittenSoThatItReadsBack() {
        Domain domain = new Domain(
                RUNS.domain().response(),
                Stream.of("all", "Na+ \"free\"", "oven temp")
                        .<Factor>map(name -> new Factor.Numeric(name, "", new Interval(-1, 2)))
                        .toList());
        TermCandidates candidates = TermCandidates.of(domain, RUNS.runs());
        List<Term> terms = List.of(Term.of(0), Term.of(1, 1, 2));
        assertThat(TermFormula.parse(TermFormula.write(terms, domain), candidates)
                        .terms())
                .isEqualTo(terms);
        assertThatThrownBy(() -> TermFormula.parse("oven tmep", candidates))
                .hasMessageContaining("Did you mean 'oven temp'?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a+ b *a^2 + ab | "x+y"+ b *"x+y"^2 + ab
        linear + "linear" + linear*b | linear + "all" + "all"*b
        “a” * b + a + "b | "x+y" * b + "x+y" + "b
        """)
    void renamesInputsAndKeepsTheRestAsWritten(String text, String renamed) {
        Map<String, String> names = Map.of("a", "x+y", "linear", "all");

        assertThat(TermFormula.rename(text, name -> names.getOrDefault(name, name)))
                .isEqualTo(renamed);
    }
}
