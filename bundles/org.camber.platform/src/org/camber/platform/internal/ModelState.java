package org.camber.platform.internal;

import java.util.Optional;
import org.camber.core.InputException;
import org.camber.core.model.Model;
import org.camber.io.internal.project.Status;

/**
 * All that is known of one model at one moment.
 *
 * @param status empty until its files have been looked at
 * @param fitting how far a fit has come, while there is one
 */
public record ModelState(Optional<Status> status, Optional<Step> fitting, Studies studies) {
    /** What a fit is doing, and the share of it that is done. */
    public record Step(String name, double fraction) {}

    /** The last good model, whatever has happened since. */
    public Optional<Model> model() {
        return status.flatMap(Status::model);
    }

    public Optional<InputException> fault() {
        return status.flatMap(Status::fault);
    }

    public Standing standing() {
        if (fitting.isPresent() || status.isEmpty()) {
            return fitting.isPresent() ? Standing.FITTING : Standing.CHECKING;
        }
        return switch (status.get().state()) {
            case UNFITTED -> Standing.UNFITTED;
            case STALE -> Standing.STALE;
            case FAILED -> Standing.FAILED;
            case CURRENT -> {
                Model model = model().orElseThrow();
                yield model.findings().isEmpty()
                        ? Standing.NO_RULES
                        : model.isProved() ? Standing.PROVED : Standing.NOT_PROVED;
            }
        };
    }
}
