package org.camber.doe;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignKind;
import org.camber.core.design.DesignRequest;
import org.camber.core.fit.Catalog;
import org.camber.doe.internal.kinds.AxialRuns;
import org.camber.doe.internal.kinds.BoxBehnken;
import org.camber.doe.internal.kinds.CentralComposite;
import org.camber.doe.internal.kinds.DefinitiveScreening;
import org.camber.doe.internal.kinds.DesignRecommender;
import org.camber.doe.internal.kinds.ExtremeVertices;
import org.camber.doe.internal.kinds.FoldOver;
import org.camber.doe.internal.kinds.FractionalFactorial;
import org.camber.doe.internal.kinds.FullFactorial;
import org.camber.doe.internal.kinds.LatinHypercube;
import org.camber.doe.internal.kinds.OptimalDesign;
import org.camber.doe.internal.kinds.OrthogonalArray;
import org.camber.doe.internal.kinds.PlackettBurman;
import org.camber.doe.internal.kinds.SimplexCentroid;
import org.camber.doe.internal.kinds.SimplexLattice;
import org.camber.doe.internal.kinds.SobolDesign;
import org.camber.doe.internal.plan.RunSheetBuilder;

/** Plans experiments with the kinds of design in a catalogue. */
public final class Designer {
    private final Catalog catalog;

    public Designer(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The kinds that Camber brings along, for {@link Catalog#withDesigns}. */
    public static List<DesignKind> kinds() {
        return List.of(
                new FullFactorial(),
                new FractionalFactorial(),
                new PlackettBurman(),
                new OrthogonalArray(),
                new CentralComposite(),
                new BoxBehnken(),
                new DefinitiveScreening(),
                new SimplexLattice(),
                new SimplexCentroid(),
                new ExtremeVertices(),
                new LatinHypercube(),
                new SobolDesign(),
                new OptimalDesign(false),
                new OptimalDesign(true),
                new FoldOver(),
                new AxialRuns());
    }

    /**
     * A design that the budget allows.
     *
     * @param request what to pass to {@link #plan} with the kind's id
     * @param runs all that it takes, with centre points and replicates
     * @param reason a sentence on what it can and cannot do
     */
    public record Proposal(DesignKind kind, DesignRequest request, int runs, String reason) {}

    /**
     * Those of Camber's own designs that take no more than so many runs, the recommended one first. It places no runs,
     * and so is quick. The request's own runs, centre points and options are ignored.
     *
     * @throws InputException if the runs are too few for any, with the least number that will do
     */
    public List<Proposal> recommend(DesignRequest request, int affordable) {
        return DesignRecommender.rank(catalog, request, affordable);
    }

    /**
     * Plans an experiment. The same request gives the same design.
     *
     * @param kind the id of a kind of design
     * @throws InputException if the request is impossible, with the nearest possible one
     * @throws CancellationException if the progress says so
     */
    public Design plan(String kind, DesignRequest request, Progress progress) {
        return RunSheetBuilder.plan(catalog, catalog.design(kind), request, progress);
    }
}
