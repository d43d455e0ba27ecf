package org.camber.project.shared.goals;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.model.Model;
import org.camber.core.shared.text.Names;
import org.camber.doe.Goal;
import org.camber.doe.shared.StudyNames;
import org.camber.io.shared.files.FileKind;
import org.camber.project.shared.files.FileNames;

/** Decides which of a folder's models a goals file is about. */
public final class GoalScope {
    private GoalScope() {}

    /** A model, with the stem of its file. */
    public record Candidate(String name, Model model) {}

    /**
     * The models of one process, which are those that share inputs: that of the table which the file is named after, or
     * else the one that its goals name most. Of several models of one response, it takes the one that is named after
     * the response, or the first.
     */
    public static List<Model> offered(GoalFile file, String stem, List<Candidate> candidates) {
        Comparator<List<Candidate>> aptness = Comparator.<List<Candidate>, Boolean>comparing(process -> process.stream()
                        .anyMatch(each -> tableStem(each.model()).equals(stem)))
                .thenComparingLong(process -> columnsWithGoals(
                        file, process.stream().map(Candidate::model).toList()));
        Map<String, Model> chosen = new LinkedHashMap<>();
        for (Candidate each : candidates.stream()
                .map(first -> process(first, candidates))
                .max(aptness)
                .orElse(List.of())) {
            String response = each.model().domain().response().name();
            if (!chosen.containsKey(response) || each.name().equals(FileNames.safe(response))) {
                chosen.put(response, each.model());
            }
        }
        return List.copyOf(chosen.values());
    }

    private static long columnsWithGoals(GoalFile file, List<Model> models) {
        GoalFile bound = file.forModels(models);
        return models.stream()
                .flatMap(GoalScope::names)
                .distinct()
                .filter(name -> !bound.about(name).isEmpty())
                .count();
    }

    /** The stem of the table that a model was fitted to. */
    public static String tableStem(Model model) {
        return FileKind.stem(model.recipe().table().replaceAll(".*/", ""));
    }

    private static List<Candidate> process(Candidate first, List<Candidate> all) {
        List<Candidate> found = List.of();
        List<Candidate> more = List.of(first);
        while (more.size() > found.size()) {
            found = more;
            Set<String> known =
                    found.stream().flatMap(each -> inputs(each.model())).collect(Collectors.toSet());
            more = all.stream()
                    .filter(each -> inputs(each.model()).anyMatch(known::contains))
                    .toList();
        }
        return found;
    }

    /** Those of the offered models whose responses have goals; if none has, all. */
    public static List<Model> withGoals(GoalFile file, List<Model> offered) {
        GoalFile bound = file.forModels(offered);
        List<Model> named = offered.stream()
                .filter(model -> !bound.about(model.domain().response().name()).isEmpty())
                .toList();
        return named.isEmpty() ? offered : named;
    }

    /** Whether a goal is about the response of one of some models. */
    public static boolean isAboutAResponse(Goal goal, List<Model> models) {
        String name = StudyNames.exact(goal.name(), models);
        return models.stream()
                .anyMatch(model -> model.domain().response().name().equals(name));
    }

    /** The file's goals, without those for an input that only models without a goal have. */
    public static List<Goal> goals(GoalFile file, List<Model> offered) {
        Set<String> idle = offered.stream().flatMap(GoalScope::inputs).collect(Collectors.toCollection(HashSet::new));
        withGoals(file, offered).stream().flatMap(GoalScope::inputs).forEach(idle::remove);
        GoalFile bound = file.forModels(offered);
        return bound.lines().stream()
                .filter(line -> idle.stream().noneMatch(input -> bound.isAbout(line, input)))
                .flatMap(line -> line.goal().value().stream())
                .toList();
    }

    private static Stream<String> inputs(Model model) {
        return Names.of(model.domain().inputs()).stream();
    }

    private static Stream<String> names(Model model) {
        return Stream.concat(Stream.of(model.domain().response().name()), inputs(model));
    }
}
