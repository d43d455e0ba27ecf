package org.example.powerlaw;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Surface;
import org.camber.core.model.Verdict;

/** A factor times a power of each input. */
record PowerLaw(Domain domain, double factor, List<Double> exponents) implements Surface {
    /** Far above the relative error of some thirty products and powers, each right to the last digit or two. */
    private static final double ROUNDING = 1e-12;

    @Override
    public double predict(double... point) {
        double value = factor;
        for (int j = 0; j < point.length; j++) {
            value *= point[j] > 0 ? Math.pow(point[j], exponents.get(j)) : Double.NaN;
        }
        return value;
    }

    @Override
    public int terms() {
        return 1 + exponents.size();
    }

    @Override
    public String description() {
        return "power law";
    }

    @Override
    public Optional<String> equation() {
        return Optional.of(IntStream.range(0, exponents.size())
                .mapToObj(j ->
                        " * " + domain.input(j).name() + "^" + exponents.get(j).floatValue())
                .collect(Collectors.joining("", domain.response().name() + " = " + (float) factor, "")));
    }

    @Override
    public List<Verdict> check(List<Constraint> constraints, Progress progress) {
        return constraints.stream().map(this::check).toList();
    }

    /** Every derivative is a power law again. That is monotone in each input, so it is extreme at two corners of a box. */
    private Verdict check(Constraint constraint) {
        if (constraint.box().stream().anyMatch(side -> side.low() <= 0)) {
            return new Verdict.Undecided("A power law is defined only above 0.");
        }
        PowerLaw derivative = this;
        for (int input : constraint.derivative()) {
            derivative = derivative.derivative(input);
        }
        return Verdict.worst(
                List.of(derivative.checkCorner(constraint, true), derivative.checkCorner(constraint, false)));
    }

    private PowerLaw derivative(int input) {
        List<Double> lowered = new ArrayList<>(exponents);
        lowered.set(input, exponents.get(input) - 1);
        return new PowerLaw(domain, factor * exponents.get(input), lowered);
    }

    private Verdict checkCorner(Constraint constraint, boolean largest) {
        double[] corner = IntStream.range(0, exponents.size())
                .mapToDouble(j -> constraint.box().get(j).at(exponents.get(j) > 0 == largest ? 1 : 0))
                .toArray();
        double value = predict(corner);
        Interval limits = constraint.limits();
        double beyond = Math.max(limits.low() - value, value - limits.high());
        double doubt = ROUNDING * Math.abs(value);
        double allowance = Constraint.ALLOWANCE * constraint.unit(domain);
        if (beyond + doubt <= allowance) {
            return new Verdict.Proved();
        }
        return beyond - doubt > allowance
                ? new Verdict.Violated(Arrays.stream(corner).boxed().toList(), value, beyond)
                : new Verdict.Undecided("It is met only to within rounding.");
    }

    @Override
    public JsonObject toJson() {
        JsonArray powers = new JsonArray();
        exponents.forEach(powers::add);
        JsonObject json = new JsonObject();
        json.addProperty("factor", factor);
        json.add("exponents", powers);
        return json;
    }
}
