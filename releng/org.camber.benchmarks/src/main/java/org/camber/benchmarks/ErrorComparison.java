package org.camber.benchmarks;

import java.util.Locale;
import java.util.stream.DoubleStream;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.Table;
import org.camber.doe.Designer;
import org.camber.reference.ReferenceMethods;
import org.camber.solver.Methods;

/** What the programs that measure errors, and not time, have in common. */
final class ErrorComparison {
    static final Catalog CATALOG =
            Catalog.of(ReferenceMethods.addedTo(Methods.all())).withDesigns(Designer.kinds());

    private ErrorComparison() {}

    /** A model that broke its rules could be accurate for the wrong reason, so the error stream names each unproved one. */
    static Model fit(String label, Table table, Recipe recipe) {
        Model model = new Fitter(CATALOG).fit(table, recipe, Progress.NONE).model();
        if (!model.isProved()) {
            System.err.printf("Not proved: %s, by %s: %s%n", label, recipe.method(), model.findings());
        }
        return model;
    }

    static double geometricMean(DoubleStream ratios) {
        return Math.exp(ratios.map(Math::log).average().orElseThrow());
    }

    /** A ratio of errors in Markdown, in bold where it is a loss. */
    static String ratio(double value) {
        return String.format(Locale.ROOT, Math.round(100 * value) > 100 ? "**%.2f**" : "%.2f", value);
    }

    static void printRow(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static void printHeader(String... captions) {
        printRow(captions);
        System.out.println("|---".repeat(captions.length) + "|");
    }
}
