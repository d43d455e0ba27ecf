package org.camber.ui.rules.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.charts.CurvePoint;
import org.camber.charts.InputSettings;
import org.camber.charts.ModelCharts;
import org.camber.charts.RuleEffect;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Dispute;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.rules.RuleFile;
import org.camber.core.table.Table;
import org.camber.io.shared.files.TextFiles;
import org.camber.project.Camber;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.sheet.ProjectStarter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the rule editor's work by hand, so that its results can arrive in any order. */
class DraftSequenceTest {
    private static final String RISES = "y increases with a\n";
    private static final String FALLS = "y decreases with a\n";

    @TempDir
    private Path folder;

    private final List<Started<?>> started = new ArrayList<>();
    private final List<String> marks = new ArrayList<>();
    private Project project;
    private DraftSequence sequence;

    /** Work that has been asked for. */
    private record Started<T>(String name, Function<Progress, T> work, Consumer<Attempt<T>> receiver) {
        /** Does the work now, and returns its delivery. */
        Runnable compute() {
            Attempt<T> outcome = Attempt.of(() -> work.apply(Progress.NONE));
            return () -> receiver.accept(outcome);
        }
    }

    /** Synthetic: y rises by 27 along a, and falls with b. */
    @BeforeEach
    void makeProject() {
        useTable(IntStream.range(0, 12)
                .mapToObj(i -> (1 + i / 3) + "," + (10 + 10 * (i % 3)) + ","
                        + (50 + 9 * (i / 3) - 4 * (i % 3) + (i % 2)) + "\n")
                .collect(Collectors.joining("", "a,b,y\n", "")));
        TextFiles.write("", folder.resolve("runs.rules"));
        project = new Project(folder, Camber.catalog());
        sequence = new DraftSequence(
                new DraftFits(project),
                new DraftSequence.Worker() {
                    @Override
                    public <T> void start(
                            String name, long delay, Function<Progress, T> work, Consumer<Attempt<T>> receiver) {
                        started.add(new Started<>(name, work, receiver));
                    }
                },
                () -> marks.add(status().word()));
    }

    private void useTable(String text) {
        TextFiles.write(text, folder.resolve("runs.csv"));
    }

    private DraftRequest request(String rules) {
        return DraftRequest.of(
                DraftSubject.of(project, folder.resolve("runs.rules"), List.of("y"), Progress.NONE)
                        .get("y")
                        .get(),
                rules);
    }

    /** Takes the latest work, which must have this name. */
    private Started<?> take(String name) {
        Started<?> last = started.remove(started.size() - 1);
        assertThat(last.name()).isEqualTo(name + " y");
        return last;
    }

    private void finish(String... names) {
        Stream.of(names).forEach(name -> take(name).compute().run());
    }

    private DraftState shown() {
        return sequence.shown().orElseThrow();
    }

    private DraftStatus status() {
        return DraftStatus.of(shown());
    }

    private double rise() {
        Model model = shown().drawn().orElseThrow().with().get();
        return model.predict(4, 20) - model.predict(1, 20);
    }

    @Test
    void aDraftComesFirstAndOnlyTheProofIsCalledProved() {
        sequence.state(request(RISES), 0);
        finish("Drafting");
        assertThat(shown().decided()).isEmpty();
        assertThat(shown().drawn().orElseThrow().with().get().isProved()).isFalse();
        assertThat(rise()).isCloseTo(27, within(2.0));
        finish("Proving", "Questioning", "Cross-validating");
        assertThat(marks).containsExactly("drafting…", "draft, not yet proved", "proved", "proved", "proved");
        assertThat(status().line()).startsWith("With your rules, the error");
    }

    @Test
    void aLateDraftNeverReplacesANewerOne() {
        sequence.state(request(FALLS), 0);
        Runnable late = take("Drafting").compute();
        sequence.state(request(RISES), 0);
        finish("Drafting");
        late.run();
        assertThat(rise()).isGreaterThan(25);
        assertThat(started).hasSize(1);
    }

