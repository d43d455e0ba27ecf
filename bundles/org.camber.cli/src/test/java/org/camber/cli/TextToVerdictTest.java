package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Verdicts;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.rules.RuleFile;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.io.ModelFiles;
import org.camber.project.Camber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * From a rule's text to its verdict, through a saved model. Each table has columns and levels that are easily mistaken for
 * each other, and that behave differently. The judge knows what each rule was meant to say, and looks only at predictions.
 */
class TextToVerdictTest {
    private static final List<List<String>> INPUTS = List.of(
            List.of("T", "t"),
            List.of("in", "In"),
            List.of("feed rate", "Feed rate"),
            List.of("x", "x (max)"),
            List.of("µ", "μ"),
            List.of("a\"b", "A\"b"));
    private static final List<List<String>> RESPONSES =
            List.of(List.of("d", "D"), List.of("slope", "Slope"), List.of("y", "y (dry)"));
    private static final List<List<String>> LEVELS = List.of(
            List.of("1.1", "1.10"),
            List.of("07", "7"),
            List.of("1e3", "1000"),
            List.of("2", "2.0"),
            List.of("a", "A"),
            List.of("0,5", "0.5"));
    private static final double[] SCALES = {1e-12, 1e-3, 1, 1e9};
    private static final int TABLES = 36;
    private static final int RULES = 40;
    private static final int GRID = 400;

    /** What the judge finds. A rule that only just holds or fails is left to the prover's own tests. */
    private enum Truth {
        HOLDS,
        FAILS,
        NOT_ABOUT_THIS_MODEL,
        CLOSE
    }

    /**
     * A fitted table. The model has the first of each pair of names.
     *
     * @param bothLevels whether the rows of the second level were used too
     */
    private record Case(
            List<String> inputs,
            List<String> responses,
            List<String> levels,
            boolean bothLevels,
            double width,
            Model model) {
        double[] curve(int level) {
            List<String> known =
                    bothLevels ? ((Factor.Categorical) model.domain().input(1)).levels() : List.of();
            return IntStream.rangeClosed(0, GRID)
                    .mapToDouble(i -> width * (1 + i / (double) GRID))
                    .map(x -> bothLevels ? model.predict(x, known.indexOf(levels.get(level))) : model.predict(x))
                    .toArray();
        }
    }

    private record Question(String text, Truth truth) {}

    @Test
    void aVerdictIsAboutTheColumnAndLevelThatTheRuleNames(@TempDir Path folder) {
        Random random = new Random(15);
        Map<Truth, Integer> seen = new EnumMap<>(Truth.class);
        for (int table = 0; table < TABLES; table++) {
            Case fitted = fit(random, folder.resolve("case.model"));
            for (int rule = 0; rule < RULES; rule++) {
                Question question = ask(fitted, random);
                String verdict = verdict(fitted.model(), question.text(), random.nextBoolean());
                List<String> right = switch (question.truth()) {
                    case HOLDS -> List.of("proved");
                    case FAILS -> List.of("violated");
                    case NOT_ABOUT_THIS_MODEL -> List.of("undecided", "refused");
                    case CLOSE -> List.of("proved", "violated", "undecided");
                };
                assertThat(verdict)
                        .as("table %d, levels %s: %s", table, fitted.levels(), question)
                        .isIn(right);
                seen.merge(question.truth(), 1, Integer::sum);
            }
        }
        for (Truth truth : List.of(Truth.HOLDS, Truth.FAILS, Truth.NOT_ABOUT_THIS_MODEL)) {
            assertThat(seen.get(truth)).as(truth.name()).isGreaterThan(TABLES * RULES / 8);
        }
    }

    private static String verdict(Model model, String text, boolean inFile) {
        try {
            Verdicts.Report report = Verdicts.check(
                    model, List.of(inFile ? RuleFile.parse("a.rules", text) : RuleFile.of(text)), Progress.NONE);
            assertThat(report.findings()).as(text).hasSize(1);
            return report.findings().get(0).verdict().word();
        } catch (InputException refusal) {
            return "refused";
        }
    }

    /** The first level rises or peaks, and the second falls. A third of the responses span ten decades. */
    private static Case fit(Random random, Path file) {
        List<String> inputs = pair(INPUTS, random);
        List<String> responses = pair(RESPONSES, random);
        List<String> levels = pair(LEVELS, random);
        double width = SCALES[random.nextInt(SCALES.length)];
        double scale = SCALES[random.nextInt(SCALES.length)];
        int form = random.nextInt(3);
        double[] share =
                IntStream.range(0, 30).mapToDouble(row -> row / 2 / 14.0).toArray();
        double[] y = IntStream.range(0, share.length)
                .mapToDouble(row -> row % 2 == 1
                        ? 0.9 - 0.7 * share[row]
                        : form == 1 ? 1 - Math.pow(2 * share[row] - 1.2, 2) / 2 : share[row] * share[row])
                .map(value -> scale * (form == 2 ? Math.pow(10, 10 * value) : value))
                .toArray();
        Table table = Table.of(List.of(
                new NumberColumn(
                        inputs.get(1),
                        "",
                        random.doubles(share.length, width, 2 * width).toArray()),
                new NumberColumn(
                        inputs.get(0),
                        "",
                        Arrays.stream(share).map(x -> width * (1 + x)).toArray()),
                new TextColumn(
                        "batch",
                        "",
                        IntStream.range(0, share.length)
                                .mapToObj(row -> levels.get(row % 2))
                                .toList()),
                new NumberColumn(
                        responses.get(1),
                        "",
                        Arrays.stream(y).map(value -> -value).toArray()),
                new NumberColumn(responses.get(0), "", y)));
        boolean bothLevels = random.nextInt(3) > 0;
        Recipe recipe = Recipe.of(responses.get(0)).withInputs(inputs.get(0), "batch");
        recipe = bothLevels ? recipe : recipe.withRows("batch = " + level(levels.get(0), random));
        Catalog catalog = Camber.catalog();
        ModelFiles.save(new Fitter(catalog).fit(table, recipe, Progress.NONE).model(), file);
        Model model = ModelFiles.open(file, catalog);
        assertThat(model.training().rows()).isEqualTo(bothLevels ? 30 : 15);
        assertThat(model.predict(
                        bothLevels
                                ? new double[] {
                                    2 * width,
                                    ((Factor.Categorical) model.domain().input(1))
                                            .levels()
                                            .indexOf(levels.get(0))
                                }
                                : new double[] {2 * width}))
                .isCloseTo(y[28], withinPercentage(20));
        return new Case(inputs, responses, levels, bothLevels, width, model);
    }

