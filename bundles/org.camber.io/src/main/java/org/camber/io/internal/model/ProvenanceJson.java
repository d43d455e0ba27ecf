package org.camber.io.internal.model;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.model.Domain;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Options;
import org.camber.core.model.Provenance;
import org.camber.core.model.Recipe;
import org.camber.core.model.Requirement;
import org.camber.core.model.Verdict;
import org.camber.core.rules.RuleFile;
import org.camber.core.rules.StatedRule;
import org.camber.core.shared.binding.AtomicRules;
import org.camber.core.shared.json.Json;
import org.camber.core.table.Column;
import org.camber.core.table.Named;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.TextColumn;

/** A model's provenance in its file. Files of the first release lack these keys, and that release ignores them. */
final class ProvenanceJson {
    private static final String SET_ASIDE = " is set aside: ";

    private ProvenanceJson() {}

    static void write(Model model, JsonObject json) {
        Provenance provenance = model.provenance();
        provenance
                .otherColumns()
                .ifPresent(columns -> json.add("other_columns", Json.of(columns, ProvenanceJson::column)));
        JsonObject similar = new JsonObject();
        Stream.concat(model.domain().inputs().stream(), provenance.otherColumns().orElse(List.of()).stream())
                .map(Named::name)
                .filter(name -> !provenance.similarLevels(name).isEmpty())
                .forEach(name -> similar.add(name, Json.ofTexts(provenance.similarLevels(name))));
        if (!similar.isEmpty()) {
            json.add("similar_levels", similar);
        }
        if (!provenance.reading().equals(Options.NONE)) {
            json.add("reading", ModelWriter.options(provenance.reading()));
        }
        provenance.qualityWarnings().ifPresent(warnings -> json.add("quality_warnings", Json.ofTexts(warnings)));
        if (!provenance.confoundedWithBlocks().isEmpty()) {
            json.add("confounded_with_blocks", Json.ofTexts(provenance.confoundedWithBlocks()));
        }
        if (!provenance.setAside().isEmpty()) {
            json.add("set_aside", Json.of(provenance.setAside(), ModelWriter::finding));
        }
    }

    private static JsonObject column(Column column) {
        JsonObject json = ModelWriter.named(column);
        if (column.size() > 0) {
            json.add(
                    "constant",
                    column instanceof NumberColumn numbers
                            ? Json.of(numbers.value(0))
                            : new JsonPrimitive(column.text(0)));
        }
        return json;
    }

    static Provenance read(Json json, Recipe recipe, Domain domain) {
        Provenance provenance = Provenance.UNKNOWN.withSetAside(
                json.has("set_aside")
                        ? json.children("set_aside").stream()
                                .map(rule -> new Finding(
                                        ModelReader.requirement(rule), new Verdict.Undecided(rule.text("reason"))))
                                .toList()
                        : json.has("other_columns")
                                ? List.of()
                                : setAsideInWarnings(json.texts("warnings"), recipe, domain));
        if (json.has("other_columns")) {
            provenance = provenance.withOtherColumns(json.children("other_columns").stream()
                    .map(ProvenanceJson::column)
                    .toList());
        }
        if (json.has("quality_warnings")) {
            provenance = provenance.withQualityWarnings(json.texts("quality_warnings"));
        }
        if (json.has("confounded_with_blocks")) {
            provenance = provenance.withConfoundedWithBlocks(json.texts("confounded_with_blocks"));
        }
        if (json.has("similar_levels")) {
            Json similar = json.child("similar_levels");
            for (String name : similar.object().keySet()) {
                provenance = provenance.withSimilarLevels(name, similar.texts(name));
            }
        }
        return json.has("reading") ? provenance.withReading(ModelReader.options(json.child("reading"))) : provenance;
    }

    private static Column column(Json json) {
        String name = json.text("name");
        String unit = json.text("unit");
        if (!json.has("constant")) {
            return new NumberColumn(name, unit);
        }
        return json.object().get("constant") instanceof JsonPrimitive value && value.isNumber()
                ? new NumberColumn(name, unit, json.number("constant"))
                : new TextColumn(name, unit, List.of(json.text("constant")));
    }

    /** The first release recorded a rule that it set aside only in a warning, as {@code 'RULE' (PLACE) is set aside: WHY.} */
    private static List<Finding> setAsideInWarnings(List<String> warnings, Recipe recipe, Domain domain) {
        List<Finding> found = new ArrayList<>();
        for (String warning : warnings) {
            int at = warning.lastIndexOf(SET_ASIDE);
            int end = warning.lastIndexOf('\'', Math.max(0, at));
            if (end <= 0
                    || !warning.startsWith("'")
                    || warning.startsWith("it is about an input", at + SET_ASIDE.length())) {
                continue;
            }
            String text = warning.substring(1, end);
            Verdict verdict = new Verdict.Undecided(warning.substring(at + SET_ASIDE.length(), warning.length() - 1));
            recipe.rules().stream()
                    .flatMap(file -> file.rules().stream())
                    .map(stated -> new StatedRule(stated.rule(), text, stated.place()))
                    .filter(stated -> warning.startsWith(stated + SET_ASIDE))
                    .findFirst()
                    .ifPresent(stated -> RuleFile.of(text).rules().stream()
                            .flatMap(read -> AtomicRules.split(
                                    new StatedRule(read.rule(), text, stated.place()),
                                    name -> read.rule().responses().contains(name)
                                            ? domain.response().name()
                                            : name)
                                    .stream())
                            .forEach(atom -> found.add(new Finding(new Requirement(atom, Optional.empty()), verdict))));
        }
        return found;
    }
}