    @Test
    void aLateProofIsNotShownBesideOtherRules() {
        sequence.state(request(RISES), 0);
        finish("Drafting");
        Runnable late = take("Proving").compute();
        sequence.state(request(FALLS), 0);
        late.run();
        finish("Drafting");
        late.run();
        assertThat(marks).doesNotContain("proved");
        assertThat(rise()).isLessThan(0.1);
    }

    @Test
    void anEditTakesTheProofAwayAtOnceAndUndoingItNeedsNoFit() {
        sequence.state(request(RISES), 0);
        finish("Drafting", "Proving");
        sequence.state(request(RISES + "# a remark\n"), 0);
        assertThat(status().word()).isEqualTo("proved");
        sequence.state(request(FALLS), 0);
        assertThat(status().word()).isEqualTo("drafting…");
        assertThat(shown().decided()).isEmpty();
        sequence.state(request(RISES), 0);
        finish("Drafting");
        assertThat(status().word()).isEqualTo("proved");
    }

    @Test
    void aPreviewCoversTheProofUntilItEndsAndALateOneNeverShows() {
        sequence.state(request(RISES), 0);
        finish("Drafting");
        Runnable proof = take("Proving").compute();
        sequence.preview(request(FALLS));
        finish("Previewing");
        proof.run();
        assertThat(status().word()).isEqualTo("preview, not proved");
        assertThat(rise()).isLessThan(0.1);

        sequence.preview(request("y <= 60\n"));
        Runnable late = take("Previewing").compute();
        sequence.endPreview();
        late.run();
        assertThat(status().word()).isEqualTo("proved");
        assertThat(rise()).isGreaterThan(25);
    }

    @Test
    void aPreviewThatIsChosenIsTheDraftAtOnce() {
        sequence.state(request(""), 0);
        sequence.preview(request(FALLS));
        finish("Previewing");
        sequence.state(request(FALLS), 0);
        assertThat(status().word()).isEqualTo("draft, not yet proved");
        assertThat(rise()).isLessThan(0.1);
    }

    @Test
    void cancellingStopsTheWorkAndDropsWhatIsDone() {
        sequence.state(request(RISES), 0);
        finish("Drafting");
        sequence.preview(request(FALLS));
        Runnable preview = take("Previewing").compute();
        sequence.cancel();
        preview.run();
        assertThatThrownBy(take("Proving")::compute).isInstanceOf(CancellationException.class);
        assertThat(sequence.shown()).isEmpty();
    }

    @Test
    void faultyLinesAreLeftOutAndTheRestIsNotCalledProved() {
        sequence.state(request("y incraeses with b\n" + FALLS + "y increases with c\n"), 0);
        finish("Drafting", "Proving");
        assertThat(shown().drawn().orElseThrow().leftOut())
                .extracting(error -> error.place().line())
                .containsExactly(1, 3);
        assertThat(status().word()).isEqualTo("incomplete");
        assertThat(rise()).isLessThan(0.1);
    }

    @Test
    void aConflictLeavesTheCurvesOfTheRunsAlone() {
        sequence.state(request("y >= 60\ny <= 55\n"), 0);
        finish("Drafting", "Proving");
        assertThat(status().word()).isEqualTo("cannot hold");
        assertThat(shown().drawn().orElseThrow().without().predict(4, 10)).isCloseTo(77.5, within(1.5));
        assertThat(started).isEmpty();
    }

    @Test
    void aSavedModelOfTheSameRulesIsNotFittedAgain() {
        TextFiles.write(RISES, folder.resolve("runs.rules"));
        Path recipe = ProjectStarter.addRecipe(folder.resolve("runs.csv"), "y", List.of(folder.resolve("runs.rules")));
        project.save(
                recipe,
                project.fit(recipe, project.source(recipe, Progress.NONE), Progress.NONE)
                        .model());
        sequence.state(request(RISES), 0);
        finish("Drafting");
        assertThat(status().word()).isEqualTo("proved");
        sequence.state(request(FALLS), 0);
        finish("Drafting");
        assertThat(status().word()).isEqualTo("draft, not yet proved");
    }

