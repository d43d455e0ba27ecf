package org.camber.solver.shared.surface;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.shared.json.Json;
import org.camber.solver.shared.algebra.MultiIndexSet;

/** A polynomial in a model file. docs/model-file.md describes the keys. */
final class PolynomialJson {
    private static final int MAX_TERMS = 20_000;

    private PolynomialJson() {}

    static JsonObject write(Polynomial polynomial) {
        CoordinateFrame frame = polynomial.frame();
        double[] weights = polynomial.weights();
        JsonArray terms = write(polynomial.basis());
        for (int i = 0; i < weights.length; i++) {
            terms.get(i).getAsJsonObject().add("coefficient", Json.of(weights[i]));
        }
        JsonObject json = new JsonObject();
        json.addProperty("basis", "legendre");
        json.add("response", write(frame.response()));
        json.add("inputs", Json.of(frame.inputs(), PolynomialJson::write));
        json.add("terms", terms);
        return json;
    }

    static JsonArray write(Basis basis) {
        JsonArray terms = new JsonArray();
        for (int i = 0; i < basis.size(); i++) {
            Basis.Member member = basis.member(i);
            JsonObject term = new JsonObject();
            int[] exponents = basis.terms().exponents(member.term());
            term.add(
                    "degrees", Json.of(Arrays.stream(exponents).asDoubleStream().toArray()));
            if (member.levels().size() == 1) {
                write(member.levels().get(0), term);
            } else if (!member.isShared()) {
                term.add("levels", Json.of(member.levels(), level -> write(level, new JsonObject())));
            }
            terms.add(term);
        }
        return terms;
    }

    private static JsonObject write(Basis.Level level, JsonObject json) {
        json.addProperty("input", level.input());
        json.addProperty("level", level.index());
        return json;
    }

    private static JsonObject write(LinkFunction link) {
        JsonObject json = new JsonObject();
        if (link instanceof LogisticLink) {
            json.addProperty("link", "logistic");
            json.add("asymptotes", Json.of(link.image()));
            return json;
        }
        json.add("range", Json.of(link.range()));
        if (link instanceof PowerLink power) {
            json.addProperty("link", power.power() == PowerLink.Power.INVERSE ? "inverse" : "sqrt");
        } else if (link instanceof UnitScale scale) {
            scale.origin().ifPresent(origin -> json.add("log_origin", Json.of(origin)));
        }
        return json;
    }

    /** Whether the first version of the format can state a frame's link. */
    static boolean hasFirstVersionLink(CoordinateFrame frame) {
        return frame.response() instanceof UnitScale scale
                && scale.range().equals(frame.domain().response().range());
    }

    static Polynomial read(Json json, Domain domain) {
        Json.require("basis", json.text("basis").equals("legendre"));
        List<UnitScale> inputs =
                json.children("inputs").stream().map(PolynomialJson::scale).toList();
        Json.require("inputs", inputs.size() == domain.size());
        CoordinateFrame frame = new CoordinateFrame(domain, inputs, link(json.child("response")));
        // The domain's ranges set the proof's allowance, so they must be the ones that the polynomial was made for.
        Json.require("range", !frame.response().isLinear() || hasFirstVersionLink(frame));
        for (int j = 0; j < domain.size(); j++) {
            Interval covered = inputs.get(j).range();
            Json.require(
                    "inputs",
                    frame.isNumeric(j)
                            ? covered.hull(domain.input(j).range()).equals(covered)
                            : inputs.get(j).equals(UnitScale.IDENTITY));
        }
        double[] weights = json.children("terms").stream()
                .mapToDouble(entry -> entry.number("coefficient"))
                .toArray();
        return new Polynomial(frame, readBasis(json, frame), weights);
    }

    static Basis readBasis(Json json, CoordinateFrame frame) {
        Domain domain = frame.domain();
        List<Json> entries = json.children("terms");
        Json.require("terms", !entries.isEmpty() && entries.size() <= MAX_TERMS);
        List<int[]> exponents =
                entries.stream().map(entry -> exponents(entry, frame)).toList();
        MultiIndexSet terms = MultiIndexSet.closure(domain.size(), exponents);
        List<Basis.Member> members = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            members.add(member(entries.get(i), terms.indexOf(exponents.get(i)), domain));
        }
        return new Basis(terms, members);
    }

    private static LinkFunction link(Json json) {
        if (!json.has("link")) {
            return scale(json);
        }
        if (json.text("link").equals("logistic")) {
            Interval asymptotes = json.interval("asymptotes");
            Json.require("asymptotes", !asymptotes.isPoint() && Double.isFinite(asymptotes.width()));
            return new LogisticLink(asymptotes);
        }
        boolean inverse = json.text("link").equals("inverse");
        Json.require("link", inverse || json.text("link").equals("sqrt"));
        Interval range = json.interval("range");
        Json.require(
                "range",
                !range.isPoint() && Double.isFinite(range.high()) && (inverse ? range.low() > 0 : range.low() >= 0));
        return new PowerLink(inverse ? PowerLink.Power.INVERSE : PowerLink.Power.SQUARE_ROOT, range);
    }

    private static UnitScale scale(Json json) {
        Interval range = json.interval("range");
        Json.require("range", !range.isPoint());
        if (!json.has("log_origin")) {
            return UnitScale.even(range);
        }
        Json.require("log_origin", UnitScale.allowsLogarithm(range, json.number("log_origin")));
        return UnitScale.logarithmic(range, json.number("log_origin"));
    }

    private static int[] exponents(Json entry, CoordinateFrame frame) {
        int[] exponents = entry.integers("degrees");
        Json.require("degrees", exponents.length == frame.domain().size());
        double below = 1;
        for (int j = 0; j < exponents.length; j++) {
            Json.require("degrees", exponents[j] >= 0 && exponents[j] <= (frame.isNumeric(j) ? Basis.MAX_DEGREE : 0));
            below *= exponents[j] + 1;
        }
        Json.require("degrees", below <= MAX_TERMS);
        return exponents;
    }

    private static Basis.Member member(Json entry, int term, Domain domain) {
        List<Json> entries =
                entry.has("levels") ? entry.children("levels") : entry.has("input") ? List.of(entry) : List.of();
        Basis.Member member = new Basis.Member(
                term, entries.stream().map(level -> level(level, domain)).toList());
        Json.require("levels", member.inputs().stream().distinct().count() == entries.size());
        return member;
    }

    private static Basis.Level level(Json entry, Domain domain) {
        int input = entry.integer("input");
        int level = entry.integer("level");
        Json.require("input", input >= 0 && input < domain.size() && domain.input(input) instanceof Factor.Categorical);
        Json.require("level", domain.input(input).range().contains(level));
        return new Basis.Level(input, level);
    }
}
