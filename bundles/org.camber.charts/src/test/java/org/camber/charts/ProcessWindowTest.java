package org.camber.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.doe.Goal;
import org.camber.doe.Study;
import org.junit.jupiter.api.Test;

class ProcessWindowTest {
    private static final String PROVED = "proved window";
    private static final Factor X = FormulaSurface.number("x", 0, 1);
    private static final Factor Z = FormulaSurface.number("z", 0, 1);
    private static final Factor TOOL = new Factor.Categorical("tool", "", List.of("A", "B", "C"));
    private static final Model MODEL = FormulaSurface.model(point -> point[0] + (point[2] == 1 ? 0 : 9), X, Z, TOOL);

    /** For tool B, in a study that lacks tool A. */
    private static final ProcessWindow WINDOW = new ProcessWindow(
            List.of(new ProcessWindow.Limit(MODEL, Interval.atMost(0.5))),
            List.of(),
            List.of(),
            List.of(
                    new ProcessWindow.Side(X, new Interval(0, 0.5)),
                    new ProcessWindow.Side(Z, new Interval(0, 1)),
                    new ProcessWindow.Side(new Factor.Categorical("tool", "", List.of("B", "C")), Interval.point(0))),
            true);

    private static List<String> words(Model model, InputSettings settings, String... axes) {
        return ChartImage.words(ModelCharts.contour(model, settings, List.of(axes), WINDOW));
    }

    @Test
    void theBoxIsShownOnlyOnItsOwnLevel() {
        assertThat(WINDOW.side(TOOL)).contains(Interval.point(1));
        assertThat(words(MODEL, InputSettings.MIDDLE.with("tool", "B"), "x", "z"))
                .contains(PROVED, "all limits met");
        assertThat(words(MODEL, InputSettings.MIDDLE.with("tool", "A"), "x", "z"))
                .contains("all limits met: nowhere here")
                .doesNotContain(PROVED);
    }

    @Test
    void theBoxIsShownOnlyOnASliceThatCutsIt() {
        assertThat(words(MODEL, InputSettings.MIDDLE.with("x", 0.4), "z", "tool"))
                .contains(PROVED);
        assertThat(words(MODEL, InputSettings.MIDDLE.with("x", 0.6), "z", "tool"))
                .doesNotContain(PROVED);
    }

    @Test
    void anotherModelOfTheResponseDoesNotBorrowTheProof() {
        Model rival = FormulaSurface.model(point -> 5 + point[0], X, Z, TOOL);
        assertThat(words(rival, InputSettings.MIDDLE.with("tool", "B"), "x", "z"))
                .doesNotContain(PROVED, "all limits met");
    }

    @Test
    void aLimitOnASumLeavesNoRoomBeyondIt() {
        ProcessWindow.Sum sum = new ProcessWindow.Sum(
                List.of(X, Z), new LinearLimit("x + z <= 0.6", List.of(1.0, 1.0), Interval.atMost(0.6)));
        ProcessWindow cut = new ProcessWindow(WINDOW.limits(), List.of(sum), List.of(), List.of(), false);
        InputSettings settings = InputSettings.MIDDLE.with("tool", "B").with("x", 0.2);
        assertThat(cut.leastMargin().applyAsDouble(settings.with("z", 0.3))).isPositive();
        assertThat(cut.leastMargin().applyAsDouble(settings.with("z", 0.5))).isNegative();
    }

    @Test
    void aCombinationThatAGoalForbidsIsShaded() {
        Study study = new Study(
                List.of(MODEL),
                List.of(
                        Goal.parse("limit " + MODEL.domain().response().name() + " <= 20"),
                        Goal.parse("forbid tool = \"B\" and z >= 0.5")));
        ToDoubleFunction<InputSettings> margin =
                ProcessWindow.of(List.of(MODEL), study, Optional.empty()).leastMargin();
        InputSettings settings = InputSettings.MIDDLE.with("tool", "B");
        assertThat(margin.applyAsDouble(settings.with("z", 0.49))).isCloseTo(0.01, within(1e-12));
        assertThat(margin.applyAsDouble(settings.with("z", 0.5))).isNegative();
        assertThat(margin.applyAsDouble(settings.with("z", 0.7))).isCloseTo(-0.2, within(1e-12));
        assertThat(margin.applyAsDouble(settings.with("z", 0.7).with("tool", "A")))
                .isPositive();
    }

    @Test
    void aSideIsNotLentToAnInputOrLevelOfASimilarName() {
        assertThat(WINDOW.side(FormulaSurface.number("X", 0, 1))).isEmpty();
        assertThat(WINDOW.side(new Factor.Categorical("tool", "", List.of("a", "b"))))
                .isEmpty();
    }
}
