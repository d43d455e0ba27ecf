package org.camber.platform.projects;

import java.util.List;
import java.util.Optional;
import org.camber.core.InputException;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Verdict;
import org.camber.project.shared.files.ResultStatus;

/**
 * All that is known of one model at one moment.
 *
 * @param status empty until its files have been looked at
 * @param fitting how far a fit has come, while there is one
 */
public record ModelState(Optional<ResultStatus> status, Optional<Step> fitting, ModelAnalyses analyses) {
    /** What a fit is doing, and the share of it that is done. */
    public record Step(String name, double fraction) {}

    /** The last good model, whatever has happened since. */
    public Optional<Model> model() {
        return status.flatMap(ResultStatus::model);
    }

    public Optional<InputException> fault() {
        return status.flatMap(ResultStatus::fault);
    }

    public ModelStatus modelStatus() {
        if (fitting.isPresent() || status.isEmpty()) {
            return fitting.isPresent() ? ModelStatus.FITTING : ModelStatus.CHECKING;
        }
        return switch (status.get().state()) {
            case UNFITTED -> ModelStatus.UNFITTED;
            case STALE -> ModelStatus.STALE;
            case FAILED -> ModelStatus.FAILED;
            case CURRENT -> {
                Model model = model().orElseThrow();
                List<Verdict> verdicts =
                        model.allFindings().stream().map(Finding::verdict).toList();
                yield verdicts.isEmpty()
                        ? ModelStatus.NO_RULES
                        : Verdict.worst(verdicts).isProved() ? ModelStatus.PROVED : ModelStatus.NOT_PROVED;
            }
        };
    }
}