    @Test
    void aDisputedRuleIsAskedAboutAndCanBeWithdrawnFromAList() {
        String rules = "y decreases with a, b  # why\n";
        sequence.state(request(rules), 0);
        finish("Drafting", "Proving", "Questioning");
        Dispute dispute =
                ((RuleQuestion.Disputed) shown().questions().orElseThrow().get(0)).dispute();
        assertThat(new ShapeTable(RuleFile.parse("runs.rules", rules), name -> name)
                        .without(dispute.requirement().stated())
                        .text())
                .isEqualTo("y decreases with b  # why\n");
    }

    /** Synthetic blends in thirds, which no decimal fraction hits. */
    @Test
    void aValueCanBePinnedAtABlend() {
        useTable(IntStream.range(0, 49)
                .filter(i -> i / 7 + i % 7 <= 6)
                .mapToObj(i -> i / 7 / 6.0 + "," + i % 7 / 6.0 + "," + (6 - i / 7 - i % 7) / 6.0 + ","
                        + (20 + 3 * (i / 7) + i % 7 + i % 2 / 2.0) + "\n")
                .collect(Collectors.joining("", "a,b,c,y\n", "")));
        sequence.state(request(""), 0);
        finish("Drafting");
        Domain domain = shown().drawn().orElseThrow().without().domain();
        assertThat(domain.region().mixture()).isPresent();
        PinnedValue pin = PinnedValue.at(
                new CurvePoint(domain, List.of(1 / 3.0, 1 / 3.0, 1 / 3.0), 30), ResponseKind.MEASUREMENT);
        sequence.state(request(pin.rule(pin.limits()) + "\n"), 0);
        finish("Drafting", "Proving");
        assertThat(status().word()).isEqualTo("proved");
        assertThat(pin.limits().low()).isBetween(29.0, 29.9);
        assertThat(shown().decided().orElseThrow().predict(0.333, 0.333, 0.334)).isBetween(28.9, 31.0);
    }

    @Test
    void aPinKeepsASmallSettingAndStaysWithinWhatIsPossible() {
        Domain domain = new Domain(
                new Response("y", "", new Interval(0, 1)),
                List.of(new Factor.Numeric("dose", "", new Interval(0.001, 10))));
        PinnedValue pin = PinnedValue.at(new CurvePoint(domain, List.of(0.0023), 1.02), ResponseKind.PROPORTION);
        assertThat(pin.settings()).containsExactly(0.0023);
        assertThat(pin.limits().high()).isEqualTo(1);
        assertThat(pin.limits().low()).isBetween(0.9, 0.99);
    }

    /** Synthetic counts, and lives whose longest tests were stopped. */
    @Test
    void countsAndLivesAreDraftedProvedAndDrawn() {
        for (boolean counts : List.of(true, false)) {
            useTable(IntStream.range(0, 12)
                    .mapToObj(i -> (1 + i / 3) + "," + (10 + 10 * (i % 3)) + ","
                            + (counts
                                    ? String.valueOf(i / 3 * (i / 3) + i % 2)
                                    : i > 9 ? ">900" : String.valueOf((100 + 7 * (i % 5)) << (i / 3)))
                            + "\n")
                    .collect(Collectors.joining("", "a,b,y\n", "")));
            TextFiles.write(counts ? "counts: y\n" : "", folder.resolve("runs.columns"));
            sequence.state(request(RISES), 0);
            for (String step : List.of("Drafting", "Proving")) {
                finish(step);
                DraftCurves curves = shown().drawn().orElseThrow();
                Runs runs = curves.without().training().runs().orElseThrow();
                assertThat(counts ? runs.kind() == ResponseKind.COUNT : runs.isCensored())
                        .isTrue();
                Table drawn = ModelCharts.ruleCurves(
                                new RuleEffect(curves.without(), curves.with().value(), "", Map.of(), List.of()),
                                InputSettings.MIDDLE)
                        .numbers();
                assertThat(IntStream.range(0, drawn.rowCount()).noneMatch(drawn.column("predicted")::isMissing))
                        .isTrue();
                assertThat(rise()).isPositive();
            }
            assertThat(status().word()).isEqualTo("proved");
        }
    }
}
