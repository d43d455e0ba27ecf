package org.camber.cli.internal.output;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.model.Verdict;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.text.Names;
import org.camber.doe.Goal;
import org.camber.doe.Optimum;
import org.camber.doe.Study;
import org.camber.doe.Window;
import org.camber.doe.shared.wording.GoalStatus;
import org.camber.doe.shared.wording.StudyWording;

/** Best settings and process windows of a study, as text and as JSON. */
public final class OptimumOutput {
    private final Study study;
    private final List<Factor> inputs;

    public OptimumOutput(Study study) {
        this.study = study;
        inputs = study.inputs();
    }

    public String text(Optimum optimum) {
        Optimum.Solution best = optimum.best();
        String outside = optimum.amongRuns().isPresent() ? ", but outside the runs" : "";
        return (best.isReached()
                        ? (optimum.isProvisional() ? "Provisional" : "Best") + " settings, with a desirability of "
                                + StudyWording.desirability(best.desirability()) + outside
                        : "Nearest settings; not every goal can be reached")
                + "\n" + text(best)
                + optimum.amongRuns().map(this::amongRuns).orElse("")
                + alternatives(optimum.alternatives())
                + settlingRuns(optimum)
                + optimum.notes().stream()
                        .map(note -> note + "\n")
                        .collect(Collectors.joining("", optimum.notes().isEmpty() ? "" : "\n", ""));
    }

    private String amongRuns(Optimum.Solution solution) {
        return "\n" + StudyWording.AMONG_RUNS
                + (solution.isReached()
                        ? ", with a desirability of " + StudyWording.desirability(solution.desirability())
                        : "; not every goal can be reached there")
                + "\n" + text(solution);
    }

    private String text(Optimum.Solution best) {
        AlignedText settings = new AlignedText(false);
        IntStream.range(0, inputs.size())
                .forEach(j -> settings.add(inputs.get(j).label(), StudyWording.setting(study, best, j)));
        AlignedText predictions = new AlignedText(false);
        for (Optimum.Prediction prediction : best.predictions()) {
            List<String> cells =
                    new ArrayList<>(List.of(prediction.response().label(), StudyWording.value(prediction)));
            if (study.isOfProduction()) {
                cells.add(StudyWording.SPREAD + " " + StudyWording.spread(prediction));
            }
            cells.add(StudyWording.interval(prediction)
                    .map(ends -> StudyWording.intervalName(study) + ": " + ends)
                    .orElse(""));
            predictions.add(cells.toArray(String[]::new));
        }
        AlignedText goals = new AlignedText(false);
        for (Optimum.Outcome outcome : best.outcomes()) {
            goals.add(
                    GoalStatus.of(outcome).word(),
                    outcome.goal().toString(),
                    StudyWording.chance(study, outcome)
                            .orElseGet(() -> outcome.goal() instanceof Goal.Limit
                                    ? ""
                                    : "desirability " + StudyWording.desirability(outcome.desirability())));
        }
        return settings.toString().indent(2) + (study.isOfProduction() ? "\nIn production\n" : "\nPredicted\n")
                + predictions.toString().indent(2) + "\nGoals\n"
                + goals.toString().indent(2)
                + StudyWording.shareWithinLimits(best)
                        .map(share -> share.indent(2))
                        .orElse("");
    }

    private String settlingRuns(Optimum optimum) {
        AlignedText lines = new AlignedText(column -> true).add(Names.of(inputs).toArray(String[]::new));
        StudyWording.settlingRuns(study, optimum).forEach(run -> lines.add(run.toArray(String[]::new)));
        return optimum.isProvisional()
                ? "\n" + StudyWording.SETTLING_RUNS + "\n" + lines.toString().indent(2)
                : "";
    }

    private String alternatives(List<Optimum.Solution> alternatives) {
        if (alternatives.isEmpty()) {
            return "";
        }
        List<String> header = new ArrayList<>();
        controlled().forEach(j -> header.add(inputs.get(j).name()));
        for (Optimum.Prediction prediction : alternatives.get(0).predictions()) {
            header.add(prediction.response().name());
            if (study.isOfProduction()) {
                header.add(StudyWording.SPREAD);
            }
        }
        header.add("desirability");
        AlignedText lines = new AlignedText(column -> true).add(header.toArray(String[]::new));
        for (Optimum.Solution solution : alternatives) {
            List<String> cells = new ArrayList<>();
            controlled().forEach(j -> cells.add(StudyWording.setting(study, solution, j)));
            for (Optimum.Prediction prediction : solution.predictions()) {
                cells.add(StudyWording.value(prediction));
                if (study.isOfProduction()) {
                    cells.add(StudyWording.spread(prediction));
                }
            }
            cells.add(StudyWording.desirability(solution.desirability()));
            lines.add(cells.toArray(String[]::new));
        }
        return "\nAlternatives\n" + lines.toString().indent(2);
    }

