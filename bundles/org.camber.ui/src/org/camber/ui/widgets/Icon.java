package org.camber.ui.widgets;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** Camber's icons. They are drawings, so they are sharp on any screen, in colours that suit both themes. */
public enum Icon {
    LOGO,
    PROJECT,
    TABLE,
    RULES,
    MODEL,
    EFFECTS,
    IMPORT,
    DESIGN,
    FIT,
    PICTURE,
    COPY,
    PROVED,
    WARNING,
    FAILED,
    NOTE,
    MARK_PROVED,
    MARK_STALE,
    MARK_FAILED,
    MARK_WARNING,
    MARK_FITTING;

    public ImageDescriptor descriptor() {
        String path = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
        return ResourceLocator.imageDescriptorFromBundle(Icon.class, path).orElseThrow();
    }

    /** The shared image, which nobody disposes. */
    public Image image() {
        ImageRegistry images = JFaceResources.getImageRegistry();
        String key = Icon.class.getName() + name();
        if (images.getDescriptor(key) == null) {
            images.put(key, descriptor());
        }
        return images.get(key);
    }

    /** The sign that goes with a strong colour, for those who cannot tell the colours apart. */
    public static Icon of(Colors color) {
        return switch (color) {
            case GOOD -> PROVED;
            case WARNING -> WARNING;
            case BAD -> FAILED;
            default -> NOTE;
        };
    }
}
