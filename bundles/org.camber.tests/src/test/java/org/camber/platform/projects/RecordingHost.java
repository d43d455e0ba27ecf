package org.camber.platform.projects;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camber.core.model.Model;
import org.camber.project.shared.files.FitSource;

/** A workspace that runs nothing. It notes what the tracker asks for, and the test plays the jobs. */
final class RecordingHost implements ModelHost {
    final List<StartedFit> fits = new ArrayList<>();
    final List<StartedAnalysis> analyses = new ArrayList<>();
    boolean refitsOnSave = true;
    int changes;
    int surveys;
    int surveysAfterWriting;

    static final class StartedFit implements Fitting {
        final boolean queued;
        Optional<FitSource> source = Optional.empty();
        boolean cancelled;

        StartedFit(boolean queued) {
            this.queued = queued;
        }

        @Override
        public Optional<FitSource> source() {
            return source;
        }

        @Override
        public boolean cancel() {
            cancelled = true;
            return false;
        }
    }

    static final class StartedAnalysis implements Work {
        final Model model;
        final ModelAnalyses.Depth depth;
        boolean cancelled;

        StartedAnalysis(Model model, ModelAnalyses.Depth depth) {
            this.model = model;
            this.depth = depth;
        }

        @Override
        public boolean cancel() {
            cancelled = true;
            return false;
        }
    }

    StartedFit lastFit() {
        return fits.get(fits.size() - 1);
    }

    StartedAnalysis lastAnalysis() {
        return analyses.get(analyses.size() - 1);
    }

    @Override
    public Fitting startFit(ModelTracker tracker, boolean queued) {
        fits.add(new StartedFit(queued));
        return lastFit();
    }

    @Override
    public Work startAnalysis(ModelTracker tracker, Model model, ModelAnalyses before, ModelAnalyses.Depth depth) {
        analyses.add(new StartedAnalysis(model, depth));
        return lastAnalysis();
    }

    @Override
    public boolean refitsOnSave() {
        return refitsOnSave;
    }

    @Override
    public void changed() {
        changes++;
    }

    @Override
    public void survey() {
        surveys++;
    }

    @Override
    public void surveyAfterWriting() {
        surveysAfterWriting++;
    }
}
