package org.camber.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Censoring;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Grouping;
import org.camber.core.model.Options;
import org.camber.core.model.Response;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.effects.analysis.EffectsAnalysis;
import org.camber.effects.analysis.EffectsConclusion;
import org.camber.effects.analysis.EffectsListings;
import org.camber.effects.analysis.EffectsResult;
import org.camber.effects.analysis.TermEffect;
import org.junit.jupiter.api.Test;

/** Small, sparse and extreme tables of every kind give a finite fit or a refusal, and never another failure. */
class LikelihoodFuzzTest {
    private static final int TABLES = 200;

    @Test
    void everyTableGivesAFiniteFitOrARefusal() {
        int fitted = 0;
        for (int seed = 0; seed < TABLES; seed++) {
            Optional<Task> task = task(new SplittableRandom(seed));
            try {
                if (task.isPresent()) {
                    checkPolynomial(task.get());
                    checkEffects(task.get());
                    fitted++;
                }
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageEndingWith(".");
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("seed " + seed, e);
            }
        }

        assertThat(fitted).isGreaterThan(TABLES / 2);
    }

    private static void checkPolynomial(Task task) {
        Surface surface = ReferenceCases.CATALOG
                .method("polynomial")
                .fit(task, Progress.NONE)
                .surface();
        Runs runs = task.runs();
        for (int run = 0; run < runs.size(); run++) {
            double[] point = runs.point(run);
            assertThat(surface.predictRun(runs, run)).isFinite();
            surface.uncertainty()
                    .ifPresent(
                            known -> assertThat(known.mean(point, 0.95).low()).isNotNaN());
        }
        assertThat(surface.toJson().toString()).doesNotContain("NaN", "Infinity");
    }

    private static void checkEffects(Task task) {
        EffectsResult result = EffectsAnalysis.of(task, Progress.NONE);
        for (TermEffect effect : result.effects()) {
            assertThat(effect.effect().orElse(0)).isFinite();
            effect.test().ifPresent(test -> {
                assertThat(test.p()).isBetween(0.0, 1.0);
                test.interval()
                        .filter(interval -> Math.abs(test.p() - TermEffect.ALPHA) > 1e-3 && !interval.isPoint())
                        .ifPresent(interval -> assertThat(interval.contains(0)).isNotEqualTo(effect.isActive()));
            });
        }
        assertThat(String.join(" ", EffectsConclusion.of(result))).doesNotContain("NaN", "Infinity");
        assertThat(EffectsListings.of(result)).isNotEmpty();
    }

    private static Optional<Task> task(SplittableRandom random) {
        int size = random.nextInt(5, 40);
        double[][] inputs = new double[random.nextInt(1, 4)][];
        List<Factor> factors = new ArrayList<>();
        for (int j = 0; j < inputs.length; j++) {
            int levels = new int[] {2, 3, 5, 100}[random.nextInt(4)];
            inputs[j] = IntStream.range(0, size)
                    .mapToDouble(run -> run < 3 ? Math.floor(run * (levels - 1) / 2.0) : random.nextInt(levels))
                    .toArray();
            factors.add(
                    levels == 3
                            ? new Factor.Categorical("x" + j, "", List.of("P", "Q", "R"))
                            : new Factor.Numeric("x" + j, "", new Interval(0, levels - 1)));
        }
        double steepness = Math.pow(10, random.nextDouble(-1, 1.2));
        double level = random.nextDouble(-3, 3);
        double noise = Math.pow(10, random.nextDouble(-3, 0.3));
        double[] latent = IntStream.range(0, size)
                .mapToDouble(run -> level
                        + steepness * (inputs[0][run] / factors.get(0).range().high() - 0.5)
                        + noise * random.nextGaussian())
                .toArray();
        Runs runs = Runs.of(inputs, latent, IntStream.range(2, size + 2).toArray());
        int kind = random.nextInt(8);
        runs = measured(runs, kind, random);
        if (random.nextInt(4) == 0) {
            runs = runs.withBlocks(Grouping.of(
                    "day",
                    IntStream.range(0, size).mapToObj(run -> "d" + run % 3).toList()));
        }
        Interval range = Interval.spanning(
                IntStream.range(0, size).mapToDouble(runs::response).toArray());
        Options options = Options.NONE
                .withOrWithout(
                        "terms", List.of("", "linear", "quadratic", "select").get(random.nextInt(4)))
                .withOrWithout(
                        "scale",
                        kind < 4
                                ? ""
                                : List.of("log", "sqrt", "inverse", "logit").get(kind - 4));
        return range.isPoint()
                ? Optional.empty()
                : Optional.of(
                        new Task(new Domain(new Response("y", "", range), factors), runs, List.of(), options, false));
    }

    private static Runs measured(Runs latent, int kind, SplittableRandom random) {
        double[] values =
                IntStream.range(0, latent.size()).mapToDouble(latent::response).toArray();
        Function<DoubleUnaryOperator, Runs> mapped =
                map -> latent.withResponses(Arrays.stream(values).map(map).toArray());
        double trials = new double[] {1, 5, 1000, 1e7}[random.nextInt(4)];
        double[] weights =
                DoubleStream.generate(() -> trials).limit(values.length).toArray();
        double limit = values[0];
        return switch (kind) {
            case 0 ->
                mapped.apply(value -> Math.floor(trials * Math.exp(value) + random.nextDouble()))
                        .withKind(ResponseKind.COUNT);
            case 1 ->
                mapped.apply(value -> Math.floor(trials / (1 + Math.exp(-value)) + random.nextDouble()) / trials)
                        .withKind(ResponseKind.PROPORTION)
                        .withWeights(weights);
            case 2 ->
                mapped.apply(value -> trials * Math.exp(Math.min(value, limit)))
                        .withCensoring(Arrays.stream(values)
                                .mapToObj(value -> value > limit ? Censoring.ABOVE : Censoring.NONE)
                                .toList());
            case 3 ->
                mapped.apply(value -> Math.max(value, limit) / trials)
                        .withCensoring(Arrays.stream(values)
                                .mapToObj(value -> value < limit ? Censoring.BELOW : Censoring.NONE)
                                .toList());
            case 5 -> mapped.apply(value -> Math.floor(trials * Math.exp(value)));
            case 7 -> mapped.apply(value -> Math.rint(100 / (1 + Math.exp(-value))));
            default ->
                mapped.apply(value -> trials * Math.exp(value))
                        .withWeights(random.doubles(values.length, 1, 9).toArray());
        };
    }
}
