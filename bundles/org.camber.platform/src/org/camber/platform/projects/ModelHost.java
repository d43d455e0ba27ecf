package org.camber.platform.projects;

import java.util.Optional;
import org.camber.core.model.Model;
import org.camber.project.shared.files.FitSource;

/** All that a {@link ModelTracker} needs of the workspace. None of these methods may wait for a job. */
interface ModelHost {
    /** Work that has been started. It tells the tracker of its end, on another thread. */
    interface Work {
        /** Asks the work to stop, and returns whether it has. */
        boolean cancel();
    }

    /** A fit that has been started. */
    interface Fitting extends Work {
        /** What it fits, once it has begun. */
        Optional<FitSource> source();
    }

    /** Starts a fit. One that is queued waits for the other queued fits. */
    Fitting startFit(ModelTracker tracker, boolean queued);

    /** Starts the study that adds one depth to those made before. */
    Work startAnalysis(ModelTracker tracker, Model model, ModelAnalyses before, ModelAnalyses.Depth depth);

    /** Whether a stale model is refitted without being asked. */
    boolean refitsOnSave();

    /** Tells the listeners that the model's state has changed. */
    void changed();

    /** Has the project's files looked at again. */
    void survey();

    /** Likewise, after a file may have been written behind the workspace's back. */
    void surveyAfterWriting();
}
