package org.camber.ui.explorer;

import org.camber.ui.widgets.Icon;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;
import org.eclipse.ui.views.markers.MarkerSupportView;

/** Camber's problems, without the groups, filters and columns that only a programmer needs. */
public final class ProblemsView extends MarkerSupportView {
    public static final String ID = "org.camber.ui.problems";

    public ProblemsView() {
        super("org.camber.ui.problemsContent");
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        getViewSite().getActionBars().getToolBarManager().removeAll();
    }

    /** The tab's icon tells of problems; a count of "others" would only puzzle. */
    @Override
    protected void setContentDescription(String description) {}

    /** The file, by its path from the project. */
    public static final class File extends MarkerField {
        private static final int CHARACTERS = 32;

        @Override
        public String getValue(MarkerItem item) {
            return item.getMarker() == null
                    ? ""
                    : item.getMarker()
                            .getResource()
                            .getFullPath()
                            .makeRelative()
                            .toString();
        }

        @Override
        public int getDefaultColumnWidth(Control control) {
            return CHARACTERS * super.getDefaultColumnWidth(control) / 15;
        }
    }

    /** The message, behind Camber's sign for its severity. */
    public static final class Description extends MarkerField {
        private static final int CHARACTERS = 105;

        @Override
        public String getValue(MarkerItem item) {
            return item.getAttributeValue(IMarker.MESSAGE, "");
        }

        @Override
        public int getDefaultColumnWidth(Control control) {
            return CHARACTERS * super.getDefaultColumnWidth(control) / 15;
        }

        @Override
        public void update(ViewerCell cell) {
            super.update(cell);
            cell.setImage(
                    (severity((MarkerItem) cell.getElement()) == IMarker.SEVERITY_ERROR ? Icon.FAILED : Icon.WARNING)
                            .image());
        }

        @Override
        public int compare(MarkerItem first, MarkerItem second) {
            return Integer.compare(severity(second), severity(first));
        }

        private static int severity(MarkerItem item) {
            return item.getAttributeValue(IMarker.SEVERITY, IMarker.SEVERITY_INFO);
        }
    }
}
