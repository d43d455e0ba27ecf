package org.camber.ui.rules.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Icon;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;

/** Every rule of the file, with its verdict and its cost. */
final class RuleList {
    private final TreeViewer viewer;
    private final List<RuleOutcome> shown = new ArrayList<>();

    RuleList(Composite parent, IntConsumer open) {
        Composite frame = Widgets.large(Widgets.tint(new Composite(parent, SWT.NONE), Colors.TEXT));
        TreeColumnLayout layout = new TreeColumnLayout();
        frame.setLayout(layout);
        viewer = new TreeViewer(frame, SWT.FULL_SELECTION | SWT.BORDER | SWT.MULTI);
        Widgets.list(viewer.getTree(), "Rules");
        ColumnViewerToolTipSupport.enableFor(viewer);
        layout.setColumnData(column("Rule", RuleOutcome::rule, false), new ColumnWeightData(48, 200));
        layout.setColumnData(column("Verdict", RuleOutcome::verdict, true), new ColumnWeightData(20, 130));
        TreeColumn cost = column("Cost", RuleOutcome::cost, false);
        cost.setToolTipText("The cross-validated error of the model, against that of the same model without this rule");
        layout.setColumnData(cost, new ColumnWeightData(32, 160));
        viewer.setContentProvider(new Parts());
        viewer.setInput(shown);
        viewer.addOpenListener(event -> lines().stream().findFirst().ifPresent(open::accept));
    }

    private TreeColumn column(String title, Function<RuleOutcome, String> text, boolean verdict) {
        TreeViewerColumn column = new TreeViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object element) {
                return text.apply((RuleOutcome) element);
            }

            @Override
            public Image getImage(Object element) {
                Colors color = ((RuleOutcome) element).color();
                return verdict && color != Colors.MUTED ? Icon.of(color).image() : null;
            }

            @Override
            public String getToolTipText(Object element) {
                return getText(element).isEmpty() ? null : Widgets.literal(getText(element));
            }
        });
        return column.getColumn();
    }

    Tree control() {
        return viewer.getTree();
    }

    /** Shows the outcomes. What was selected or unfolded stays so. */
    void show(List<RuleOutcome> outcomes) {
        if (!outcomes.equals(shown)) {
            Set<Integer> selected = lines();
            Set<Integer> unfolded = lines(viewer.getExpandedElements());
            shown.clear();
            shown.addAll(outcomes);
            // Unlike a new input, this keeps the rows, so a verdict that arrives under the pointer loses no click.
            viewer.refresh();
            viewer.setExpandedElements(outcomes.stream()
                    .filter(outcome -> unfolded.contains(outcome.line()))
                    .toArray());
            select(selected);
        }
    }

    void select(Set<Integer> lines) {
        viewer.setSelection(
                new StructuredSelection(shown.stream()
                        .filter(outcome -> lines.contains(outcome.line()))
                        .toList()),
                true);
    }

    /** The lines of the selected rules. */
    Set<Integer> lines() {
        return lines(viewer.getStructuredSelection().toArray());
    }

    private static Set<Integer> lines(Object[] outcomes) {
        return Stream.of(outcomes)
                .map(outcome -> ((RuleOutcome) outcome).line())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    void onSelection(Runnable task) {
        viewer.addSelectionChangedListener(event -> task.run());
    }

    private static final class Parts implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return ((List<?>) input).toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return ((RuleOutcome) parent).parts().toArray();
        }

        @Override
        public Object getParent(Object element) {
            return null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return !((RuleOutcome) element).parts().isEmpty();
        }
    }
}
