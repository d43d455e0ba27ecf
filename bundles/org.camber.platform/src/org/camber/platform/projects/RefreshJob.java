package org.camber.platform.projects;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** Tells the workspace of changed files every second, or less often where looking takes long. */
final class RefreshJob extends Job {
    private static final long PAUSE_MILLIS = 1000;
    /** It waits so many times as long as it has worked. */
    private static final int IDLE_RATIO = 20;

    private static final long MAX_PAUSE_MILLIS = 30_000;

    private volatile boolean ended;

    RefreshJob() {
        super("Looking for changed files");
        setSystem(true);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        long start = System.currentTimeMillis();
        Projects.all().stream().takeWhile(project -> !ended).forEach(Projects::refresh);
        schedule(Math.min(MAX_PAUSE_MILLIS, Math.max(PAUSE_MILLIS, IDLE_RATIO * (System.currentTimeMillis() - start))));
        return Status.OK_STATUS;
    }

    @Override
    public boolean shouldSchedule() {
        return !ended;
    }

    void end() {
        ended = true;
        cancel();
    }
}
