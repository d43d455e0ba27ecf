package org.camber.platform.projects;

import org.camber.core.model.Model;
import org.camber.platform.jobs.MutexSchedulingRule;
import org.eclipse.core.resources.IFile;

/** Runs the work on one model of an open project as Eclipse jobs. */
record WorkspaceModelHost(OpenProject project, IFile file) implements ModelHost {
    private static final MutexSchedulingRule FIT_QUEUE = new MutexSchedulingRule();

    @Override
    public Fitting startFit(ModelTracker tracker, boolean queued) {
        FitJob job = new FitJob(tracker, project, file);
        job.setRule(queued ? FIT_QUEUE : null);
        job.schedule();
        return job;
    }

    @Override
    public Work startAnalysis(ModelTracker tracker, Model model, ModelAnalyses before, ModelAnalyses.Depth depth) {
        AnalysisJob job = new AnalysisJob(tracker, project, file, model, before, depth);
        job.schedule();
        return job;
    }

    @Override
    public boolean refitsOnSave() {
        return Projects.refitsOnSave();
    }

    @Override
    public void changed() {
        Models.changed(file);
    }

    @Override
    public void survey() {
        project.survey();
    }

    @Override
    public void surveyAfterWriting() {
        project.surveyAfterWriting();
    }
}
