package org.camber.platform.internal;

import org.eclipse.core.runtime.Plugin;
import org.osgi.framework.BundleContext;

/** Ends the work on projects, if there was any, before the bundle stops. */
public final class Activator extends Plugin {
    public static final String ID = "org.camber.platform";

    private static volatile Runnable ending = () -> {};

    public static void beforeStop(Runnable task) {
        ending = task;
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        ending.run();
        super.stop(context);
    }
}
