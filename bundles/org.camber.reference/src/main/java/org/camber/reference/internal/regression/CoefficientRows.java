package org.camber.reference.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.model.Domain;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.PseudoComponents;
import org.camber.effects.regression.MixtureWording;
import org.camber.effects.terms.Term;
import org.camber.solver.shared.options.TermChoice;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.ModelMatrix;
import org.camber.solver.shared.surface.ScheffeForm;
import org.camber.solver.shared.surface.UnitScale;

/**
 * The rows of a table of coefficients: which there are, their names, and how they follow from the parameters. A mixture's are those of
 * Scheffé's form, which has no constant.
 */
final class CoefficientRows {

    private final RegressionDesign design;
    private final ModelMatrix matrix;
    private final boolean coded;
    private final Optional<ScheffeForm> form;
    private final double[] typical;
    private final Map<Integer, String> names = new TreeMap<>();
    private final int[] members;

    CoefficientRows(RidgeEstimator estimator, boolean coded) {
        this.coded = coded;
        design = estimator.design();
        matrix = design.matrix();
        double[] powers = inPowers(estimator.arbitrary());
        Optional<Components> mixture = pseudoComponents().map(PseudoComponents::components);
        form = mixture.map(found -> new ScheffeForm(
                coded ? new Components(found.inputs(), 1) : found, matrix.memberExponents(), i -> powers[i] != 0));
        typical = form.map(scheffe -> scheffe.of(powers)).orElse(powers);
        IntStream.range(0, typical.length)
                .filter(i -> typical[i] != 0)
                .forEach(i -> names.put(i, matrix.memberName(i)));
        mixture.ifPresent(this::joinDifferences);
        Stream<Integer> order = names.keySet().stream();
        members = (mixture.isEmpty()
                        ? order
                        : order.sorted(Comparator.comparing((Integer i) -> i > 0)
                                .thenComparing((a, b) -> a == 0 || b == 0
                                        ? 0
                                        : matrix.memberTerm(a).compareTo(matrix.memberTerm(b)))))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private Optional<PseudoComponents> pseudoComponents() {
        return TermChoice.coding(matrix.frame()).pseudoComponents();
    }

    private double[] inPowers(double[] parameters) {
        double[] own = design.withoutBlocks(parameters);
        return coded ? matrix.inCodedPowers(own) : matrix.inRealPowers(own);
    }

    /** Where {@code a^2*b} and {@code a*b^2} always have opposite coefficients, the first stands for {@code a*b*(a-b)}. */
    private void joinDifferences(Components components) {
        List<List<Integer>> exponents = matrix.memberExponents();
        for (int member : List.copyOf(names.keySet())) {
            List<Integer> own = exponents.get(member);
            List<Integer> pair =
                    components.inputs().stream().filter(j -> own.get(j) > 0).toList();
            if (pair.size() == 2 && own.get(pair.get(0)) == 2 && own.get(pair.get(1)) == 1) {
                List<Integer> changed = new ArrayList<>(own);
                changed.set(pair.get(0), 1);
                int product = exponents.indexOf(changed);
                changed.set(pair.get(1), 2);
                int mirrored = exponents.indexOf(changed);
                if (mirrored >= 0 && Math.abs(typical[mirrored] / typical[member] + 1) < 1e-9) {
                    names.remove(mirrored);
                    names.put(
                            member,
                            matrix.memberName(product)
                                    + pair.stream()
                                            .map(j -> design.domain().input(j).name())
                                            .collect(Collectors.joining("-", "*(", ")")));
                }
            }
        }
    }

    int size() {
        return members.length;
    }

    List<String> names() {
        return Arrays.stream(members).mapToObj(names::get).toList();
    }

    /** Each row's coefficient with these parameters. */
    double[] of(double[] parameters) {
        double[] powers = inPowers(parameters);
        double[] all = form.map(scheffe -> scheffe.of(powers)).orElse(powers);
        return Arrays.stream(members).mapToDouble(i -> all[i]).toArray();
    }

    /** The size of a row's coefficient where all parameters are about 1. It is never 0. */
    double typicalSize(int row) {
        return Math.abs(typical[members[row]]);
    }

    /** The term of a row; none for the constant. */
    Optional<Term> term(int row) {
        return members[row] == 0 ? Optional.empty() : Optional.of(matrix.memberTerm(members[row]));
    }

    boolean isMixture() {
        return form.isPresent();
    }

    /** Whether a row is a single component's. That is the response of the component alone, and to test it against 0 has no meaning. */
    boolean isLinearBlending(int row) {
        return term(row)
                .filter(term -> term.degree() == 1 && term.blendDegree(design.domain()) == 1)
                .isPresent();
    }

    /** Whether the coded inputs are those of the table. */
    boolean isCodingPlain() {
        return pseudoComponents()
                        .filter(pseudo ->
                                pseudo.areProportions() && pseudo.components().total() == 1)
                        .isPresent()
                && IntStream.range(0, design.domain().size())
                        .filter(j ->
                                matrix.frame().isNumeric(j) && !design.domain().isComponent(j))
                        .allMatch(j -> matrix.frame().input(j).equals(UnitScale.IDENTITY));
    }

    /** The end of the table's title. */
    String units() {
        return !coded
                ? " in the table's units"
                : pseudoComponents()
                        .map(pseudo -> pseudo.areProportions() ? " in proportions" : " in pseudo-components")
                        .orElse(" in coded units");
    }

    /** What a reader must know of the coded rows. */
    List<String> notes() {
        CoordinateFrame frame = matrix.frame();
        Domain domain = design.domain();
        List<String> notes = new ArrayList<>();
        pseudoComponents().ifPresent(pseudo -> notes.add(MixtureWording.coding(domain, pseudo)));
        List<String> ranges = IntStream.range(0, domain.size())
                .filter(j -> frame.isNumeric(j) && !domain.isComponent(j))
                .mapToObj(j -> domain.input(j).name() + " " + frame.input(j).range()
                        + (frame.input(j).logarithmic() ? " by its logarithm" : ""))
                .toList();
        if (!ranges.isEmpty()) {
            notes.add("Coded from -1 to 1: " + String.join(", ", ranges) + ".");
        }
        if (!Basis.categoricalInputs(domain).isEmpty()) {
            notes.add("A term in brackets is that level's departure from the mean of all levels.");
        }
        return notes;
    }
}
