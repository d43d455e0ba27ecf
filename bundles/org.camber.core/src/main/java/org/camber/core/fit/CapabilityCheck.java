package org.camber.core.fit;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.model.Experiment;
import org.camber.core.model.Grouping;
import org.camber.core.model.Mixture;
import org.camber.core.model.Options;
import org.camber.core.model.Recipe;
import org.camber.core.model.Requirement;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;

/** Keeps from a method what it cannot honour, and never in silence. */
final class CapabilityCheck {
    /** Each group is a further unknown of a fit. */
    private static final int MAX_GROUPS = 300;

    private final Catalog catalog;
    private final Method method;
    private final Options options;
    private final boolean hasRules;
    private final Set<Capability> own;
    private final Remarks remarks;

    private CapabilityCheck(Catalog catalog, Method method, Task task, Remarks remarks) {
        options = task.options();
        hasRules = !task.requirements().isEmpty();
        own = method.capabilities(options);
        this.catalog = catalog;
        this.method = method;

        this.remarks = remarks;
    }

    /**
     * The task as the method can take it. What Camber only recognised by a column's name is left out, with a warning.
     *
     * @throws InputException if the user has stated something that the method cannot honour
     */
    static Task restrict(Task task, Experiment stated, Method method, Catalog catalog, Remarks remarks) {
        CapabilityCheck check = new CapabilityCheck(catalog, method, task, remarks);
        check.refuseTrendsAcrossLevels(task);
        task.domain().region().mixture().ifPresent(mixture -> check.ofMixture(mixture, stated));
        Runs runs = task.runs();
        if (check.lacks(Capability.BLOCKS, "blocks", runs.blocks(), stated)) {
            runs = runs.withoutBlocks();
        }
        if (check.lacks(Capability.WHOLE_PLOTS, "whole plots", runs.wholePlots(), stated)) {
            runs = runs.withoutWholePlots();
        }
        return task.withRuns(check.ofResponse(runs, task.domain().response().name(), stated));
    }

    /** The model keeps a mixture that was only recognised, so that it is never asked about a blend with another total. */
    private void ofMixture(Mixture mixture, Experiment stated) {
        if (own.contains(Capability.MIXTURES)) {
            return;
        }
        String problem = "The method " + method.id() + " knows no mixtures";
        String remedy = remedy(Set.of(Capability.MIXTURES))
                + " Or leave one component out of the inputs, so that it makes up the rest.";
        if (!stated.mixture().isEmpty()) {
            throw new InputException(problem + "." + remedy);
        }
        remarks.warn(problem + ", so it takes " + Words.list(mixture.components())
                + " for independent inputs, though each follows from the others." + remedy);
    }

    private Runs ofResponse(Runs runs, String response, Experiment stated) {
        Map<Capability, String> needs = new EnumMap<>(Capability.class);
        if (runs.isCensored()) {
            needs.put(Capability.CENSORING, "allow for values of " + response + " that are only limits");
        }
        if (runs.kind() == ResponseKind.COUNT) {
            needs.put(Capability.COUNTS, "fit " + response + " as a count");
        }
        if (runs.kind() == ResponseKind.PROPORTION) {
            needs.put(Capability.PROPORTIONS, "fit " + response + " as a share of trials");
        } else if (runs.isWeighted()) {
            needs.put(Capability.WEIGHTS, "weight the values of " + response);
        }
        List<String> lacking = needs.keySet().stream()
                .filter(needed -> !own.contains(needed))
                .map(needs::get)
                .toList();
        if (lacking.isEmpty()) {
            return runs;
        }
        String problem = "The method " + method.id() + " cannot " + Words.list(lacking, "or");
        if (runs.kind() != ResponseKind.PROPORTION || stated.trials().isPresent() || runs.isWeighted()) {
            throw new InputException(problem + "." + remedy(needs.keySet()));
        }
        remarks.warn(problem + ", so it takes 0 and 1 for measurements, and may predict values outside them."
                + remedy(needs.keySet()));
        return runs.withKind(ResponseKind.MEASUREMENT);
    }

    /** Names the methods that take most of the user's options. With rules it names the default's group, since that obeys them. */
    private String remedy(Set<Capability> needed) {
        Map<List<String>, List<String>> byOptionsLacked = catalog.methods().stream()
                .filter(other -> !other.equals(method) && other.capabilities().containsAll(needed))
                .collect(Collectors.groupingBy(
                        this::optionsLacked, LinkedHashMap::new, Collectors.mapping(Method::id, Collectors.toList())));
        return byOptionsLacked.entrySet().stream()
                .min(Comparator.comparingInt(way -> hasRules && way.getValue().contains(Recipe.DEFAULT_METHOD)
                        ? -1
                        : way.getKey().size()))
                .map(way -> " Fit with " + Words.list(way.getValue(), "or") + without(way.getKey()) + ".")
                .orElse(" No method here can.");
    }

    private static String without(List<String> lacked) {
        return lacked.isEmpty() ? "" : ", without the option" + (lacked.size() > 1 ? "s " : " ") + Words.list(lacked);
    }

    /** The user's options that another method would refuse. */
    private List<String> optionsLacked(Method other) {
        List<String> known = other.options().stream().map(Option::name).toList();
        return options.values().keySet().stream()
                .filter(name -> !known.contains(name))
                .toList();
    }

    private boolean lacks(Capability needed, String noun, Optional<Grouping> groups, Experiment stated) {
        if (groups.isEmpty()) {
            return false;
        }
        String column = groups.get().column();
        boolean tooMany = groups.get().labels().size() > MAX_GROUPS;
        if (own.contains(needed) && !tooMany) {
            remarks.note("The runs lie in " + groups.get().labels().size() + " " + noun + ", by the column " + column
                    + ". The model allows for their shifts, and predicts their average.");
            return false;
        }

        String problem = "The method " + method.id() + " cannot allow for the " + noun + " in the column " + column;
        String remedy = tooMany ? " A fit takes at most " + MAX_GROUPS + " " + noun + "." : remedy(Set.of(needed));
        List<Column> named = List.of(new NumberColumn(column, ""));
        if (Stream.of(stated.block(), stated.wholePlot())
                .flatMap(Optional::stream)
                .anyMatch(name -> Names.find(name, named).isPresent())) {
            throw new InputException(problem + "." + remedy);
        }
        remarks.warn(problem + ", so it takes their shifts for effects or noise." + remedy);
        return true;
    }

    private void refuseTrendsAcrossLevels(Task task) {
        for (Requirement rule : task.requirements()) {
            if (rule.isAcrossLevels(task.domain()) && !own.contains(Capability.ORDERED_LEVELS)) {
                throw new InputException("The method " + method.id() + " knows no trends across ordered levels, as in '"
                        + rule.text() + "'. Fit with " + Recipe.DEFAULT_METHOD + ", or drop this rule.");
            }
        }
    }
}
