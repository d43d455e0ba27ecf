package org.camber.doe;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignKind;
import org.camber.core.design.DesignRequest;
import org.camber.core.fit.Catalog;
import org.camber.core.table.Table;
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
import org.camber.doe.internal.power.PowerAnalysis;
import org.camber.doe.shared.FollowUpKind;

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
     * Those of Camber's own designs that take no more than so many runs, the recommended one first. It searches for no runs,
     * and so is quick. The request's own runs, centre points and options are ignored.
     *
     * @throws InputException if the runs are too few for any, with the least number that will do
     */
    public List<Proposal> recommend(DesignRequest request, int affordable) {
        return DesignRecommender.rank(catalog, request, affordable);
    }

    /**
     * As {@link #recommend(DesignRequest, int)}, with each design's power, and with one that would do if the runs are too few. It
     * plans them all.
     *
     * @throws CancellationException if the progress says so
     */
    public Recommendation recommend(DesignRequest request, int affordable, EffectSize effect, Progress progress) {
        return new BudgetCheck(this, effect, progress).judge(recommend(request, affordable), affordable);
    }

    /**
     * The power of a design that {@link #plan} gave for this kind and request, for the model by which it is judged. Existing runs
     * count too, as one block.
     *
     * @throws CancellationException if the progress says so
     */
    public Power power(String kind, DesignRequest request, Design design, EffectSize effect, Progress progress) {
        return new Power(
                PowerAnalysis.of(request, design, catalog.design(kind) instanceof FollowUpKind, effect, progress),
                effect);
    }

    /**
     * The power of a table's runs, whose blocks and whole plots are found by their columns' names. The request gives the factors, the
     * region and any terms. Without terms, the model is the largest up to a quadratic that leaves runs to test it.
     *
     * @throws InputException if the table lacks a factor
     * @throws CancellationException if the progress says so
     */
    public Power power(DesignRequest request, Table runs, EffectSize effect, Progress progress) {
        return new Power(PowerAnalysis.of(request, runs, effect, progress), effect);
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
