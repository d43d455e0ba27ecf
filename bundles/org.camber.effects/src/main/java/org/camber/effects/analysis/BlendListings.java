package org.camber.effects.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Listing;
import org.camber.core.model.Response;
import org.camber.core.shared.region.PseudoComponents;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.table.Column;
import org.camber.core.table.Table;
import org.camber.effects.regression.LinearEstimate;
import org.camber.effects.regression.MixtureWording;
import org.camber.effects.terms.ScheffeTerms;

/** The further tables of a mixture's analysis. */
final class BlendListings {

    private final EffectsResult result;
    private final BlendEffects blend;
    private final Domain domain;
    private final Response scaled;

    private BlendListings(EffectsResult result, BlendEffects blend) {
        this.result = result;
        this.blend = blend;
        domain = result.domain();
        scaled = result.transform().onScale();
    }

    static List<Listing> of(EffectsResult result, BlendEffects blend) {
        BlendListings tables = new BlendListings(result, blend);
        return Stream.of(tables.components(), tables.processInputs(), tables.coefficients())
                .filter(listing -> listing.table().rowCount() > 0)
                .toList();
    }

    /** What to say below the table of terms. */
    static List<String> notes(EffectsResult result) {
        List<String> notes = new ArrayList<>(List.of(MixtureWording.LINEAR_BLENDING));
        boolean plain = result.coding().pseudoComponents().orElseThrow().areProportions();
        if (result.terms().stream().anyMatch(term -> term.degree() > 1 && term.blendDegree(result.domain()) > 0)) {
            notes.add("A term with components shows what it adds to a blend of only those, in equal parts"
                    + (plain ? "" : " above their lowest amounts")
                    + (ScheffeTerms.special(result.terms()).equals(result.terms())
                            ? "."
                            : "; one with a difference, in parts of 3 to 1."));
        }
        result.terms().stream()
                .filter(term -> term.degree() == 2 && term.blendDegree(result.domain()) == 1)
                .findFirst()
                .ifPresent(
                        term -> notes.add(
                                "A term such as " + term.name(result.domain())
                                        + " is the process input's effect on that component alone, so it can be active even if the effect is the same in every blend."));
        return notes;
    }

    private Listing components() {
        List<BlendEffects.ComponentEffect> rows = blend.components();
        List<Column> columns = new ArrayList<>(List.of(
                EffectsListings.texts(
                        "component", rows, row -> domain.input(row.input()).name()),
                EffectsListings.numbers(
                        "average",
                        "",
                        rows,
                        row -> amount(row.input(), blend.reference().get(row.input()))),
                EffectsListings.numbers(
                        "low", "", rows, row -> amount(row.input(), row.range().low())),
                EffectsListings.numbers(
                        "high", "", rows, row -> amount(row.input(), row.range().high()))));
        columns.addAll(changes(rows, row -> Optional.of(row.change())));
        columns.add(p("p", rows, row -> row.change().p()));
        return listing(
                "components",
                "Effects of the components",
                columns,
                "An effect is the change in " + scaled.name()
                        + " from low to high, on the way through the average blend, with the other components in"
                        + " proportion (Cox's direction)."
                        + (blend.processInputs().isEmpty()
                                ? ""
                                : " Process inputs are at their centre or averaged over."));
    }

    private Listing processInputs() {
        List<BlendEffects.ProcessEffect> rows = blend.processInputs();
        List<Column> columns = new ArrayList<>(List.of(EffectsListings.texts(
                "input", rows, row -> domain.input(row.input()).name())));
        columns.addAll(changes(rows, BlendEffects.ProcessEffect::change));
        columns.add(p("p", rows, BlendEffects.ProcessEffect::p));
        columns.add(EffectsListings.texts(
                "depends on the blend",
                rows,
                row -> row.interactionP().stream()
                        .mapToObj(p -> (p < TermEffect.ALPHA ? "yes, " : "not clearly, ") + Quantities.pStatement(p))
                        .findAny()
                        .orElse("")));
        return listing(
                "process_inputs",
                "Effects of the process inputs",
                columns,
                "An effect is the change from low to high in the average blend. The p value is that of all the input's terms together.");
    }

    private Listing coefficients() {
        List<BlendEffects.Coefficient> rows = blend.coefficients();
        PseudoComponents pseudo = result.coding().pseudoComponents().orElseThrow();
        return listing(
                "coefficients",
                "Scheffé's coefficients",
                List.of(
                        EffectsListings.texts("term", rows, BlendEffects.Coefficient::name),
                        EffectsListings.numbers(
                                "coefficient", scaled.unit(), rows, row -> Numbers.round(row.value(), 13))),
                MixtureWording.coding(domain, pseudo)
                        + (blend.processInputs().isEmpty() ? "" : " Process inputs are coded from -1 to 1.")
                        + (result.effects().stream()
                                        .anyMatch(effect -> effect.df() > 1
                                                && !effect.term().isLinearBlending())
                                ? " Terms with more than two categories are not listed."
                                : ""));
    }

    private <T> List<Column> changes(List<T> rows, Function<T, Optional<LinearEstimate>> change) {
        Function<T, Optional<Interval>> interval =
                row -> change.apply(row).flatMap(found -> found.interval(TermEffect.ALPHA));
        return List.of(
                EffectsListings.numbers(
                        "effect",
                        scaled.unit(),
                        rows,
                        row -> change.apply(row)
                                .map(found -> Numbers.round(found.value(), 13))
                                .orElse(Double.NaN)),
                EffectsListings.numbers(
                        "95 % from",
                        "", rows, row -> interval.apply(row).map(Interval::low).orElse(Double.NaN)),
                EffectsListings.numbers(
                        "to",
                        "",
                        rows,
                        row -> interval.apply(row).map(Interval::high).orElse(Double.NaN)));
    }

    private static <T> Column p(String name, List<T> rows, Function<T, OptionalDouble> p) {
        return EffectsListings.numbers(
                name,
                "",
                rows,
                row -> p.apply(row).stream()
                        .map(value -> Numbers.round(value, 3))
                        .findAny()
                        .orElse(Double.NaN));
    }

    private double amount(int input, double value) {
        return Numbers.roundWithin(value, domain.input(input).range().width(), 4);
    }

    /** Columns without any entry are left out. */
    private static Listing listing(String id, String title, List<Column> columns, String note) {
        List<Column> filled = columns.stream()
                .filter(column ->
                        column.size() == 0 || !IntStream.range(0, column.size()).allMatch(column::isMissing))
                .toList();
        return new Listing(id, title, Table.of(filled), List.of(note));
    }
}
