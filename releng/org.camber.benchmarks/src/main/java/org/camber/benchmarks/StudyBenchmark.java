package org.camber.benchmarks;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.fit.Catalog;
import org.camber.core.model.Mixture;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.Table;
import org.camber.doe.Design;
import org.camber.doe.Designer;
import org.camber.doe.Goal;
import org.camber.doe.NextRuns;
import org.camber.doe.Optimum;
import org.camber.doe.Study;
import org.camber.doe.Window;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Planning an experiment, and what follows a fit of the press-hardening example by the default method. */
public class StudyBenchmark extends TimedBenchmark {
    private final Designer designer = new Designer(Catalog.of(List.of()).withDesigns(Designer.kinds()));
    private List<Model> models;

    @Setup
    public void read() {
        Table table = example("press-hardening");
        models = Stream.of("MP1", "MP3", "MP6")
                .map(name -> fit(
                        table,
                        Recipe.of(name)
                                .withInputs("T_f", "dt_h", "F_p", "t_q")
                                .withRules(name + " increases with T_f, t_q", name + " decreases with dt_h")))
                .toList();
    }

    private Design plan(String kind, int factors, int runs) {
        DesignRequest request = DesignRequest.of(IntStream.range(0, factors)
                .mapToObj(j -> DesignFactor.parse("x" + j + "=0..1"))
                .toList());
        return designer.plan(kind, request.withRuns(runs), Progress.NONE);
    }

    private Study study() {
        return new Study(
                models,
                Stream.of("maximize MP6", "limit MP1 <= 460", "limit MP3 >= 380")
                        .map(Goal::parse)
                        .toList());
    }

    @Benchmark
    public Design fraction() {
        return plan("fractional", 20, 128);
    }

    @Benchmark
    public Design optimal() {
        return plan("i-optimal", 10, 80);
    }

    /** Six components within bounds, and two process inputs, for Scheffé's quadratic of 36 terms. */
    @Benchmark
    public Design mixture() {
        DesignRequest request = DesignRequest.of(
                Stream.of("a=10..40", "b=5..30", "c=0..20", "d=10..50", "e=0.1..1", "f=0..15", "T=100..200", "t=1..5")
                        .map(DesignFactor::parse)
                        .toList());
        return designer.plan(
                "i-optimal",
                request.withMixture(Mixture.of(List.of("a", "b", "c", "d", "e", "f"), 100))
                        .withRuns(48),
                Progress.NONE);
    }

    @Benchmark
    public Optimum optimum() {
        return study().optimize(Progress.NONE);
    }

    @Benchmark
    public Optional<Window> window() {
        return study().window(Progress.NONE);
    }

    @Benchmark
    public NextRuns nextRuns() {
        return new Study(models, List.of()).suggest(8, Progress.NONE);
    }
}
