package org.camber.platform.projects;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Dispute;
import org.camber.core.fit.Explanation;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Task;
import org.camber.core.model.Model;

/**
 * What refits have shown about a model so far. They follow from the model, and the catalogue's cache keeps them.
 *
 * @param abandoned why a study that is missing will not come
 */
public record ModelAnalyses(
        Optional<List<Dispute>> disputes,
        Optional<Diagnostics> diagnostics,
        Optional<Explanation> explanation,
        Optional<String> abandoned) {
    static final ModelAnalyses NONE =
            new ModelAnalyses(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    /** How far a model is studied. Each depth takes longer than the one before, and includes it. */
    public enum Depth {
        DISPUTES,
        QUALITY,
        COSTS
    }

    /** The first study that is still to be made, up to a depth. */
    Optional<Depth> next(Depth wanted) {
        return Stream.of(Depth.values())
                .filter(depth -> abandoned.isEmpty() && depth.compareTo(wanted) <= 0)
                .filter(depth -> switch (depth) {
                    case DISPUTES -> disputes.isEmpty();
                    case QUALITY -> diagnostics.isEmpty();
                    case COSTS -> explanation.isEmpty();
                })
                .findFirst();
    }

    /** With one more study. */
    ModelAnalyses with(Depth depth, Model model, Task task, Progress progress) {
        Fitter fitter = new Fitter(Projects.catalog());
        return switch (depth) {
            case DISPUTES ->
                new ModelAnalyses(
                        Optional.of(fitter.disputes(model, task, progress)), diagnostics, explanation, abandoned);
            case QUALITY ->
                new ModelAnalyses(
                        disputes, Optional.of(fitter.diagnose(model, task, progress)), explanation, abandoned);
            case COSTS ->
                new ModelAnalyses(disputes, diagnostics, Optional.of(fitter.explain(model, task, progress)), abandoned);
        };
    }

    ModelAnalyses abandon(String reason) {
        return new ModelAnalyses(disputes, diagnostics, explanation, Optional.of(reason));
    }
}
