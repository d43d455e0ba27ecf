package org.camber.report.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Task;
import org.camber.core.fit.Verdicts;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Verdict;
import org.camber.effects.analysis.EffectsAnalysis;
import org.camber.effects.analysis.EffectsResult;
import org.camber.io.shared.files.FileKind;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.ResultStatus;

/** What the report knows of one recipe. Only a current model has verdicts and figures to show. */
sealed interface ModelChapter {
    /** The recipe's path in the project, without its ending. */
    String name();

    /**
     * A model that its recipe gives today.
     *
     * @param findings its rules, decided anew
     * @param effects the classical analysis of its runs, where that tells something
     * @param saved whether the project holds it, or it was fitted for the report
     */
    record Current(
            String name,
            Model model,
            List<Finding> findings,
            Optional<Diagnostics> diagnostics,
            Optional<EffectsResult> effects,
            boolean saved)
            implements ModelChapter {
        Optional<Diagnostics.Validation> validation() {
            return diagnostics.flatMap(Diagnostics::validation);
        }

        /** "proved", "violated" or "undecided", for the worst of the rules; "none" without any. */
        String worst() {
            return findings.isEmpty()
                    ? "none"
                    : Verdict.worst(findings.stream().map(Finding::verdict).toList())
                            .word();
        }
    }

    /**
     * A recipe without such a model.
     *
     * @param state "stale", "failed" or "planned"
     */
    record Missing(String name, String state, String reason) implements ModelChapter {
        static Missing stale(String name) {
            return new Missing(
                    name,
                    "stale",
                    "This model is stale: its files have changed since it was fitted, so its verdicts and figures no longer count. Fit it again.");
        }
    }

    /** Takes a recipe's file, or that of a result which has none. */
    static ModelChapter of(Project project, Path file, Fitter fitter, boolean quick, Progress progress) {
        String name = FileKind.stem(ReportPage.nameOf(project, file));
        try {
            Model model;
            boolean saved = true;
            if (FileKind.RESULT.includes(file, project.catalog())) {
                model = project.result(file);
                if (project.isOutdated(file, model)) {
                    return Missing.stale(name);
                }
            } else {
                ResultStatus status = project.status(file, progress.silent());
                if (status.fault().isPresent()) {
                    throw status.fault().get();
                }
                if (status.state() == ResultStatus.State.STALE) {
                    return Missing.stale(name);
                }
                if (status.source().isEmpty()) {
                    return new Missing(
                            name,
                            "planned",
                            "This model waits for its runs: the table has no value of its response yet.");
                }
                saved = status.state() == ResultStatus.State.CURRENT;
                model = saved
                        ? status.model().orElseThrow()
                        : project.fit(file, status.source().orElseThrow(), progress.part(0, 0.2))
                                .model();
            }
            List<Finding> findings =
                    Verdicts.check(model, List.of(), progress.silent()).findings();
            Supplier<Task> task = () -> fitter.task(model, () -> project.tableOf(file, model, progress.silent()));
            Optional<EffectsResult> effects = Attempt.of(() -> EffectsAnalysis.of(task.get(), progress.silent()))
                    .value()
                    .filter(ModelChapter::isWorthShowing);
            if (quick) {
                return new Current(
                        name, fitter.assess(model, progress.part(0.2, 1)), findings, Optional.empty(), effects, saved);
            }
            Diagnostics diagnostics = fitter.diagnose(model, task.get(), progress.part(0.2, 1));
            return new Current(
                    name, Fitter.assess(model, diagnostics), findings, Optional.of(diagnostics), effects, saved);
        } catch (InputException e) {
            return new Missing(
                    name, "failed", "This model has failed. " + ReportPage.withoutFolder(project, e.getMessage()));
        }
    }

    /** Whether a term is tested, and there is more to compare than one input's curve. */
    private static boolean isWorthShowing(EffectsResult result) {
        return result.noise().method() != EffectsResult.Method.NONE
                && (result.domain().size() > 1 || !result.levelMeans().isEmpty());
    }
}
