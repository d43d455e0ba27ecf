package org.camber.io.internal.model;

import com.google.gson.JsonParseException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Method;
import org.camber.core.model.Domain;
import org.camber.core.model.Experiment;
import org.camber.core.model.Factor;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Options;
import org.camber.core.model.Recipe;
import org.camber.core.model.Requirement;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.model.Trace;
import org.camber.core.model.Training;
import org.camber.core.model.Verdict;
import org.camber.core.rules.Condition;
import org.camber.core.rules.Place;
import org.camber.core.rules.Rule;
import org.camber.core.rules.RuleFile;
import org.camber.core.rules.StatedRule;
import org.camber.core.shared.binding.SecondTurn;
import org.camber.core.shared.binding.TurningIntervals;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.json.RegionJson;
import org.camber.core.shared.text.Names;
import org.camber.io.shared.files.TooNewException;

/** Reads a model's keys, and checks that they fit together. */
public final class ModelReader {
    private static final String EDITED = "the model file was changed after it was saved";

    private final Domain domain;
    private final boolean intact;

    private final boolean firstRelease;

    private ModelReader(Domain domain, boolean intact, boolean firstRelease) {
        this.firstRelease = firstRelease;
        this.domain = domain;
        this.intact = intact;
    }

    /**
     * The model.
     *
     * @param intact whether the checksum holds; if not, no stored verdict is trusted
     * @throws JsonParseException if the file is damaged
     */
    public static Model read(Json json, Method method, boolean intact) {
        Json response = json.child("response");
        List<Factor> inputs =
                json.children("inputs").stream().map(ModelReader::factor).toList();
        Domain domain = new Domain(
                new Response(response.text("name"), response.text("unit"), response.interval("range")),
                inputs,
                RegionJson.read(json, inputs));
        Set<String> names = new HashSet<>(Names.of(domain.inputs()));
        names.add(domain.response().name());
        Json.require("inputs", domain.size() > 0 && names.size() == domain.size() + 1);
        ModelReader reader = new ModelReader(domain, intact, !json.has("other_columns"));
        Surface surface = reader.surface(json.child("surface"), method);
        List<Finding> findings = json.children("rules").stream()
                .map(rule -> reader.finding(rule, surface))
                .toList();
        Recipe recipe = recipe(json.child("recipe"));
        return new Model(
                recipe,
                domain,
                surface,
                findings,
                reader.training(json.child("training")),
                reader.trace(json.child("trace"), findings.size()),
                json.texts("notes"),
                json.texts("warnings"),
                !intact,
                ProvenanceJson.read(json, recipe, domain));
    }

    private Surface surface(Json json, Method method) {
        try {
            return method.read(json.object(), domain);
        } catch (InputException e) {
            throw new TooNewException("The method " + method.id() + " cannot read the model. " + e.getMessage());
        }
    }

    private static Recipe recipe(Json json) {

        return new Recipe(
                json.text("table"),
                json.texts("rows").stream()
                        .flatMap(text -> Condition.parse(text).stream())
                        .toList(),
                json.text("response"),
                json.texts("inputs"),
                json.children("rules").stream()
                        .map(file -> RuleFile.parse(file.text("file"), file.text("text")))
                        .toList(),
                json.text("method"),
                options(json.child("options")),
                experiment(json));
    }

    private static Experiment experiment(Json json) {
        UnaryOperator<String> column = key -> json.has(key) ? json.text(key) : "";
        return Experiment.UNSTATED
                .withBlock(column.apply("block"))
                .withWholePlot(column.apply("whole_plot"))
                .withWeights(column.apply("weights"))
                .withTrials(column.apply("trials"))
                .withEvent(column.apply("event"))
                .withCounts(json.has("counts") && json.flag("counts"))
                .withMixture(json.has("mixture") ? json.texts("mixture") : List.of())
                .withRegion(RegionJson.read(json));
    }

    static Options options(Json json) {
        return new Options(json.object().keySet().stream().collect(Collectors.toMap(key -> key, json::text)));
    }

