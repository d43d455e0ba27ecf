package org.camber.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.camber.reference.ReferenceCases.FITTER;
import static org.camber.reference.ReferenceCases.SMALL;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Comparison;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Recipe;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    /** A plug-in's method that fits a plane and records the runs that it was given, or else throws. */
    private record Spy(String id, List<List<Integer>> seen, boolean broken) implements Method {
        Spy(String id, boolean broken) {
            this(id, Collections.synchronizedList(new ArrayList<>()), broken);
        }

        @Override
        public String description() {
            return id;
        }

        @Override
        public List<Option> options() {
            return List.of();
        }

        @Override
        public Fit fit(Task task, Progress progress) {
            if (broken) {
                throw new IllegalStateException("out of order");
            }
            Runs runs = task.runs();
            seen.add(IntStream.range(0, runs.size()).mapToObj(runs::line).toList());
            return ReferenceCases.CATALOG.method("polynomial").fit(task, progress);
        }

        @Override
        public Surface read(JsonObject json, Domain domain) {
            return ReferenceCases.CATALOG.method("polynomial").read(json, domain);
        }
    }

    private static Comparison compare(String options, String... methods) {
        return FITTER.compare(SMALL, ReferenceCases.recipe(SMALL, "auto " + options), List.of(methods), Progress.NONE);
    }

    @Test
    void givesAllMethodsTheSameFoldsAndSurvivesAFailure() {
        Spy first = new Spy("first", false);
        Spy last = new Spy("last", false);
        Fitter fitter = new Fitter(Catalog.of(List.of(first, new Spy("broken", true), last)));

        Comparison comparison = fitter.compare(SMALL, Recipe.of("y"), List.of(), Progress.NONE);

        assertThat(comparison.fitted()).extracting(Comparison.Entry::method).containsExactly("first", "last");
        assertThat(((Comparison.Failed) comparison.entries().get(1)).message()).contains("out of order");
        assertThat(first.seen()).hasSize(11).doesNotHaveDuplicates().hasSameElementsAs(last.seen());
    }

    @Test
    void projectsAPlugInsModel() {
        Spy spy = new Spy("spy", false);
        Fitter fitter = new Fitter(Catalog.of(ReferenceMethods.addedTo(List.of(spy))));
        Recipe recipe = ReferenceCases.recipe(SMALL, "projection reference=spy grid=9", "y increases with a");

        assertThat(fitter.fit(SMALL, recipe, Progress.NONE).model().isProved()).isTrue();
        assertThat(spy.seen()).hasSize(1);
    }

    @Test
    void reportsWhatASingleFitReports() {
        Fitter.Result alone = FITTER.fit(SMALL, ReferenceCases.recipe(SMALL, "ridge degree=2"), Progress.NONE);

        Comparison.Fitted compared = compare("degree=2", "ridge").fitted().get(0);

        assertThat(compared.model().training().rmse())
                .isEqualTo(alone.model().training().rmse());
        assertThat(compared.validation())
                .isPresent()
                .isEqualTo(FITTER.diagnose(alone.model(), alone.task(), Progress.NONE)
                        .validation());
    }

    @Test
    void handsEachOptionToTheMethodsThatHaveIt() {
        Comparison comparison =
                compare("degree=2 ridge.degree=3 kernel=matern32 grid=1", "polynomial", "ridge", "projection");

        assertThat(comparison.fitted())
                .extracting(fitted -> fitted.model().surface().description())
                .containsExactly("polynomial of degree 2", "polynomial of degree 3");
        assertThat(((Comparison.Failed) comparison.entries().get(2)).message()).contains("The grid must be");
        assertThat(comparison.warnings()).containsExactly("None of the methods compared has the option kernel.");
        assertThatThrownBy(() -> compare("degre=2", "ridge"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'degre'", "degree");
    }

    /** The slope in a is the greater in the table's units, and that in b with the ranges taken as 1. */
    @Test
    void weighsViolationsByTheRanges() {
        List<double[]> corners =
                List.of(new double[] {0, 0}, new double[] {1, 0}, new double[] {0, 10}, new double[] {1, 10});
        Table table = ReferenceCases.table(corners, x -> -2 * x[0] - 0.6 * x[1]);
        Recipe recipe = ReferenceCases.recipe(table, "auto degree=1", "y increases with a, b");

        Comparison.Violation worst = FITTER.compare(table, recipe, List.of("polynomial"), Progress.NONE)
                .fitted()
                .get(0)
                .worstViolation()
                .orElseThrow();

        assertThat(worst.finding().requirement().text()).isEqualTo("y increases with b");
        assertThat(worst.size()).isCloseTo(0.75, within(1e-9));
    }

    @Test
    void endsAsAWholeWhenCancelled() {
        List<String> steps = Collections.synchronizedList(new ArrayList<>());
        Progress progress = new Progress() {
            @Override
            public void report(String step, double fraction) {
                steps.add(step);
            }

            @Override
            public boolean isCancelled() {
                return steps.contains("ridge: Fitting");
            }
        };

        assertThatThrownBy(() -> FITTER.compare(SMALL, Recipe.of("y"), List.of("polynomial", "ridge"), progress))
                .isInstanceOf(CancellationException.class);
        assertThat(steps).contains("polynomial: Cross-validating").doesNotContain("ridge: Cross-validating");
    }
}
