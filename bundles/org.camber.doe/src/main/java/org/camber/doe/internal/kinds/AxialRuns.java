package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignCapability;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Option;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.text.Numbers;
import org.camber.doe.internal.plan.DesignRegion;
import org.camber.doe.shared.FollowUpKind;

/**
 * The axial runs and centre points that make a central composite of a two-level design that was run. For a cube of F runs with
 * c centre points, k factors and a new centre points, the design is rotatable for {@code α⁴ = F}, and the two blocks are
 * orthogonal for {@code α² = F (2k + a) / (2 (F + c))} (Box and Hunter 1957).
 */
public final class AxialRuns extends BuiltInDesignKind implements FollowUpKind {
    public static final String ID = "axial-runs";

    private static final int MIN_CENTRE_POINTS = 3;

    /** A run that rounding takes across a limit moves back in steps of this share of the half range. */
    private static final double RETREAT = 1e-3;

    public AxialRuns() {
        super(
                ID,
                "Axial runs",
                "Adds two runs for each factor to a two-level design, which show each factor's curvature.");
    }

    private static Option.Choice alpha() {
        return new Option.Choice(
                "alpha",
                "Axial runs",
                "Rotatable and orthogonal ones lie outside the ranges, as far as any limits allow. Face-centred ones lie at their ends.",
                "rotatable",
                List.of("rotatable", "orthogonal", "face-centred"));
    }

    @Override
    public List<Option> options() {
        return List.of(alpha());
    }

    @Override
    public Set<DesignCapability> capabilities() {
        return Set.of(DesignCapability.EXISTING_RUNS, DesignCapability.LIMITS, DesignCapability.FORBIDDEN_COMBINATIONS);
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        TwoLevelRuns made = TwoLevelRuns.existing(request);
        CategoricalCrossing crossing = new CategoricalCrossing(request);
        int factors = crossing.numeric();
        if (factors == 0) {
            throw new InputException("Axial runs need a factor that is a number, and all of these are categorical.");
        }
        requireMiddles(request);
        int copies = crossing.combinations();
        int runs = size(request, List.of(2 * factors * copies), 2 * factors * copies);
        int centres = request.centrePoints().orElse(Math.max(copies, Math.max(MIN_CENTRE_POINTS, made.centrePoints())));
        double cube = made.signs().size();
        String variant = alpha().in(request.options());
        double alpha = switch (variant) {
            case "face-centred" -> 1;
            case "orthogonal" -> Math.sqrt(cube * (runs + centres) / (2 * copies * (cube + made.centrePoints())));
            default -> Math.sqrt(Math.sqrt(cube / copies));
        };
        if (centres == 0 && made.centrePoints() == 0) {
            throw new InputException(
                    "Without centre points, curvature cannot be told from a difference between the old runs and the new. Add "
                            + MIN_CENTRE_POINTS + ".");
        }
        List<String> notes = new ArrayList<>();
        List<double[]> points = new ArrayList<>();
        List<Integer> numeric = IntStream.range(0, request.factors().size())
                .filter(j -> !request.factors().get(j).isCategorical())
                .boxed()
                .toList();
        for (double[] centre : crossing.cross(List.of(new double[factors]))) {
            numeric.forEach(j -> centre[j] = made.spans().get(j).at(0.5));
            for (int run = 0; run < 2 * factors; run++) {
                int j = numeric.get(run / 2);
                points.add(axial(
                        request,
                        centre,
                        j,
                        (run % 2 == 0 ? -0.5 : 0.5) * made.spans().get(j).width(),
                        alpha,
                        notes));
            }
        }
        points.addAll(made.centres(request.factors(), centres));
        TwoLevelRuns.requireAllowed(request, points);
        boolean quadratic = FoldOver.separatesInteractions(made.signs());
        if (!quadratic) {
            notes.add(
                    "The runs that were made mix up some interactions, and axial runs do not change that. For a full quadratic, add runs with i-optimal instead.");
        }
        return Layout.of(
                        variant + " axial runs with α = " + Numbers.exact(Numbers.round(alpha, 5)),
                        points,
                        quadratic ? Layout.Order.QUADRATIC : Layout.Order.LINEAR)
                .withNotes(notes.stream().distinct().toList());
    }

    /** The run so many half ranges from the centre in one factor, or as far as the region allows, if it allows any. */
    private static double[] axial(
            DesignRequest request, double[] centre, int factor, double halfRange, double alpha, List<String> notes) {
        FeasibleRegion region = TwoLevelRuns.unbounded(request);
        List<SettableValues> settables = SettableValues.of(request.factors());
        double[] point = IntStream.range(0, centre.length)
                .mapToDouble(j -> settables.get(j).nearest(centre[j]))
                .toArray();
        double[] direction = new double[centre.length];
        direction[factor] = halfRange;
        point[factor] = centre[factor];
        double reach = Math.min(alpha, region.chord(point, direction).high());
        String name = request.factors().get(factor).name();
        for (int retreats = 0; reach - retreats * RETREAT > 0; retreats++) {
            point[factor] = settables
                    .get(factor)
                    .rounded(centre[factor] + (reach - retreats * RETREAT) * halfRange, DesignRegion.DIGITS);
            if (region.contains(point)) {
                if (reach < alpha || retreats > 0) {
                    notes.add("To stay where runs can be made, " + name + " goes only to "
                            + Numbers.exact(point[factor] + 0.0) + ".");
                }
                break;
            }
        }
        return point;
    }
}
