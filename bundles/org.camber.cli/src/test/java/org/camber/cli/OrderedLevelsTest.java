package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.camber.cli.CommandResult.camber;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.fit.Verdicts;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Surface;
import org.camber.core.model.Trace;
import org.camber.core.model.Verdict;
import org.camber.core.rules.RuleFile;
import org.camber.core.table.Table;
import org.camber.io.ModelFiles;
import org.camber.io.TableFiles;
import org.camber.project.Camber;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic: gloss rises from coarse to fine, but at the longest time the medium grit lies 0.5 below the coarse one. */
class OrderedLevelsTest {
    private static final List<String> GRITS = List.of("coarse", "medium", "fine");
    private static final String ORDER = "grit is ordered \"coarse\", \"medium\", \"fine\"";
    private static final String TREND = "gloss increases with grit";

    @TempDir
    private Path folder;

    private Path table;
    private Path file;

    /** From coarse to medium the step is 1.5 - time / 2, and from medium to fine it is 2. */
    @BeforeEach
    void writeTable() throws IOException {
        StringBuilder rows = new StringBuilder("grit,machine,time,gloss\n");
        for (int i = 0; i < 30; i++) {
            int grit = i % 3;
            int time = i / 6;
            double gloss = 10 + time + i / 3 % 2 + (grit > 0 ? 1.5 - time / 2.0 : 0) + (grit > 1 ? 2 : 0);
            rows.append(GRITS.get(grit) + ",M" + i / 3 % 2 + "," + time + "," + gloss + "\n");
        }
        table = Files.writeString(folder.resolve("runs.csv"), rows);
        file = folder.resolve("gloss.model");
    }

    private CommandResult fit(Object... options) {
        return camber(Stream.concat(
                        Stream.of("fit", table, "--response", "gloss", "--quick", "--out", file), Stream.of(options))
                .toArray());
    }

    private Model saved() {
        return ModelFiles.open(file, Camber.catalog());
    }

