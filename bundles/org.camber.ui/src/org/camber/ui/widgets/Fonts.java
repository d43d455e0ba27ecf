package org.camber.ui.widgets;

import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;

/** Camber's fonts, all sized from the system's own. */
public enum Fonts {
    DISPLAY(2.4, SWT.BOLD),
    TITLE(1.35, SWT.BOLD),
    LEAD(1.15, SWT.NORMAL),
    STRONG(1, SWT.BOLD),
    BODY(1, SWT.NORMAL),
    SMALL(0.88, SWT.NORMAL);

    private final double scale;
    private final int style;

    Fonts(double scale, int style) {
        this.scale = scale;
        this.style = style;
    }

    /** The shared font, which nobody disposes. */
    public Font font() {
        FontRegistry fonts = JFaceResources.getFontRegistry();
        String key = Fonts.class.getName() + name();
        if (!fonts.hasValueFor(key)) {
            FontData system = JFaceResources.getDefaultFont().getFontData()[0];
            fonts.put(key, new FontData[] {
                new FontData(system.getName(), (int) Math.round(system.getHeight() * scale), style)
            });
        }
        return fonts.get(key);
    }
}
