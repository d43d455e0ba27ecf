package org.camber.ui.application;

import java.io.IOException;
import java.net.URL;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.prefs.BackingStoreException;

/** The choice between the light theme and the dark one, which the theme engine reads at the start. */
final class Themes {
    private static final String ENGINE = "org.eclipse.e4.ui.css.swt.theme";
    private static final String KEY = "themeid";

    private Themes() {}

    /** Settings that SWT reads once, before the display is made. */
    static void prepareWidgets() {
        // Greyed icons would look too bright on the dark theme.
        System.getProperties().putIfAbsent("org.eclipse.swt.image.disablement", "desaturated");
        try {
            URL sheet =
                    FileLocator.toFileURL(FrameworkUtil.getBundle(Themes.class).getEntry("css/gtk.css"));
            System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", sheet.getPath());
        } catch (IOException e) {
            ILog.get().warn("Cannot read the style sheet for GTK", e);
        }
    }

    static void followSystemAtFirst() {
        if (Platform.getPreferencesService().getString(ENGINE, KEY, "", null).isEmpty()) {
            choose(Display.isSystemDarkTheme());
        }
    }

    static void choose(boolean dark) {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(ENGINE);
        preferences.put(KEY, dark ? "org.eclipse.e4.ui.css.theme.e4_dark" : "org.eclipse.e4.ui.css.theme.e4_default");
        try {
            preferences.flush();
        } catch (BackingStoreException e) {
            ILog.get().warn("Cannot save the choice of theme", e);
        }
    }
}