    private static double leastStep(Model model, int from, int to, double until) {
        return IntStream.range(0, 82)
                .mapToDouble(i ->
                        model.predict(to, i % 2, i / 2 * until / 40) - model.predict(from, i % 2, i / 2 * until / 40))
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "siamor"})
    void aTrendIsEnforcedAndProved(String method) {
        fit("--method", method, "--rule", ORDER, "--increasing", "grit,time").succeeded();
        Model model = saved();
        assertThat(model.isProved()).isTrue();
        assertThat(((Factor.Categorical) model.domain().input(0)).levels()).isEqualTo(GRITS);
        assertThat(leastStep(model, 0, 1, 4)).isBetween(-1e-8, 0.3);
        assertThat(leastStep(model, 1, 2, 4)).isGreaterThan(1);
        assertThat(file).content().contains("\"version\": 2");
        assertThat(camber("check", file, "--rule", ORDER).succeeded().out()).containsPattern("proved +" + TREND);
        camber("check", file, "--rule", "grit is ordered fine, medium, coarse").refused("fitted with another order");
    }

    @Test
    void aRegionNarrowsTheTrend() {
        fit("--rule", ORDER, "--rule", TREND + " where time <= 2", "--rule", TREND + " where grit = coarse or fine")
                .succeeded();
        assertThat(saved().isProved()).isTrue();
        assertThat(leastStep(saved(), 0, 1, 4)).isCloseTo(-0.5, within(0.05));
    }

    @Test
    void oppositeTrendsMakeTheLevelsEqual() {
        fit("--method", "siamor", "--degree", 2, "--rule", ORDER, "--increasing", "grit", "--decreasing", "grit")
                .succeeded();
        assertThat(saved().isProved()).isTrue();
        assertThat(saved().predict(2, 0, 1)).isCloseTo(saved().predict(0, 0, 1), within(1e-7));
    }

    @Test
    void aTrendAndBoundsCanContradictEachOther() {
        Object[] bounds = {
            "--rule",
            ORDER,
            "--rule",
            "gloss >= 12 where grit = coarse",
            "--rule",
            "gloss <= 11 where grit = medium",
            "--rule"
        };
        fit(Stream.concat(Stream.of(bounds), Stream.of(TREND)).toArray()).refused("contradict each other", TREND);
        fit(Stream.concat(Stream.of(bounds), Stream.of(TREND + " where grit = coarse or fine"))
                        .toArray())
                .succeeded();
    }

    /** The model lists its levels by the alphabet, so that medium comes after fine. */
    @Test
    void aModelThatWasFittedWithoutTheOrderIsJudgedByIt() {
        fit("--method", "polynomial", "--degree", 2).succeeded();
        CommandResult broken = camber("check", file, "--rule", ORDER, "--rule", TREND);
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.out())
                .contains("by 0.5 at grit = coarse", "time = 4", "the step to the next level of grit is -0.5");
        camber("check", file, "--rule", ORDER, "--rule", TREND + " where time <= 2.9")
                .succeeded();
        assertThat(camber(
                                "check",
                                file,
                                "--rule",
                                ORDER,
                                "--rule",
                                "gloss decreases with grit where grit = medium or fine")
                        .out())
                .contains("by 2 at grit = medium", "the step to the next level of grit is 2");
    }

    @ParameterizedTest
    @CsvSource({
        "polynomial,proved",
        "ridge,proved",
        "projection,proved",
        "rearrangement,proved",
        "gaussian-process,undecided"
    })
    void otherMethodsAreOnlyJudged(String method, String whereTrue) {
        String out = fit("--method", method, "--rule", ORDER, "--rule", TREND, "--rule", TREND + " where time <= 2")
                .out();
        assertThat(out)
                .containsPattern("violated +" + TREND + "\\R")
                .containsPattern(whereTrue + " +" + TREND + " where");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "gloss increases with machine; list them from the lowest to the highest in a rule such as: machine is ordered \"M0\", \"M1\"",
                "grit is ordered coarse, fine; This order lacks medium",
                "grit is ordered coarse, medum, fine; no such level. Did you mean 'medium'?",
                "grit is ordered coarse, medium, fine, coarse; 'coarse' stands twice",
                "grit is ordered coarse, medium, fine, Fine; the level 'fine' again",
                "grit is ordered coarse; Expected ','",
                "grit is ordered fine, medium, coarse; has another order already",
                "time is ordered 1, 2; holds numbers",
                "gloss is ordered a, b; Only an input",
                "grit ranges from 1 to 2; levels and no range",
                "gloss peaks in grit; State one trend for the levels on each side",
                "gloss is convex in grit; no distances",
                "slope of gloss in time increases with grit; no distances",
                "gloss increases with grit where grit = fine; needs two levels"
            })
    void badRulesAreRefused(String rule, String message) {
        fit("--rule", ORDER, "--rule", rule).refused(message);
    }

    @Test
    void theOrderMayNameLevelsThatTheRowsUsedLack() {
        CommandResult result = fit(
                "--where",
                "grit = coarse or fine",
                "--rule",
                ORDER,
                "--rule",
                TREND,
                "--rule",
                TREND + " where grit = medium or fine");
        assertThat(result.out() + result.err())
                .containsPattern("proved +" + TREND)
                .contains("only one of its levels");
        assertThat(((Factor.Categorical) saved().domain().input(0)).order()).containsExactly("coarse", "fine");
    }

    /** The means are 2, 5 and 4, and the noise variance is 2: t = (4 - 2) / √2 with 3 degrees of freedom. */
    @Test
    void effectsListTheLevelsInOrderAndTestTheirTrend() throws IOException {
        Files.writeString(table, "grit,gloss\ncoarse,1\nfine,3\nmedium,4\ncoarse,3\nmedium,6\nfine,5\n");
        assertThat(camber("effects", table, "--response", "gloss", "--rule", ORDER)
                        .succeeded()
                        .out())
                .containsPattern("coarse +2.*\\R +medium +5.*\\R +fine +4")
                .contains("From coarse to fine, the means show no clear trend (p = 0.25");
    }

    @Test
    void aPlugInThatKnowsNoOrderIsNeverAsked() {
        Fitter fitter = new Fitter(Camber.catalog(List.of(new Constant())));
        Table runs = TableFiles.read(table).table();
        Recipe plain = Recipe.of("gloss").withMethod("test:constant");
        Model model = fitter.fit(runs, plain, Progress.NONE).model();
        assertThat(Verdicts.check(model, List.of(RuleFile.of(ORDER, TREND, "gloss increases with time")), Progress.NONE)
                        .findings())
                .extracting(finding -> finding.verdict().word())
                .containsExactly("undecided", "proved");
        assertThatThrownBy(() -> fitter.fit(runs, plain.withRules(ORDER, TREND), Progress.NONE))
                .hasMessageContaining("knows no trends across ordered levels");
    }

    /** A method and its surface, whose every slope is zero. */
    private static final class Constant implements Method, Surface {
        @Override
        public String id() {
            return "test:constant";
        }

        @Override
        public String description() {
            return "constant";
        }

        @Override
        public List<Option> options() {
            return List.of();
        }

        @Override
        public Fit fit(Task task, Progress progress) {
            return new Fit(this, task.requirements(), Trace.NONE, List.of(), List.of());
        }

        @Override
        public Surface read(JsonObject json, Domain domain) {
            return this;
        }

        @Override
        public double predict(double... point) {
            return 12;
        }

        @Override
        public int terms() {
            return 1;
        }

        @Override
        public List<Verdict> check(List<Constraint> constraints, Progress progress) {
            return Collections.nCopies(constraints.size(), new Verdict.Proved());
        }

        @Override
        public JsonObject toJson() {
            return new JsonObject();
        }
    }
}
