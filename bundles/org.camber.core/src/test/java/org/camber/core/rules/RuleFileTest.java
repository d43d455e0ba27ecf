package org.camber.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.camber.core.Interval;
import org.camber.core.model.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuleFileTest {
    private static final String[] NAMES = {
        "y", "T_f", "in", "slope", "weld depth", "Härte", "a\"b", "x#1", "2nd", "a.b", "“q”"
    };

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MP1 increases with T_f",
                "MP1, MP2 decrease with dt_h, F_p",
                "MP1 is concave in t_q",
                "MP1, MP2 are convex in t_q",
                "MP1 is s-shaped in T_f at 890..905",
                "MP1 is s-shaped in T_f at 895",
                "MP1 peaks in F_p",
                "MP1 dips in F_p at -2..-1.5 where t_q = 2",
                "MP1 between 150 and 600",
                "MP1 <= 600",
                "MP1 >= 1e-9",
                "slope of MP1 in T_f <= 12",
                "slope of MP1 in T_f between -0.5 and 0.5",
                "slope of MP1 in t_q increases with T_f",
                "MP1 increases with F_p where t_q >= 3 and T_f < 900",
                "MP1 = 270 where T_f = 871 and t_q between 2 and 3",
                "MP1 decreases with F_p where steel = \"22MnB5\" or \"34MnB5\" and t_q > 1",
                "\"weld depth\" increases with \"power \"\"P\"\"\"",
                "T_f ranges from 860 to 940",
                "limit a + 2*b - \"feed rate\" <= 10",
                "limit -a + 0.5*b between -1 and 4",
                "limit \"peak\" + b >= 1",
                "forbid tool = \"A\" or \"B\" and speed > 150",
                "limit <= 5",
                "limit, forbid increase with x"
            })
    void everyFormPrintsBackAsItIsWritten(String text) {
        assertThat(Rule.parse(text)).hasToString(text);
    }

    @Test
    void readsEachPartOfARule() {
        assertThat(Rule.parse("MP1 peaks in F_p at 1900..2100 where t_q >= 3 and steel = \"A\""))
                .isEqualTo(new Rule.Shape(
                        List.of("MP1"),
                        Rule.Form.PEAKS,
                        List.of("F_p"),
                        Optional.of(new Interval(1900, 2100)),
                        List.of(
                                new Condition.Within("t_q", Interval.atLeast(3), false),
                                new Condition.OneOf("steel", List.of("A")))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y  INCREASES  With x   # why|y increases with x",
                "y and z increase with a and b|y, z increase with a, b",
                "y Is S-Shaped in x at 1 to 2|y is s-shaped in x at 1..2",
                "y is between 0,5 and 12,25|y between 0.5 and 12.25",
                "y >= 0,125|y >= 0.125",
                "y <= 1234,567|y <= 1234.567",
                "y ≥ −1,5E-03|y >= -0.0015",
                "y\u00a0≤\u00a0.5|y <= 0.5",
                "“weld depth” peaks in „a b“ at 1…2|\"weld depth\" peaks in \"a b\" at 1..2",
                "slope increases with in|\"slope\" increases with \"in\"",
                "y = 1 where m = A, B, x == 2|y = 1 where m = \"A\" or \"B\" and x = 2",
                "y = 1 where tool = 1 or 2|y = 1 where tool = \"1\" or \"2\""
            })
    void readsWhatPeopleType(String typed, String canonical) {
        assertThat(Rule.parse(typed)).hasToString(canonical);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "beta incraeses with T_f|6|Did you mean 'increases'?",
                "beta rises with T_f|6|Did you mean 'increases'?",
                "beta is konvex in T_f|9|Did you mean 'convex'?",
                "beta increases in T_f|16|Expected 'with'",
                "beta increases with|20|the line ends",
                "weld depth increases with x|6|double quotes",
                "\"weld depth increases with x|1|never closed",
                "y <= 1,250|6|Write 1.250 or 1250",
                "y <= 1.250,5|6|thousands",
                "y <= 1 250|8|without units or spaces",
                "y <= 90 °C|9|without units",
                "y <= 1e999|6|too large",
                "y between 5 and 1|11|Swap 5 and 1",
                "y is convex in x at 3|18|Did you mean 'where'?",
                "y >= 1 if x = 2|8|Did you mean 'where'?",
                "y >= 1 where x <= 1 or x >= 2|21|new line",
                "y >= 1 where steel = 22MnB5|24|double quotes",
                "slop of y in x <= 1|1|Did you mean 'slope'?",
                "x ranges from 3 to 3|15|two different ends"
            })
    void anErrorHasItsPlaceAndASuggestion(String line, int column, String advice) {
        assertThat(RuleFile.parse("a.rules", "# first\n" + line).errors())
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.place()).isEqualTo(new Place("a.rules", 2, column));
                    assertThat(error.message()).contains(advice);
                });
    }

    @Test
    void reportsEveryFaultyLineAndKeepsTheOthers() {
        RuleFile file = RuleFile.parse("a.rules", "\ufeffy >= 0\r\ny incr\r\n\r\ny <= 1 # top\ry <=\n");
        assertThat(file.rules()).map(StatedRule::text).containsExactly("y >= 0", "y <= 1");
        assertThatThrownBy(file::checked)
                .isInstanceOf(RuleException.class)
                .hasMessageContainingAll(
                        "a.rules, line 2, column 3", "a.rules, line 5, column 5", "y incr\n      ^^^^");
    }

    @Test
    void changesKeepCommentsAndLineEnds() {
        RuleFile file = RuleFile.parse("", "# head\r\n  y >= 0   # floor\r\ny <= 9\r\n\"a#b\" <= 1 # cap");
        assertThat(file.replace(file.rules().get(0), Rule.parse("y>=2")).text())
                .isEqualTo("# head\r\n  y >= 2   # floor\r\ny <= 9\r\n\"a#b\" <= 1 # cap");
        assertThat(file.remove(file.rules().get(0)).text())
                .isEqualTo("# head\r\n  # floor\r\ny <= 9\r\n\"a#b\" <= 1 # cap");
        assertThat(file.remove(file.rules().get(1)).text())
                .isEqualTo("# head\r\n  y >= 0   # floor\r\n\"a#b\" <= 1 # cap");
        assertThat(file.add(Rule.parse("y peaks in x")).text()).isEqualTo(file.text() + "\r\ny peaks in x\r\n");
    }

    @Property(tries = 500, seed = "1")
    void anyRuleReadsBackFromItsText(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<List<String>> names = () -> random.ints(1 + random.nextInt(2), 0, NAMES.length)
                .mapToObj(i -> NAMES[i])
                .toList();
        double low = random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20));
        Interval span = new Interval(low, low + Math.abs(low) + 1);
        Interval limits = List.of(span, Interval.point(low), Interval.atLeast(low), Interval.atMost(low))
                .get(random.nextInt(4));
        List<Condition> where = List.<Condition>of(
                        new Condition.OneOf(names.get().get(0), names.get()),
                        new Condition.Within(
                                names.get().get(0),
                                random.nextInt(10) == 0 ? Interval.ALL : limits,
                                random.nextBoolean()))
                .subList(0, random.nextInt(3));
        Rule.Form form = Rule.Form.values()[random.nextInt(Rule.Form.values().length)];
        for (Rule rule : List.of(
                new Rule.Shape(names.get(), form, names.get(), Optional.of(span).filter(at -> form.turns()), where),
                new Rule.Bound(names.get(), limits, where),
                new Rule.SlopeLimit(names.get(), names.get(), limits, where),
                new Rule.Interaction(names.get(), names.get(), random.nextBoolean(), names.get(), where),
                new Rule.Range(names.get(), span))) {
            assertThat(Rule.parse(rule.toString())).isEqualTo(rule);
        }
    }

    @Property(tries = 3000, seed = "2")
    void aGarbledLineIsARuleOrAnErrorAndNeverACrash(@ForAll long seed) {
        Random random = new Random(seed);
        String[] pieces =
                "y|slope|of|in|is|s-shaped|at|peaks|with|increases|where|and|or|between|=|<=|,|..|1|-|2,5|\"|\"a\"|e|.|ranges|from|to|😀"
                        .split("\\|");
        String line = random.ints(1 + random.nextInt(9), 0, pieces.length)
                .mapToObj(i -> pieces[i] + (random.nextInt(5) == 0 ? "" : " "))
                .collect(Collectors.joining("", random.nextBoolean() ? "y = 1 where " : "", ""));
        RuleFile file = RuleFile.of(line);
        assertThat(file.rules().size() + file.errors().size()).isEqualTo(1);
        assertThat(file.errors())
                .allSatisfy(error -> assertThat(error.toString()).contains("^"));
    }

    @Test
    void aRuleThatNoTextCouldStateCannotBeMade() {
        List<String> y = List.of("y");
        List<Runnable> attempts = List.of(
                () -> new Rule.Bound(y, Interval.ALL, List.of()),
                () -> new Rule.Bound(List.of(), Interval.point(1), List.of()),
                () -> new Rule.SlopeLimit(y, List.of(), Interval.point(1), List.of()),
                () -> new Rule.Range(y, Interval.atLeast(0)),
                () -> new Rule.Range(y, Interval.point(0)),
                () -> new Rule.Shape(y, Rule.Form.PEAKS, y, Optional.of(Interval.atMost(1)), List.of()),
                () -> Rule.Shape.of("y", Rule.Form.PEAKS, "two\nlines"),
                () -> new Condition.OneOf("steel", List.of()));
        attempts.forEach(attempt -> assertThatThrownBy(attempt::run).isInstanceOf(IllegalArgumentException.class));
    }

    @Test
    void aNumberThatMayBeALevelKeepsItsSpelling() {
        Condition condition = Condition.parse("batch = 1.10").get(0);
        assertThat(condition).hasToString("batch = 1.10");
        assertThat(List.of(condition.accepts("1.10"), condition.accepts("1.1"), condition.accepts(1.1)))
                .containsExactly(true, false, true);
        Condition several = Condition.parse("batch = 07 or 1,50").get(0);
        assertThat(List.of(several.accepts("07"), several.accepts("7"), several.accepts(7), several.accepts(1.5)))
                .containsExactly(true, false, true, true);
    }

    @Test
    void noVerdictAtAllIsNoProof() {
        assertThat(Verdict.worst(List.of())).isInstanceOf(Verdict.Undecided.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "limit a >= b|limit a - b >= 0",
                "Limit a+2b -3 c + 1 ≤ 10 - d # why|limit a + 2*b - 3*c + d <= 9",
                "limit a - 1,5*b < 2|limit a - 1.5*b <= 2"
            })
    void aLimitTakesSumsOnBothSides(String text, String canonical) {
        assertThat(Rule.parse(text)).isInstanceOf(Rule.Limit.class).hasToString(canonical);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "limit a + b = 10|A limit leaves room",
                "limit a * b <= 10|Expected '+'",
                "limit a + b between 1 and 1|no room",
                "forbid|Expected a name"
            })
    void aFaultyLimitIsExplained(String text, String message) {
        assertThat(RuleFile.of(text).errors())
                .singleElement()
                .extracting(RuleError::message)
                .asString()
                .contains(message);
    }
}
