package org.camber.ui.editing;

import java.util.function.Consumer;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;

/** An editor's edits in the workbench's history. Each knows the content before and after it. */
final class EditHistory<T> {
    /** Edits of the same kind that follow each other so closely are undone together. */
    private static final long TOGETHER_MILLIS = 1000;

    private final IOperationHistory operations = OperationHistoryFactory.getOperationHistory();
    private final IUndoContext context = new ObjectUndoContext(this);
    private final Consumer<T> restore;
    /** The edit that a keystroke may join. */
    private Edit last;

    EditHistory(Consumer<T> restore) {
        this.restore = restore;
    }

    IUndoContext context() {
        return context;
    }

    void limit(int edits) {
        operations.setLimit(context, edits);
    }

    /** Records an edit that has been made. A keystroke joins the one just before it. */
    void add(String label, T before, T after, boolean keystroke) {
        long now = System.currentTimeMillis();
        if (keystroke && last != null && last.getLabel().equals(label) && now - last.time < TOGETHER_MILLIS) {
            last.after = after;
            last.time = now;
        } else {
            last = new Edit(label, before, after, keystroke ? now : 0);
            operations.add(last);
        }
    }

    /** Ends the run of keystrokes, as saving does. */
    void endTyping() {
        last = null;
    }

    void clear() {
        endTyping();
        operations.dispose(context, true, true, false);
    }

    void dispose() {
        operations.dispose(context, true, true, true);
    }

    private final class Edit extends AbstractOperation {
        private final T before;
        private T after;
        private long time;

        Edit(String label, T before, T after, long time) {
            super(label);
            this.before = before;
            this.after = after;
            this.time = time;
            addContext(context);
        }

        @Override
        public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
            return redo(monitor, info);
        }

        @Override
        public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
            restore.accept(after);
            return Status.OK_STATUS;
        }

        @Override
        public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
            endTyping();
            restore.accept(before);
            return Status.OK_STATUS;
        }
    }
}
