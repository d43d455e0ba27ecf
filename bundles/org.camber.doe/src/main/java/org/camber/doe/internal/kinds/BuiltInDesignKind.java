package org.camber.doe.internal.kinds;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignKind;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Option;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.text.Words;
import org.camber.doe.internal.plan.ModelTerms;

/** What Camber's own kinds share: their id, label and description, and the ways in which they refuse a request. */
abstract class BuiltInDesignKind implements DesignKind {
    private static final int FEW = 6;

    private final String id;
    private final String label;
    private final String description;

    BuiltInDesignKind(String id, String label, String description) {
        this.id = id;
        this.label = label;
        this.description = description;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String label() {
        return label;
    }

    @Override
    public final String description() {
        return description;
    }

    /** The option of the kinds that are made for a polynomial. */
    static Option.Choice model() {
        return new Option.Choice(
                "model",
                "Model",
                "The polynomial that the runs are to determine.",
                "quadratic",
                Arrays.stream(Layout.Order.values()).map(ModelTerms::word).toList());
    }

    /**
     * The request's chosen terms, or else those of its {@link #model}.
     *
     * @throws InputException if they are too many
     */
    static ModelTerms terms(DesignRequest request) {
        Layout.Order order = Layout.Order.valueOf(model().in(request.options()).toUpperCase(Locale.ROOT));
        int count = request.terms().isPresent() ? 0 : ModelTerms.count(request, order);
        if (count > ModelTerms.MAX_TERMS) {
            throw new InputException(Words.capitalised(ModelTerms.label(request, order)) + " has " + count
                    + " terms here, and a design takes at most " + ModelTerms.MAX_TERMS
                    + ". Choose a simpler model, or screen the factors first.");
        }
        return ModelTerms.chosen(request, order);
    }

    /** The requested number of runs, which must be one of the sizes; or else the usual one. */
    final int size(DesignRequest request, List<Integer> sizes, int usual) {
        int runs = request.runs().orElse(usual);
        if (!sizes.contains(runs)) {
            int nearest = Collections.min(sizes, Comparator.comparingInt(size -> Math.abs(4 * (size - runs) - 1)));
            int below = sizes.stream()
                    .filter(size -> size < runs && size >= runs - FEW)
                    .reduce(0, Math::max);
            String centres = below == 0 || new CategoricalCrossing(request).numeric() == 0
                    ? ""
                    : ", or " + below + " with " + Words.count(runs - below, "centre point");
            throw new InputException("For these factors, the design " + id + " has " + Words.list(sizes, "or")
                    + " runs before centre points, not " + runs + ". Take " + nearest + centres
                    + ". An optimal design comes in any size.");
        }
        return runs;
    }

    /** Refuses a number of factors, which are named by a noun such as "numeric factors". */
    final void requireFactors(int count, String noun, int least, int most, String ifFewer, String ifMore) {
        if (count < least || count > most) {
            throw new InputException("The design " + id + " takes " + least + " to " + most + " " + noun + ", not "
                    + count + ". Take " + (count < least ? ifFewer : ifMore) + ".");
        }
    }

    /** Refuses categorical factors of more than two levels. */
    final void requireTwoLevels(DesignRequest request) {
        for (DesignFactor factor : request.factors()) {
            if (factor.isCategorical() && factor.range().high() > 1) {
                throw new InputException(factor.name() + " has more than two levels, which the design " + id
                        + " cannot hold. Keep two of them, or take d-optimal or factorial.");
            }
        }
    }

    /** Refuses numeric factors that cannot be set between their ends. */
    final void requireMiddles(DesignRequest request) {
        for (DesignFactor factor : request.factors()) {
            if (!factor.isCategorical() && SettableValues.of(factor).count() < 3) {
                throw new InputException(factor.name() + " has only two values, and the design " + id
                        + " needs one between them. Allow a third, or take d-optimal.");
            }
        }
    }

    /** Points in the factors' units, from coded ones. */
    static List<double[]> decode(DesignRequest request, List<double[]> coded) {
        List<SettableValues> settables = SettableValues.of(request.factors());
        return coded.stream()
                .map(point -> IntStream.range(0, point.length)
                        .mapToDouble(j -> settables.get(j).decode(point[j]))
                        .toArray())
                .toList();
    }
}
