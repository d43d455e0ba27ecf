package org.camber.ui.application;

import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Icon;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Says what Camber is, and what it is built on. */
public final class AboutDialog extends Dialog {
    private static final int LOGO = 72;
    private static final int TEXT_WIDTH = 400;

    private AboutDialog(Shell parent) {
        super(parent);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("About Camber");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite page = Widgets.large(Widgets.panel(parent, 2, Colors.PAGE, 24, 24));
        ((GridLayout) page.getLayout()).horizontalSpacing = 20;
        Canvas logo = Widgets.tint(new Canvas(page, SWT.NO_FOCUS), Colors.TEXT);
        logo.addListener(SWT.Paint, event -> event.gc.drawImage(Icon.LOGO.image(), 0, 0, LOGO, LOGO));
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.TOP)
                .hint(LOGO, LOGO)
                .applyTo(logo);
        Composite text = Widgets.grid(page, 1);
        GridDataFactory.fillDefaults().hint(TEXT_WIDTH, SWT.DEFAULT).applyTo(text);
        Version version = FrameworkUtil.getBundle(AboutDialog.class).getVersion();
        Widgets.label(text, "Camber", Fonts.DISPLAY, Colors.TEXT);
        Widgets.label(
                text,
                "Version " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro() + ", on Java "
                        + Runtime.version().feature(),
                Fonts.BODY,
                Colors.MUTED);
        Widgets.paragraph(
                text, "Smooth models from few runs, proved to obey what you know about your process.", Colors.TEXT);
        Widgets.paragraph(text, "The method builds on that of von Kurnatowski et al., arXiv:2010.15955.", Colors.MUTED);
        Widgets.paragraph(
                text,
                "Made with Eclipse RCP, Nebula NatTable, JFreeChart, ojAlgo and Apache Commons Math.",
                Colors.MUTED);
        return page;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Close", true);
    }

    /** Help > About Camber. */
    public static final class Open extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            new AboutDialog(HandlerUtil.getActiveShell(event)).open();
            return null;
        }
    }
}
