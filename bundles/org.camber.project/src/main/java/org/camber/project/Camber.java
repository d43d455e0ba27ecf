package org.camber.project;

import java.util.List;
import java.util.stream.Stream;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Method;
import org.camber.doe.Designer;
import org.camber.io.ModelFiles;
import org.camber.io.TableFiles;
import org.camber.reference.ReferenceMethods;
import org.camber.solver.Methods;

/** Everything that Camber brings along, in one catalogue. The command line and the workbench start from it too. */
public final class Camber {
    private Camber() {}

    /** All of Camber's own methods, kinds of design, table formats and exporters. */
    public static Catalog catalog() {
        return catalog(List.of());
    }

    /** With further methods, which can also serve as the reference of a projection. */
    public static Catalog catalog(List<Method> more) {
        return Catalog.of(ReferenceMethods.addedTo(
                        Stream.concat(Methods.all().stream(), more.stream()).toList()))
                .withDesigns(Designer.kinds())
                .withFormats(TableFiles.formats())
                .withExporters(ModelFiles.exporters());
    }
}
