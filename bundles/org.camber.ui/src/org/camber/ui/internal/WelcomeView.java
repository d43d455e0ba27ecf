package org.camber.ui.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Form;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.part.ViewPart;

/** Says what Camber is, and how to fit a first model. */
public final class WelcomeView extends ViewPart {
    static final String ID = "org.camber.ui.welcome";

    private static final String COMMAND = "./camber fit examples/glass-bending/runs.csv --response beta"
            + " --rules examples/glass-bending/expert.rules --out beta.model";

    private Text command;

    @Override
    public void createPartControl(Composite parent) {
        FormToolkit toolkit = new FormToolkit(parent.getDisplay());
        parent.addDisposeListener(event -> toolkit.dispose());
        Form form = toolkit.createForm(parent);
        form.setText("Camber");
        toolkit.decorateFormHeading(form);
        Composite body = form.getBody();
        GridLayoutFactory.swtDefaults().margins(24, 24).spacing(0, 12).applyTo(body);
        toolkit.createLabel(body, "Camber fits smooth models that provably obey what you know about your process.");
        toolkit.createLabel(body, "Models are fitted on the command line. This fits one to a synthetic example:");
        command = toolkit.createText(body, COMMAND, SWT.READ_ONLY | SWT.WRAP);
        command.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(command);
    }

    @Override
    public void setFocus() {
        command.setFocus();
    }
}
