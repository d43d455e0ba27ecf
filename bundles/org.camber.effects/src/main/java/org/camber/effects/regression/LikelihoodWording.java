package org.camber.effects.regression;

import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.model.Censoring;
import org.camber.core.model.Response;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Quantities;

/** What the user must be told of a fit to counts, proportions or censored runs, alike in every analysis. */
public final class LikelihoodWording {
    /** With fewer degrees of freedom, even a threefold variance is missed as often as not. */
    private static final int FEW_DF = 4;

    private LikelihoodWording() {}

    /** Refuses runs that no such fit can take. */
    static void refuseUnfit(Runs runs) {
        if (runs.wholePlots().isPresent()) {
            String kind = switch (runs.kind()) {
                case COUNT -> "counts. Take them as measurements on the sqrt scale, which allows for the plots.";
                case PROPORTION ->
                    "proportions. Take the shares as measurements on the logit scale, which allows for the plots.";
                case MEASUREMENT ->
                    "censored values. If the plots are taken as blocks, the inputs that change within them can be judged.";
            };
            throw new InputException("A classical analysis cannot allow for the whole plots in the column "
                    + runs.wholePlots().get().column() + " together with " + kind);
        }
        if (runs.isCensored()
                && IntStream.range(0, runs.size()).noneMatch(run -> runs.censoring(run) == Censoring.NONE)) {
            throw new InputException("Every run is censored, so nothing tells how large the values are.");
        }
    }

    /** Tells of separation, and of how well the noise is known. */
    public static void remark(GeneralizedLinearModel model, Response response, Remarks remarks) {
        Runs runs = model.runs();
        if (model.isSeparated()) {
            remarks.warn(separation(model, response));
        }
        Dispersion dispersion = model.dispersion();
        if (dispersion.isSignificant()) {
            remarks.note("The runs scatter " + Numbers.exact(Numbers.round(Math.sqrt(dispersion.factor()), 2))
                    + " times as widely as chance alone explains (overdispersion, "
                    + Quantities.pStatement(dispersion.p()) + "). Tests and intervals allow for that.");
        } else if (runs.kind() != ResponseKind.MEASUREMENT && dispersion.df() < FEW_DF) {
            remarks.note("Tests and intervals take every " + (runs.kind() == ResponseKind.COUNT ? "event" : "trial")
                    + " as independent of the others. Too few runs are spare to check that; if "
                    + response.name() + " also varies from run to run, the p values are too small.");
        } else if (model.errorDf() == 0) {
            remarks.warn("The runs with an exact value leave nothing to measure the noise by, so there are no tests"
                    + " and no intervals. Ask for fewer terms, or add runs.");
        }
    }

    private static String separation(GeneralizedLinearModel model, Response response) {
        Runs runs = model.runs();
        int[] separated = model.separatedRuns();
        String lines = Words.lines(
                IntStream.of(separated).map(runs::line).sorted().boxed().toList());
        String finding = switch (runs.kind()) {
            case COUNT -> response.name() + " is 0 at all settings like those of " + lines;
            case PROPORTION ->
                IntStream.of(separated).mapToDouble(runs::response).distinct().count() > 1
                        ? "The terms part successes from failures without an exception in " + lines
                        : (runs.response(separated[0]) == 0 ? "No trial" : "Every trial")
                                + " succeeded at settings like those of " + lines;
            case MEASUREMENT -> response.name() + " is censored at all settings like those of " + lines;
        };
        return finding + ", so the runs show which way some effects go, but not how large they are. Camber gives"
                + " cautious estimates (Firth's penalty); the true effects may be far larger.";
    }
}
