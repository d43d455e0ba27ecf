package org.camber.platform.internal;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Plugin;
import org.osgi.framework.BundleContext;

/** Follows the workspace while the bundle runs, and ends its jobs before it stops. */
public final class Activator extends Plugin {
    public static final String ID = "org.camber.platform";

    private final IResourceChangeListener moves = new Moves();

    @Override
    public void start(BundleContext context) throws Exception {
        super.start(context);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(moves, IResourceChangeEvent.POST_CHANGE);
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(moves);
        Projects.stop();
        super.stop(context);
    }
}
