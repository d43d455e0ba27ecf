package org.camber.cli.internal.options;

import java.util.function.Supplier;
import org.camber.core.fit.Catalog;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** Holds the catalogue that all commands work with, as a mixin of the root command. */
@Command
public final class CatalogSource {
    private static final String MIXIN = "catalog";

    private final Supplier<Catalog> source;
    private Catalog catalog;

    private CatalogSource(Supplier<Catalog> source) {
        this.source = source;
    }

    /** Gives a root command, and so all its subcommands, their catalogue. */
    public static void addTo(CommandLine root, Supplier<Catalog> source) {
        root.addMixin(MIXIN, new CatalogSource(source));
    }

    /** A command's catalogue. It is made only if one asks. */
    public static Catalog of(CommandSpec command) {
        CatalogSource root = (CatalogSource) command.root().mixins().get(MIXIN).userObject();
        if (root.catalog == null) {
            root.catalog = root.source.get();
        }
        return root.catalog;
    }
}
