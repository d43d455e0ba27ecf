package org.camber.cli.internal.commands;

import java.util.Iterator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.camber.core.fit.Catalog;
import picocli.CommandLine;

/** The ids that a command's help lists. They come from its catalogue, so those of plug-ins are among them. */
public abstract class CatalogIds implements Iterable<String> {
    private Supplier<Catalog> catalog;

    abstract Stream<String> in(Catalog installed);

    /** Makes the objects of commands, and gives these their catalogue. */
    public static CommandLine.IFactory factory(Supplier<Catalog> catalog) {
        return new CommandLine.IFactory() {
            @Override
            public <K> K create(Class<K> type) throws Exception {
                K made = CommandLine.defaultFactory().create(type);
                if (made instanceof CatalogIds ids) {
                    ids.catalog = catalog;
                }
                return made;
            }
        };
    }

    @Override
    public final Iterator<String> iterator() {
        return in(catalog.get()).iterator();
    }
}
