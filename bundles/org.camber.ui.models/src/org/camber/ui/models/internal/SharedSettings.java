package org.camber.ui.models.internal;

import java.util.HashMap;
import java.util.Map;
import org.camber.charts.InputSettings;
import org.camber.charts.ProcessWindow;
import org.camber.ui.Listeners;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.widgets.Widget;

/** The settings of the inputs that all editors and charts of a project share. Only the window's thread uses them. */
public final class SharedSettings {
    private static final Map<IProject, InputSettings> SETTINGS = new HashMap<>();
    private static final Map<IProject, ProcessWindow> WINDOWS = new HashMap<>();
    private static final Listeners LISTENERS = new Listeners();

    private SharedSettings() {}

    public static InputSettings of(IProject project) {
        return SETTINGS.getOrDefault(project, InputSettings.MIDDLE);
    }

    public static void set(IProject project, InputSettings settings) {
        if (!settings.equals(SETTINGS.put(project, settings))) {
            LISTENERS.notifyListeners();
        }
    }

    /** The limits that the project's open goals set. */
    public static ProcessWindow window(IProject project) {
        return WINDOWS.getOrDefault(project, ProcessWindow.NONE);
    }

    public static void setWindow(IProject project, ProcessWindow window) {
        if (!window.equals(window(project))) {
            WINDOWS.put(project, window);
            LISTENERS.notifyListeners();
        }
    }

    /** Runs a task after every change, for as long as the widget lives. */
    public static void follow(Widget owner, Runnable task) {
        LISTENERS.add(owner, task);
    }
}
