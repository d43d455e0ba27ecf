package org.camber.project.shared.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fitter;
import org.camber.effects.analysis.EffectsAnalysis;
import org.camber.io.ModelFiles;
import org.camber.io.shared.cache.CodeVersion;
import org.camber.io.shared.cache.FolderCache;
import org.camber.reference.ReferenceMethods;
import org.camber.solver.Methods;

/**
 * The cache that the command line and the workbench share. Camber's launchers name its folder, so that neither a program
 * that uses the library nor a test writes into the user's.
 */
public final class UserCache {

    /** The system property that names the folder. Without it, or if it is empty, nothing is kept. */
    public static final String PROPERTY = "camber.cache";

    private static final long MAX_BYTES = 64L << 20;

    private final List<Class<?>> plugIns;
    private Optional<String> version = Optional.empty();

    private UserCache(List<Class<?>> plugIns) {
        this.plugIns = List.copyOf(plugIns);
    }

    /**
     * The catalogue with that cache.
     *
     * @param plugIns a class of each plug-in that adds a method, whose code is then part of each key, as Camber's own is
     */
    public static Catalog addTo(Catalog catalog, List<Class<?>> plugIns) {
        String folder = System.getProperty(PROPERTY, "");
        try {
            return folder.isEmpty()
                    ? catalog
                    : catalog.withCache(new FolderCache(Path.of(folder), MAX_BYTES, new UserCache(plugIns)::version));
        } catch (InvalidPathException e) {
            return catalog;
        }
    }

    /** Found at the first use, since most commands analyse nothing. */
    private synchronized Optional<String> version() {
        if (version.isEmpty()) {
            version = CodeVersion.of(Stream.concat(
                            Stream.of(
                                    Fitter.class,
                                    EffectsAnalysis.class,
                                    Methods.class,
                                    ReferenceMethods.class,
                                    ModelFiles.class),
                            plugIns.stream())
                    .toList());
        }
        return version;
    }
}
