package org.camber.core.fit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.design.DesignKind;
import org.camber.core.model.Exporter;
import org.camber.core.shared.text.Spelling;
import org.camber.core.shared.text.Words;
import org.camber.core.table.TableFormat;

/**
 * What Camber can do in this installation. The workbench and the command line are handed the same one. It is immutable.
 * Ids are compared without regard to letter case, and two of a kind with the same id are an {@link
 * IllegalArgumentException}.
 */
public final class Catalog {
    private final Shelf<Method> methods;
    private final Shelf<TableFormat> formats;
    private final Shelf<Exporter> exporters;
    private final Shelf<DesignKind> designs;
    private final AnalysisCache cache;

    private Catalog(
            Shelf<Method> methods,
            Shelf<TableFormat> formats,
            Shelf<Exporter> exporters,
            Shelf<DesignKind> designs,
            AnalysisCache cache) {
        this.cache = cache;
        this.methods = methods;
        this.formats = formats;
        this.exporters = exporters;
        this.designs = designs;
    }

    /** A catalogue of these methods, and nothing else. */
    public static Catalog of(List<Method> methods) {
        return new Catalog(
                new Shelf<>("method", Method::id, methods),
                new Shelf<>("table format", TableFormat::id, List.of()),
                new Shelf<>("exporter", Exporter::id, List.of()),
                new Shelf<>("design", DesignKind::id, List.of()),
                AnalysisCache.NONE);
    }

    /** The same catalogue with these methods too. */
    public Catalog withMethods(List<Method> added) {
        return new Catalog(methods.with(added), formats, exporters, designs, cache);
    }

    /** The same catalogue with these table formats too. */
    public Catalog withFormats(List<TableFormat> added) {
        return new Catalog(methods, formats.with(added), exporters, designs, cache);
    }

    /** The same catalogue with these exporters too. */
    public Catalog withExporters(List<Exporter> added) {
        return new Catalog(methods, formats, exporters.with(added), designs, cache);
    }

    /** The same catalogue with these kinds of design too. */
    public Catalog withDesigns(List<DesignKind> added) {
        return new Catalog(methods, formats, exporters, designs.with(added), cache);
    }

    /** The same catalogue, whose {@link Fitter}s keep their analyses in this cache. Without one, nothing is kept. */
    public Catalog withCache(AnalysisCache other) {
        return new Catalog(methods, formats, exporters, designs, other);
    }

    public AnalysisCache cache() {
        return cache;
    }

    public List<Method> methods() {
        return methods.items();
    }

    public List<TableFormat> formats() {
        return formats.items();
    }

    public List<Exporter> exporters() {
        return exporters.items();
    }

    public List<DesignKind> designs() {
        return designs.items();
    }

    /**
     * The method with this id.
     *
     * @throws InputException if there is none
     */
    public Method method(String id) {
        return methods.get(id);
    }

    /**
     * The table format with this id.
     *
     * @throws InputException if there is none
     */
    public TableFormat format(String id) {
        return formats.get(id);
    }

    /**
     * The exporter with this id.
     *
     * @throws InputException if there is none
     */
    public Exporter exporter(String id) {
        return exporters.get(id);
    }

    /**
     * The kind of design with this id.
     *
     * @throws InputException if there is none
     */
    public DesignKind design(String id) {
        return designs.get(id);
    }

    /** The first table format with an ending that a file of this name has. */
    public Optional<TableFormat> formatOf(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return formats().stream()
                .filter(format ->
                        format.endings().stream().anyMatch(end -> name.endsWith("." + end.toLowerCase(Locale.ROOT))))
                .findFirst();
    }

    /** The things of one kind. */
    private record Shelf<T>(String noun, Function<T, String> id, List<T> items) {
        Shelf {
            items = List.copyOf(items);
            List<String> ids = items.stream().map(id).toList();
            if (ids.stream().map(one -> one.toLowerCase(Locale.ROOT)).distinct().count() < ids.size()) {
                throw new IllegalArgumentException("Two " + noun + "s have the same id: " + ids);
            }
        }

        Shelf<T> with(List<T> added) {
            return new Shelf<>(
                    noun, id, Stream.concat(items.stream(), added.stream()).toList());
        }

        T get(String wanted) {
            for (T item : items) {
                if (id.apply(item).equalsIgnoreCase(wanted)) {
                    return item;
                }
            }
            List<String> ids = items.stream().map(id).toList();
            throw new InputException("There is no " + noun + " '" + wanted + "'." + Spelling.suggestion(wanted, ids)
                    + (ids.isEmpty() ? "" : " The " + noun + "s here are " + Words.list(ids) + "."));
        }
    }
}
