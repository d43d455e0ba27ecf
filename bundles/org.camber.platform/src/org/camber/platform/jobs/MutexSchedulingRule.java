package org.camber.platform.jobs;

import org.eclipse.core.runtime.jobs.ISchedulingRule;

/** Lets the jobs that share it run one at a time. A fit uses all cores by itself. */
public final class MutexSchedulingRule implements ISchedulingRule {
    @Override
    public boolean contains(ISchedulingRule rule) {
        return equals(rule);
    }

    @Override
    public boolean isConflicting(ISchedulingRule rule) {
        return equals(rule);
    }
}
