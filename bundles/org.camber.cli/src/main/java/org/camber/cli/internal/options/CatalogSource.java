package org.camber.cli.internal.options;

import java.util.function.Supplier;
import org.camber.core.fit.Catalog;
import picocli.CommandLine.Model.CommandSpec;

/** The root command, which holds the catalogue that all commands work with. */
public abstract class CatalogSource {
    private final Supplier<Catalog> source;
    private Catalog catalog;

    protected CatalogSource(Supplier<Catalog> source) {
        this.source = source;
    }

    /** A command's catalogue. It is made only if one asks. */
    public static Catalog of(CommandSpec command) {
        CatalogSource root = (CatalogSource) command.root().userObject();
        if (root.catalog == null) {
            root.catalog = root.source.get();
        }
        return root.catalog;
    }
}
