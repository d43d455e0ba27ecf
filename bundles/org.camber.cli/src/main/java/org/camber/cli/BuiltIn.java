package org.camber.cli;

import org.camber.core.fit.Catalog;
import org.camber.doe.Designer;
import org.camber.io.ModelFiles;
import org.camber.io.TableFiles;
import org.camber.reference.ReferenceMethods;
import org.camber.solver.Methods;

/** What Camber brings along. Both fronts start from this catalogue. */
public final class BuiltIn {
    private BuiltIn() {}

    public static Catalog catalog() {
        return Catalog.of(ReferenceMethods.after(Methods.all()))
                .withDesigns(Designer.kinds())
                .withFormats(TableFiles.formats())
                .withExporters(ModelFiles.exporters());
    }
}
