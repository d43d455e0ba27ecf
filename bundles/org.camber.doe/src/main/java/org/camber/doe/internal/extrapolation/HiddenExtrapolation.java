package org.camber.doe.internal.extrapolation;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.camber.core.model.Model;
import org.camber.core.shared.text.Numbers;
import org.camber.doe.internal.space.SearchSpace;

/** Tells whether a study's settings leave runs that fill only a thin slice of the region, and words that. */
public final class HiddenExtrapolation {

    /** Settings that lie less far out than this multiple of the farthest run are not worth a warning. */
    private static final double FAR = 1.25;

    private final SearchSpace space;

    /** By the index of the model. */
    private final Map<Integer, RunEllipsoid> slices = new TreeMap<>();

    public HiddenExtrapolation(SearchSpace space) {
        this.space = space;
        for (int m = 0; m < space.models().size(); m++) {
            int index = m;
            Model model = space.models().get(m);
            model.training()
                    .runs()
                    .flatMap(runs -> RunEllipsoid.of(model.domain(), runs))
                    .ifPresent(slice -> slices.put(index, slice));
        }
    }

    /** At most 1 among the runs of all models, and 0 if none has thin runs. */
    public double distance(double[] point) {
        double most = 0;
        for (int model : slices.keySet()) {
            most = Math.max(most, distance(model, point));
        }
        return most;
    }

    private double distance(int model, double[] point) {
        return slices.get(model).distance(space.pointOf(model, point));
    }

    /** Whether a point lies well outside the runs of any model. */
    public boolean isOutside(double[] point) {
        return distance(point) > FAR;
    }

    /**
     * The warning for a point that lies outside.
     *
     * @param subject with its verb, as in "The best settings lie"
     * @param consequence a sentence
     */
    public String warning(String subject, double[] point, String consequence) {
        int model = Collections.max(slices.keySet(), Comparator.comparingDouble(each -> distance(each, point)));
        double[] own = space.pointOf(model, point);
        return subject + " outside the runs so far, which fill only a thin slice of the ranges. " + consequence
                + slices.get(model)
                        .limitBrokenBy(own)
                        .map(limit -> " All runs so far keep '" + limit.text() + "', and out there that sum reaches "
                                + Numbers.exact(Numbers.roundWithin(
                                        limit.sum(own), limit.limits().width(), 2))
                                + ". If it must hold, state it as a limit.")
                        .orElse("");
    }
}