    private IntStream controlled() {
        return IntStream.range(0, inputs.size()).filter(j -> !study.isUncontrolled(j));
    }

    public String text(Window window) {
        AlignedText sides = new AlignedText(false);
        for (int j = 0; j < inputs.size(); j++) {
            sides.add(inputs.get(j).label(), StudyWording.side(inputs.get(j), window, j));
        }
        return "\nProcess window, " + StudyWording.size(window) + "\n"
                + sides.toString().indent(2) + StudyWording.verdict(window).indent(2)
                + window.remarks().stream().map(remark -> remark.indent(2)).collect(Collectors.joining());
    }

    public JsonObject json(Optimum optimum) {
        JsonObject json = json(optimum.best());
        json.add("alternatives", Json.of(optimum.alternatives(), this::json));
        json.add("among_runs", optimum.amongRuns().map(this::json).orElse(null));
        json.addProperty("provisional", optimum.isProvisional());
        json.add(
                "settling_runs",
                Json.of(optimum.settlingRuns(), run -> settings(run, IntStream.range(0, inputs.size()))));
        json.add("notes", Json.ofTexts(optimum.notes()));
        return json;
    }

    private JsonObject settings(List<Double> point, IntStream which) {
        JsonObject settings = new JsonObject();
        which.forEach(j -> settings.add(inputs.get(j).name(), json(inputs.get(j), point.get(j))));
        return settings;
    }

    private JsonObject json(Optimum.Solution solution) {
        JsonObject predicted = new JsonObject();
        JsonObject intervals = new JsonObject();
        JsonObject means = new JsonObject();
        JsonObject spreads = new JsonObject();
        for (Optimum.Prediction prediction : solution.predictions()) {
            String name = prediction.response().name();
            predicted.add(name, Json.of(prediction.value()));
            prediction.newRun().ifPresent(ends -> intervals.add(name, Json.of(ends)));
            prediction.mean().ifPresent(ends -> means.add(name, Json.of(ends)));
            prediction.spread().ifPresent(spread -> spreads.add(name, Json.of(spread)));
        }
        JsonObject json = new JsonObject();
        json.add("settings", settings(solution.settings(), controlled()));
        json.add("predicted", predicted);
        json.add("intervals", intervals);
        json.add("mean_intervals", means);
        json.add("spread", spreads);
        solution.shareWithinLimits().ifPresent(share -> json.add("within_limits", Json.of(share)));
        json.add("desirability", Json.of(solution.desirability()));
        json.addProperty("reached", solution.isReached());
        json.add("goals", Json.of(solution.outcomes(), OptimumOutput::json));
        return json;
    }

    private static JsonObject json(Optimum.Outcome outcome) {
        JsonObject json = new JsonObject();
        json.addProperty("goal", outcome.goal().toString());
        json.addProperty("reached", outcome.reached());
        json.add("desirability", Json.of(outcome.desirability()));
        outcome.probability().ifPresent(probability -> json.add("probability", Json.of(probability)));
        return json;
    }

    private static JsonElement json(Factor input, double value) {
        return input instanceof Factor.Categorical ? new JsonPrimitive(input.describe(value)) : Json.of(value);
    }

    public JsonObject json(Window window) {
        JsonObject box = new JsonObject();
        for (int j : controlled().toArray()) {
            Interval side = window.box().get(j);
            box.add(
                    inputs.get(j).name(),
                    inputs.get(j) instanceof Factor.Categorical ? json(inputs.get(j), side.low()) : Json.of(side));
        }
        JsonObject json = new JsonObject();
        json.add("box", box);
        if (!window.balance().isEmpty()) {
            json.add(
                    "balance",
                    Json.ofTexts(window.balance().stream()
                            .map(j -> inputs.get(j).name())
                            .toList()));
        }
        json.add("share", Json.of(window.share()));
        json.addProperty("verdict", window.verdict().word());
        if (window.verdict() instanceof Verdict.Undecided undecided) {
            json.addProperty("reason", undecided.reason());
        }
        json.add("notes", Json.ofTexts(window.remarks()));
        return json;
    }
}
