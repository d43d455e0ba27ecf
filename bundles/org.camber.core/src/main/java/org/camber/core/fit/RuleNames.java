package org.camber.core.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.model.Model;
import org.camber.core.rules.Condition;
import org.camber.core.rules.Rule;
import org.camber.core.rules.RuleFile;
import org.camber.core.rules.StatedRule;
import org.camber.core.shared.binding.ModelNames;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Spelling;
import org.camber.core.table.Column;
import org.camber.core.table.Named;
import org.camber.core.table.NumberColumn;

/** The columns that rules may name when they are checked on a fitted model, whose table is no longer at hand. */
final class RuleNames {
    private final List<Named> all;
    private final List<Column> others;
    private final List<String> unknownResponses = new ArrayList<>();

    RuleNames(Model model, List<RuleFile> further) {
        all = new ArrayList<>(ModelNames.own(model));
        others = ModelNames.others(model);
        all.addAll(others);
        boolean guessed = model.provenance().otherColumns().isEmpty();
        if (guessed) {
            // The fit has found all these in its table.
            rules(model.recipe().rules())
                    .flatMap(RuleNames::names)
                    .filter(this::isUnknown)
                    .forEach(this::add);
            // A name that only resembles one of the model's may be another column of that table.
            rules(further)
                    .flatMap(RuleNames::names)
                    .filter(name -> !isUnknown(name) && !isExact(name))
                    .forEach(this::add);
        }
        Named response = model.domain().response();
        List<Rule> inFiles = rules(
                        further.stream().filter(file -> !file.name().isEmpty()).toList())
                .toList();
        // Rules in which the inputs are unknown too are about another table, unless their response is nearly this one.
        List<String> foreign = inFiles.stream()
                .filter(rule ->
                        !rule.inputs().isEmpty() && rule.inputs().stream().allMatch(this::isUnknown))
                .flatMap(rule -> rule.responses().stream())
                .filter(name -> Spelling.nearest(name, List.of(response.name())).isEmpty())
                .toList();
        inFiles.stream()
                .flatMap(rule -> rule.responses().stream())
                .filter(this::isUnknown)
                .forEach(name -> {
                    add(name);
                    if (!foreign.contains(name)) {
                        unknownResponses.add(name);
                    }
                });
        // What a rule about another response says of the inputs is of no concern.
        inFiles.stream()
                .filter(rule -> !rule.responses().isEmpty()
                        && rule.responses().stream()
                                .noneMatch(name -> Names.find(name, all).equals(Optional.of(response))))
                .flatMap(RuleNames::names)
                .filter(this::isUnknown)
                .forEach(this::add);
    }

    List<Named> all() {
        return all;
    }

    /** The table's columns that are not the model's. */
    List<Column> others() {
        return others;
    }

    /** What files have rules about, though it is no column that the model knows of. It may be a mistyped response. */
    List<String> unknownResponses() {
        return unknownResponses;
    }

    private boolean isUnknown(String name) {
        return Names.find(name, all).isEmpty();
    }

    private boolean isExact(String name) {
        return all.stream()
                .anyMatch(column -> column.name().equals(name) || column.label().equals(name));
    }

    private void add(String name) {
        all.add(new NumberColumn(name, ""));
    }

    private static Stream<Rule> rules(List<RuleFile> files) {
        return files.stream().flatMap(file -> file.rules().stream()).map(StatedRule::rule);
    }

    private static Stream<String> names(Rule rule) {
        return Stream.of(
                        rule.responses().stream(),
                        rule.inputs().stream(),
                        rule.where().stream().map(Condition::name))
                .flatMap(names -> names);
    }
}
