package org.camber.charts;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.charts.internal.production.PartsHistogram;
import org.camber.core.Progress;
import org.camber.doe.Study;

/** Charts of how a process behaves in production. */
public final class ProductionCharts {
    private ProductionCharts() {}

    /** For each of a study's responses, the parts that some settings would give, against its limits. They are simulated at once. */
    public static Chart histogram(Study study, List<Double> settings, Progress progress) {
        String where = IntStream.range(0, settings.size())
                .filter(j -> !study.isUncontrolled(j))
                .mapToObj(j -> study.inputs().get(j).name() + " = "
                        + study.inputs().get(j).describe(settings.get(j)))
                .collect(Collectors.joining(", "));
        return new PartsHistogram(study.simulate(settings, progress), where);
    }
}
