package org.camber.solver.shared.surface;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Expansion;
import org.camber.core.model.Listing;
import org.camber.core.model.Region;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.model.Uncertainty;
import org.camber.core.model.Verdict;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.json.ListingJson;
import org.camber.core.shared.likelihood.RunScatter;
import org.camber.core.shared.link.LinkedExpansion;

/** A polynomial as a model's surface. It remembers its decisions, so that a fit and its report share one proof. */
public final class PolynomialSurface implements Surface, LinkedExpansion.Source, RunScatter {
    private final Polynomial polynomial;
    private final Optional<PosteriorUncertainty> uncertainty;
    private final List<Listing> listings;
    private final GroupShifts shifts;
    private final OptionalInt chosenTerms;
    private final Map<Constraint, Decision> decisions;

    public PolynomialSurface(Polynomial polynomial) {
        this(polynomial, Optional.empty(), List.of(), GroupShifts.NONE, OptionalInt.empty(), new ConcurrentHashMap<>());
    }

    private PolynomialSurface(
            Polynomial polynomial,
            Optional<PosteriorUncertainty> uncertainty,
            List<Listing> listings,
            GroupShifts shifts,
            OptionalInt chosenTerms,
            Map<Constraint, Decision> decisions) {
        this.chosenTerms = chosenTerms;
        this.shifts = shifts;
        this.polynomial = polynomial;
        this.uncertainty = uncertainty;
        this.listings = List.copyOf(listings);
        this.decisions = decisions;
    }

    /** The same surface with intervals. */
    public PolynomialSurface with(PosteriorUncertainty added) {
        return new PolynomialSurface(polynomial, Optional.of(added), listings, shifts, chosenTerms, decisions);
    }

    /** The same surface with tables of statistics. */
    public PolynomialSurface with(List<Listing> added) {
        return new PolynomialSurface(polynomial, uncertainty, added, shifts, chosenTerms, decisions);
    }

    /** The same surface with the shifts of its runs' blocks and whole plots. */
    public PolynomialSurface with(GroupShifts added) {
        return new PolynomialSurface(polynomial, uncertainty, listings, added, chosenTerms, decisions);
    }

    /** The same surface, as the sum of so many terms of the user's choice. Its basis may need more functions for them. */
    public PolynomialSurface withChosenTerms(int count) {
        return new PolynomialSurface(polynomial, uncertainty, listings, shifts, OptionalInt.of(count), decisions);
    }

    /**
     * Reads what {@link #toJson} wrote.
     *
     * @throws JsonParseException if it is damaged
     */
    public static PolynomialSurface read(JsonObject json, Domain domain) {
        Json keys = new Json(json);
        PolynomialSurface surface = new PolynomialSurface(PolynomialJson.read(keys, domain));
        if (keys.has("shifts")) {
            surface = surface.with(GroupShifts.read(keys.child("shifts")));
        }
        if (keys.has("chosen_terms")) {
            int count = keys.integer("chosen_terms");
            Json.require("chosen_terms", count >= 1 && count <= surface.terms());
            surface = surface.withChosenTerms(count);
        }
        if (keys.has("listings")) {
            surface = surface.with(
                    keys.children("listings").stream().map(ListingJson::read).toList());
        }
        return keys.has("spread")
                ? surface.with(PosteriorUncertainty.read(keys.child("spread"), surface.polynomial))
                : surface;
    }

    public Polynomial polynomial() {
        return polynomial;
    }

    @Override
    public double predict(double... point) {
        return polynomial.predict(point);
    }

    @Override
    public double predictRun(Runs runs, int run) {
        return polynomial.frame().response().fromUnit(polynomial.value(runs.point(run)) + shifts.of(runs, run));
    }

    public GroupShifts shifts() {
        return shifts;
    }

    @Override
    public int formatVersion() {
        boolean products = polynomial.basis().hasCategoricalProducts()
                || uncertainty.filter(PosteriorUncertainty::needsSecondVersion).isPresent();
        return products
                        || !PolynomialJson.hasFirstVersionLink(polynomial.frame())
                        || chosenTerms.isPresent()
                        || !shifts.equals(GroupShifts.NONE)
                ? 2
                : 1;
    }

    @Override
    public int terms() {
        return chosenTerms.orElse(polynomial.basis().size());
    }