    private static Factor factor(Json json) {
        return json.has("levels")
                ? new Factor.Categorical(
                        json.text("name"),
                        json.text("unit"),
                        json.texts("levels"),
                        json.has("order") ? json.texts("order") : List.of())
                : new Factor.Numeric(json.text("name"), json.text("unit"), json.interval("range"));
    }

    static Requirement requirement(Json json) {
        Rule rule = Rule.parse(json.text("rule"));
        Place place = new Place(json.text("file"), json.integer("line"), json.integer("column"));
        return new Requirement(new StatedRule(rule, words(json.text("text"), rule), place), Optional.empty());
    }

    private Finding finding(Json json, Surface surface) {
        Requirement requirement = requirement(json);
        Json.require("rule", fitsDomain(requirement.rule()) && requirement.saysSomething(domain));
        if (requirement.isOpen() && json.has("turn")) {
            Interval turn = json.interval("turn");
            Json.require("turn", TurningIntervals.accepts(requirement, turn, domain));
            requirement = requirement.turningAt(turn);
        }
        Verdict stored = intact ? verdict(json) : new Verdict.Undecided(EDITED);
        // The first release proved a peak without looking between its two halves.
        return new Finding(
                requirement,
                stored.isProved() && firstRelease
                        ? SecondTurn.inFreeInterval(surface, domain, requirement, Progress.NONE)
                                .orElse(stored)
                        : stored);
    }

    /** The rule's text. The user's own wording is kept only if it means the rule that was proved. */
    private static String words(String text, Rule rule) {
        List<StatedRule> read = RuleFile.of(text).rules();
        boolean same = read.size() == 1 && read.get(0).rule().toString().equalsIgnoreCase(rule.toString());
        return same ? read.get(0).text() : rule.toString();
    }

    private boolean fitsDomain(Rule rule) {
        int inputs = rule instanceof Rule.Bound ? 0 : rule instanceof Rule.Interaction ? 2 : 1;
        return rule.responses().equals(List.of(domain.response().name()))
                && rule.inputs().size() == inputs
                && rule.inputs().stream().map(domain::indexOf).allMatch(input -> input >= 0)
                && rule.where().stream().allMatch(condition -> domain.indexOf(condition.name()) >= 0);
    }

    private Verdict verdict(Json json) {
        return switch (json.text("verdict")) {
            case "proved" -> new Verdict.Proved();
            case "violated" -> new Verdict.Violated(point(json), json.number("value"), json.number("amount"));
            default -> new Verdict.Undecided(json.text("reason"));
        };
    }

    private Training training(Json json) {
        Optional<Runs> runs = json.has("runs")
                ? Optional.of(RunsJson.read(json, domain.size(), this::hasKnownLevels))
                : Optional.empty();
        return new Training(json.integer("rows"), json.number("rmse"), json.number("r2"), json.text("digest"), runs);
    }

    private Trace trace(Json json, int rules) {
        List<Trace.Location> locations = json.children("locations").stream()
                .map(entry -> new Trace.Location(entry.integer("rule"), point(entry), entry.flag("binds")))
                .filter(location -> location.rule() >= 0 && location.rule() < rules)
                .toList();
        List<Trace.Round> rounds = json.children("rounds").stream()
                .map(entry ->
                        new Trace.Round(entry.integer("points"), entry.number("objective"), entry.number("violation")))
                .toList();
        return new Trace(
                rounds, json.integer("points"), locations, json.number("parameters"), json.number("margin_cost"));
    }

    private List<Double> point(Json json) {
        double[] point = json.numbers("at");
        Json.require("at", point.length == domain.size() && hasKnownLevels(point));
        return Arrays.stream(point).boxed().toList();
    }

    private boolean hasKnownLevels(double[] point) {
        return IntStream.range(0, domain.size())
                .allMatch(j -> domain.input(j) instanceof Factor.Numeric
                        || domain.input(j).range().contains(point[j]));
    }
}
