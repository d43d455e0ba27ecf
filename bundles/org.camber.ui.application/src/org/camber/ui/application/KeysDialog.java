package org.camber.ui.application;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.keys.IBindingService;

/** Lists the keys as they are bound on this system. Eclipse's own list is mostly of commands that do nothing here. */
public final class KeysDialog extends Dialog {
    private static final String OWN = "org.camber.";

    /** Eclipse's commands whose keys are worth knowing here. */
    private static final List<String> BORROWED = List.of(
            IWorkbenchCommandConstants.FILE_SAVE,
            IWorkbenchCommandConstants.EDIT_UNDO,
            IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
            IWorkbenchCommandConstants.WINDOW_ACTIVATE_EDITOR,
            IWorkbenchCommandConstants.WINDOW_NEXT_VIEW,
            IWorkbenchCommandConstants.WINDOW_NEXT_PERSPECTIVE,
            IWorkbenchCommandConstants.WINDOW_MAXIMIZE_ACTIVE_VIEW_OR_EDITOR);

    private final List<Binding> bindings;

    private KeysDialog(Shell parent, IBindingService service) {
        super(parent);
        bindings = Stream.of(service.getBindings())
                .filter(binding -> binding.getParameterizedCommand() != null)
                .filter(binding -> binding.getSchemeId().startsWith(OWN)
                        || binding.getParameterizedCommand().getId().startsWith(OWN)
                        || (BORROWED.contains(binding.getParameterizedCommand().getId())
                                && binding.getTriggerSequence()
                                        .equals(service.getBestActiveBindingFor(binding.getParameterizedCommand()))))
                .toList();
    }

    private static String name(ParameterizedCommand command) {
        try {
            return command.getId().equals(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE)
                    ? "Filter Rows"
                    : command.getName();
        } catch (NotDefinedException e) {
            return command.getId();
        }
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Keyboard Shortcuts");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite page = Widgets.large(Widgets.panel(parent, 2, Colors.PAGE, 24, Widgets.MARGIN));
        ((GridLayout) page.getLayout()).horizontalSpacing = 24;
        ((GridLayout) page.getLayout()).verticalSpacing = 3;
        Map<String, String> keys = new TreeMap<>();
        bindings.forEach(binding -> keys.put(
                name(binding.getParameterizedCommand()),
                binding.getTriggerSequence().format()));
        keys.forEach((name, key) -> {
            Widgets.label(page, name, Fonts.BODY, Colors.TEXT);
            Widgets.label(page, key, Fonts.STRONG, Colors.TEXT);
        });
        return page;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Close", true);
    }

    /** Help > Keyboard Shortcuts. */
    public static final class Open extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            new KeysDialog(
                            HandlerUtil.getActiveShell(event),
                            PlatformUI.getWorkbench().getService(IBindingService.class))
                    .open();
            return null;
        }
    }
}
