package org.camber.platform.projects;

import org.camber.core.InputException;
import org.camber.core.Message;
import org.camber.project.shared.files.FieldRemedies;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;

/** Messages as the workbench shows them: a remedy names a field, and a file has its path in the project. */
public final class WorkbenchMessages {
    private WorkbenchMessages() {}

    public static String of(Message message) {
        return FieldRemedies.WORDING.text(message);
    }

    public static String of(InputException fault) {
        return of(fault.message());
    }

    /** A fault in a resource's project. */
    public static String of(InputException fault, IResource resource) {
        return withProjectPaths(of(fault), resource);
    }

    /** The text, with the files of a resource's project named by their paths in it. */
    public static String withProjectPaths(String text, IResource resource) {
        IPath folder = resource.getProject().getLocation();
        return folder == null
                ? text
                : text.replace(folder.addTrailingSeparator().toOSString(), "");
    }
}
