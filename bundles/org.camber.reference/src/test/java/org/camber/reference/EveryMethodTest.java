package org.camber.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.camber.reference.ReferenceCases.FITTER;
import static org.camber.reference.ReferenceCases.SMALL;
import static org.camber.reference.ReferenceCases.fit;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Explanation;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.model.Model;
import org.camber.core.model.Options;
import org.camber.core.model.Surface;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every method owes to the fronts. */
class EveryMethodTest {
    static Stream<String> methods() {
        return Stream.of(
                "polynomial degree=2",
                "ridge degree=2",
                "gaussian-process kernel=Matern52",
                "projection grid=21 reference=gaussian-process",
                "rearrangement grid=21 reference=ridge degree=2");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void readsBackWhatItSaved(String method) {
        for (Table table : List.of(SMALL, ReferenceCases.random(9, 1, x -> Math.sin(3 * x[0])))) {
            Model model = fit(table, method, "y increases with a");
            Surface read = ReferenceCases.reread(model);

            assertThat(read.toJson())
                    .isEqualTo(
                            fit(table, method, "y increases with a").surface().toJson());
            assertThat(read.description()).isEqualTo(model.surface().description());
            double[] point = model.training().runs().orElseThrow().point(4);
            assertThat(read.predict(point)).isEqualTo(model.predict(point));
            assertThat(read.check(model.requirements().get(0).constraints(model.domain()), Progress.NONE))
                    .containsExactly(model.findings().get(0).verdict());
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void refusesADamagedSurface(String method) {
        for (Table table : List.of(SMALL, ReferenceCases.random(9, 1, x -> Math.sin(3 * x[0])))) {
            Model model = fit(table, method, "y increases with a");
            Method reader = ReferenceCases.CATALOG.method(model.recipe().method());
            for (String key : model.surface().toJson().keySet()) {
                JsonObject json = model.surface().toJson();
                json.add(key, damaged(key, json.get(key)));

                assertThatThrownBy(() -> reader.read(json, model.domain()), key).isInstanceOf(JsonParseException.class);
            }
        }
    }

    private static JsonElement damaged(String key, JsonElement value) {
        if (value.isJsonPrimitive() && key.equals("values")) {
            return new JsonPrimitive(
                    value.getAsString().substring(0, value.getAsString().length() / 2));
        }
        JsonArray wrong = new JsonArray();
        wrong.add("?");
        return wrong;
    }

    @ParameterizedTest
    @MethodSource("methods")
    void takesCategoricalInputs(String method) {
        Model model = fit(ReferenceCases.steels(), method, "y increases with a where steel = \"P\" or \"R\"");

        assertThat(model.predict(0.6, 1)).isCloseTo(1.4, within(0.05));
        assertThat(model.predict(0.6, 2)).isCloseTo(9, within(0.05));
        assertThat(ReferenceCases.verdicts(model))
                .containsExactly(method.startsWith("gaussian") ? "undecided" : "proved");
        assertThat(ReferenceCases.check(model, "y increases with a").word()).isEqualTo("violated");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void bindsOnlyWhereItEnforces(String method) {
        Fitter.Result result =
                FITTER.fit(SMALL, ReferenceCases.recipe(SMALL, method, "y increases with a"), Progress.NONE);

        Explanation.Effect effect = FITTER.explain(result.model(), result.task(), Progress.NONE)
                .effects()
                .get(0);

        assertThat(effect.verdictWithout().word()).isEqualTo("violated");
        assertThat(effect.binds()).isEqualTo(method.contains("reference"));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void stopsWhenCancelled(String method) {
        AtomicInteger asked = new AtomicInteger();
        Progress progress = new Progress() {
            @Override
            public void report(String step, double fraction) {
                assertThat(fraction).isBetween(0.0, 1.0);
            }

            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() > 5;
            }
        };

        assertThatThrownBy(() -> FITTER.fit(SMALL, ReferenceCases.recipe(SMALL, method), progress))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "gaussian-process, 1501, 1, at most 1500 runs",
        "gaussian-process kernel=matern, 9, 1, 'rbf, matern32 or matern52'",
        "projection grid=50, 9, 4, a grid of at most 41",
        "rearrangement, 30, 22, fewer inputs",
        "projection reference=projection, 9, 1, The reference must be",
        "projection kernel=rbf, 9, 1, no option 'kernel'",
        "projection reference=gaussian-process noise=-1, 9, 1, The noise must be"
    })
    void refusesWithTheReason(String method, int rows, int inputs, String reason) {
        assertThatThrownBy(() -> fit(ReferenceCases.random(rows, inputs, x -> x[0]), method))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void offersTheOptionsOfTheReferenceMethod() {
        Method projection = ReferenceCases.CATALOG.method("projection");

        assertThat(projection.options())
                .extracting(Option::name)
                .containsExactly("reference", "grid", "scale", "degree");
        assertThat(projection.options(Options.NONE.with("reference", "gaussian-process")))
                .extracting(Option::name)
                .containsExactly("reference", "grid", "kernel", "noise");
    }

    @Test
    void projectsInManyInputs() {
        Table table = ReferenceCases.random(30, 9, x -> x[0] - x[1] + x[8]);
        Model model = fit(table, "projection reference=polynomial degree=1", "y increases with a, b, c, d, e, f, g");

        assertThat(model.isProved()).isTrue();
        assertThat(model.predict(1, 0, 0, 0, 0, 0, 0, 0, 1)).isCloseTo(1.5, within(1e-6));
    }
}
