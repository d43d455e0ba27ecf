package org.camber.core.fit;

import java.util.List;
import org.camber.core.model.Domain;
import org.camber.core.model.Options;
import org.camber.core.model.Requirement;
import org.camber.core.model.Runs;

/**
 * What a method is asked to fit.
 *
 * @param draft whether the fit only serves to estimate an error, so that it needs no proof and no intervals
 */
public record Task(Domain domain, Runs runs, List<Requirement> requirements, Options options, boolean draft) {
    public Task {
        requirements = List.copyOf(requirements);
    }

    /** A draft of this task on other runs. */
    public Task draftOn(Runs other) {
        return new Task(domain, other, requirements, options, true);
    }

    public Task with(List<Requirement> other) {
        return new Task(domain, runs, other, options, draft);
    }

    public Task withRuns(Runs other) {
        return new Task(domain, other, requirements, options, draft);
    }

    public Task withOptions(Options other) {
        return new Task(domain, runs, requirements, other, draft);
    }
}