    @Override
    public String description() {
        return LinkText.describe(
                polynomial.frame(), "polynomial of degree " + polynomial.basis().degree());
    }

    @Override
    public List<Verdict> check(List<Constraint> constraints, Progress progress) {
        return decide(constraints, progress).stream().map(Decision::verdict).toList();
    }

    @Override
    public boolean comparesLevels() {
        return true;
    }

    @Override
    public boolean knowsMixtures() {
        return true;
    }

    @Override
    public PolynomialSurface within(Region region) {
        CoordinateFrame frame = polynomial.frame();
        if (region.equals(frame.domain().region())) {
            return this;
        }
        CoordinateFrame other =
                new CoordinateFrame(frame.domain().withRegion(region), frame.inputs(), frame.response());
        return new PolynomialSurface(
                new Polynomial(other, polynomial.basis(), polynomial.weights()),
                uncertainty,
                listings,
                shifts,
                chosenTerms,
                new ConcurrentHashMap<>());
    }

    /** As {@link #check}, with every violation that was found. */
    public List<Decision> decide(List<Constraint> constraints, Progress progress) {
        return Parallel.map(constraints, constraint -> {
            Decision decision = decisions.get(constraint);
            if (decision == null) {
                decision = ConstraintVerifier.decide(polynomial, constraint, progress);
                decisions.put(constraint, decision);
            }
            return decision;
        });
    }

    @Override
    public JsonObject toJson() {
        JsonObject json = PolynomialJson.write(polynomial);
        uncertainty.ifPresent(present -> json.add("spread", present.toJson()));
        if (!shifts.equals(GroupShifts.NONE)) {
            json.add("shifts", shifts.toJson());
        }
        chosenTerms.ifPresent(count -> json.addProperty("chosen_terms", count));
        if (!listings.isEmpty()) {
            json.add("listings", Json.of(listings, ListingJson::write));
        }
        return json;
    }

    @Override
    public List<Listing> listings() {
        return listings;
    }

    @Override
    public Optional<Uncertainty> uncertainty() {
        return uncertainty.map(Uncertainty.class::cast);
    }

    private RunDistribution distribution() {
        return uncertainty.map(PosteriorUncertainty::distribution).orElse(RunDistribution.NormalOnLink.PLAIN);
    }

    @Override
    public boolean hasPlainNoise() {
        return distribution().variance().isConstant()
                && (distribution() instanceof RunDistribution.NormalOnResponse
                        || (distribution() instanceof RunDistribution.NormalOnLink
                                && polynomial.frame().response().isLinear()));
    }

    @Override
    public ResponseKind kind() {
        if (distribution() instanceof RunDistribution.Counts) {
            return ResponseKind.COUNT;
        }
        return distribution() instanceof RunDistribution.Proportions
                ? ResponseKind.PROPORTION
                : ResponseKind.MEASUREMENT;
    }

    @Override
    public double dispersion() {
        return distribution().dispersion();
    }

    @Override
    public double standardisedResidual(double[] point, double mean, double value, double weight) {
        return uncertainty
                .map(known -> known.around(point, mean, weight).standardised(value))
                .orElseGet(() ->
                        Math.sqrt(weight) * RunNoise.onLink(polynomial.frame().response(), mean, value));
    }

    @Override
    public Interval newRun(double[] point, double level, double weight) {
        return uncertainty
                .map(known -> known.at(point, weight).newRun((1 + level) / 2).interval(level))
                .orElse(Interval.ALL);
    }

    @Override
    public Optional<String> equation() {
        return Optional.of(EquationWriter.of(polynomial));
    }

    @Override
    public Optional<Expansion> expansion() {
        return Optional.of(linkedExpansion())
                .filter(linked -> linked.link().isEmpty())
                .map(LinkedExpansion::expansion);
    }

    @Override
    public LinkedExpansion linkedExpansion() {
        return polynomial.linkedExpansion();
    }

    @Override
    public List<String> logarithms() {
        CoordinateFrame frame = polynomial.frame();
        List<String> names = new ArrayList<>();
        if (frame.response().logarithmic()) {
            names.add(frame.domain().response().name());
        }
        for (int j = 0; j < frame.domain().size(); j++) {
            if (frame.input(j).logarithmic()) {
                names.add(frame.domain().input(j).name());
            }
        }
        return names;
    }
}