    private static Question ask(Case fitted, Random random) {
        int response = random.nextInt(8) / 7;
        int input = random.nextInt(6) / 5;
        int level = random.nextInt(3) - 1;
        List<double[]> curves = IntStream.range(0, fitted.bothLevels() ? 2 : 1)
                .filter(each -> level < 0 || each == level)
                .mapToObj(fitted::curve)
                .toList();
        String y = quoted(fitted.responses().get(response));
        String x = quoted(fitted.inputs().get(input));
        String where =
                level < 0 ? "" : " where batch = " + level(fitted.levels().get(level), random);
        int kind = random.nextInt(5);
        Question question = switch (kind) {
            case 0 -> bound(y, curves, random);
            case 1 -> slope(y, x, curves, fitted.width(), random);
            case 2 -> new Question(y + " increases with " + x, all(curves, curve -> rises(curve, 0, GRID, 1)));
            case 3 -> new Question(y + " decreases with " + x, all(curves, curve -> rises(curve, 0, GRID, -1)));
            default -> new Question(y + " dips in " + x, curves.size() == 1 ? dips(curves.get(0)) : Truth.CLOSE);
        };
        boolean own = response == 0 && (input == 0 || kind == 0) && !curves.isEmpty();
        return new Question(question.text() + where, own ? question.truth() : Truth.NOT_ABOUT_THIS_MODEL);
    }

    /** A limit a thousandth of its own size from the least value, which may lie in the lowest decade. */
    private static Question bound(String y, List<double[]> curves, Random random) {
        double least = curves.stream().flatMapToDouble(Arrays::stream).min().orElse(1);
        double most = curves.stream().flatMapToDouble(Arrays::stream).max().orElse(2);
        boolean holds = random.nextBoolean();
        double step = 1e-3 * (least > 0 && most > 1e6 * least ? least : most - least);
        return new Question(y + " >= " + (holds ? least - step : least + step), holds ? Truth.HOLDS : Truth.FAILS);
    }

    private static Question slope(String y, String x, List<double[]> curves, double width, Random random) {
        double steepest = curves.stream()
                .flatMapToDouble(curve ->
                        IntStream.range(0, GRID).mapToDouble(i -> (curve[i + 1] - curve[i]) * GRID / width))
                .max()
                .orElse(1);
        boolean holds = random.nextBoolean();
        return new Question(
                "slope of " + y + " in " + x + " <= " + (steepest + (holds ? 0.3 : -0.3) * Math.abs(steepest)),
                holds ? Truth.HOLDS : Truth.FAILS);
    }

    /** Each step is judged by the size of its own values. */
    private static Truth rises(double[] curve, int from, int to, int sign) {
        double least = IntStream.range(from, to)
                .mapToDouble(i -> sign * (curve[i + 1] - curve[i]) / (Math.abs(curve[i]) + Math.abs(curve[i + 1])))
                .min()
                .orElse(1);
        return least > 1e-4 ? Truth.HOLDS : least < -1e-4 ? Truth.FAILS : Truth.CLOSE;
    }

    private static Truth dips(double[] curve) {
        if (rises(curve, 0, GRID, 1) == Truth.HOLDS || rises(curve, 0, GRID, -1) == Truth.HOLDS) {
            return Truth.HOLDS;
        }
        double top = Arrays.stream(curve).max().orElseThrow();
        return top > 1.01 * Math.max(curve[0], curve[GRID]) ? Truth.FAILS : Truth.CLOSE;
    }

    private static Truth all(List<double[]> curves, Function<double[], Truth> judge) {
        List<Truth> truths = curves.stream().map(judge).toList();
        return truths.contains(Truth.FAILS) ? Truth.FAILS : truths.contains(Truth.CLOSE) ? Truth.CLOSE : Truth.HOLDS;
    }

    private static List<String> pair(List<List<String>> pairs, Random random) {
        List<String> pair = pairs.get(random.nextInt(pairs.size()));
        return random.nextBoolean() ? pair : List.of(pair.get(1), pair.get(0));
    }

    private static String level(String level, Random random) {
        return random.nextBoolean() ? level : quoted(level);
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}
