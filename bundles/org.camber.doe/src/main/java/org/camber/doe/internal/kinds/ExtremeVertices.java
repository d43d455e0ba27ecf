package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignCapability;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Option;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.runs.Points;
import org.camber.doe.internal.plan.DesignRegion;
import org.camber.doe.internal.plan.ModelTerms;
import org.camber.doe.internal.plan.RegionVertices;

/**
 * The vertices of a region that bounds and limits cut (McLean and Anderson 1966), with the centroids of its edges for a model of
 * degree 2, and beyond that the edges' thirds and the centroids of its faces. Where those are too many, a D-optimal choice is made
 * among them (Snee and Marquardt 1974). Factors that no sum ties are crossed with them.
 */
public final class ExtremeVertices extends BuiltInDesignKind {
    private static final int MAX_VERTICES = 2000;

    /** No choice is made among more points. */
    private static final int MAX_CANDIDATES = 1500;

    /** All points are run if they are at most so many for each term, and else one fewer for each. */
    private static final int RUNS_PER_TERM = 3;

    public ExtremeVertices() {
        super(
                "extreme-vertices",
                "Extreme vertices",
                "Runs the corners of a bounded mixture or a limited region, and the middles of its edges.");
    }

    @Override
    public List<Option> options() {
        return List.of(model(), FactorialCrossing.levels());
    }

    @Override
    public Set<DesignCapability> capabilities() {
        return Set.of(DesignCapability.MIXTURES, DesignCapability.LIMITS);
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        DesignRegion region = new DesignRegion(request);
        List<Integer> tied = RegionVertices.tiedFactors(region.feasible());
        if (tied.isEmpty()) {
            throw new InputException("The design " + id()
                    + " is for a mixture or a limited region. For the corners of plain ranges, take factorial.");
        }
        FactorialCrossing crossing = new FactorialCrossing(request, tied);
        ModelTerms asked = terms(request);
        ModelTerms terms =
                ModelTerms.chosen(request, crossing.supported(asked.order())).wellConditioned();
        RegionVertices vertices = RegionVertices.of(region.feasible(), MAX_VERTICES)
                .orElseThrow(() -> new InputException(
                        "This region has too many vertices to list. Take d-optimal, which finds the best of them."));
        List<double[]> points = points(vertices, asked, tied, region, progress);
        long all = (long) points.size() * crossing.runs(1);
        int runs = request.runs()
                .orElse((int) (all <= (long) RUNS_PER_TERM * terms.size() ? all : (RUNS_PER_TERM - 1L) * terms.size()));
        long most = Math.min(all, OptimalDesign.MAX_RUNS);
        if (runs != all && (runs > most || runs < terms.size())) {
            throw new InputException("For this region and " + terms.label() + ", the design " + id() + " has "
                    + (terms.size() < most ? terms.size() + " to " : "") + most + " runs before centre points, not "
                    + runs + ". Take "
                    + Math.min(most, Math.max(runs, terms.size())) + ". An optimal design comes in any size.");
        }
        Random random = SobolPoints.random(request.seed());
        List<double[]> candidates = (all <= Math.max(runs, MAX_CANDIDATES)
                        ? LongStream.range(0, all)
                        : random.longs(0, all).distinct().limit(MAX_CANDIDATES).sorted())
                .mapToObj(run -> crossing.run(points, run))
                .toList();
        int corners = vertices.vertices().size();
        String description = crossing.describe(
                "the " + corners + " extreme vertices" + (points.size() > corners ? " and points between them" : ""));
        return Layout.of(
                        runs == all ? description : "D-optimal choice among " + description,
                        runs == all
                                ? candidates
                                : CandidateExchange.choose(candidates, runs, terms, region, random, progress),
                        terms.order())
                .withCentrePoints(
                        SettableValues.of(request.factors()).stream().anyMatch(SettableValues::hasMiddle) ? 1 : 0);
    }

    /** Those that the model needs, on the steps and each once. */
    private static List<double[]> points(
            RegionVertices vertices, ModelTerms terms, List<Integer> tied, DesignRegion region, Progress progress) {
        int degree = terms.degreeIn(tied);
        boolean cubes = terms.terms().stream()
                .anyMatch(term -> tied.stream().anyMatch(j -> term.power(j) > (region.isComponent(j) ? 1 : 2)));
        List<double[]> points = new ArrayList<>(vertices.vertices());
        if (degree > 1) {
            progress.checkCancelled();
            points.addAll(vertices.alongEdges(cubes && degree > 2 ? 3 : 2));
        }
        if (degree > 2) {
            progress.checkCancelled();
            points.addAll(vertices.faceCentroids(MAX_CANDIDATES));
        }
        return points.stream()
                .map(point -> {
                    progress.checkCancelled();
                    return Points.list(region.rounded(point));
                })
                .distinct()
                .map(Points::array)
                .toList();
    }
}
