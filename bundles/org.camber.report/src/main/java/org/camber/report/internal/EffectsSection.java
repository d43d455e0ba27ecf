package org.camber.report.internal;

import java.util.List;
import org.camber.charts.Chart;
import org.camber.charts.EffectsCharts;
import org.camber.core.model.Listing;
import org.camber.effects.analysis.EffectsConclusion;
import org.camber.effects.analysis.EffectsListings;
import org.camber.effects.analysis.EffectsResult;
import org.camber.project.shared.files.FieldRemedies;

/** Which inputs matter for a model's response, by the classical analysis of its runs. */
final class EffectsSection {
    /** A longer table of effects is folded, since the Pareto chart shows its top. */
    private static final int MAX_OPEN_ROWS = 32;

    private static final int MIN_CHART_HEIGHT = 360;

    private EffectsSection() {}

    static void write(Html html, EffectsResult result, CachedImages images) {
        html.text("h3", "Which inputs matter")
                .text("p", String.join(" ", EffectsConclusion.of(result)))
                .text(
                        "p class=\"note\"",
                        result.design() + " This analysis fits the terms below to the runs alone, without the rules.")
                .list("alert", FieldRemedies.WORDING.texts(result.warnings()));
        if (result.effects().isEmpty()) {
            return;
        }
        List<Listing> listings = EffectsListings.of(result);
        if (result.effects().size() <= MAX_OPEN_ROWS) {
            html.listing(listings.get(0));
        } else {
            html.foldedListing(listings.get(0));
        }
        html.list("note", FieldRemedies.WORDING.texts(result.notes()));
        Chart pareto = EffectsCharts.pareto(result);
        int height = Math.max(MIN_CHART_HEIGHT, Html.height(pareto));
        html.block(
                "div class=\"pair\"",
                () -> html.figure(
                                pareto,
                                ModelSection.HALF,
                                height,
                                "The terms by their significance. The number beside a bar is its effect.",
                                images)
                        .figure(
                                EffectsCharts.halfNormal(result),
                                ModelSection.HALF,
                                height,
                                "Effects that are only noise lie along a line. Real ones lie to its right.",
                                images));
        // A plane's or a quadratic's way uphill is left out: the model itself, with its rules, knows the way better.
        listings.stream()
                .skip(1)
                .filter(listing -> !List.of("axes", "path").contains(listing.id()))
                .forEach(html::foldedListing);
    }
}
