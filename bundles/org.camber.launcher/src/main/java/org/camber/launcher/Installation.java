package org.camber.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An unpacked Camber, which may be read-only, and the folder in which it keeps all that it writes.
 *
 * @param launcher the jar of this class, in the installation's {@code plugins}
 * @param settings the user's {@code .camber}
 */
record Installation(Path launcher, Path settings) {
    /** Libraries that only Eclipse needs. Each jar on the class path costs a command time. */
    private static final Pattern ECLIPSE_ONLY = Pattern.compile(
            "(org\\.eclipse|org\\.osgi|org\\.sat4j|org\\.apache\\.felix|jakarta|bc|com\\.(ibm|sun|github)|slf4j).*");

    static Installation ofThisClass() throws IOException {
        try {
            Path jar = Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            String chosen = System.getenv("CAMBER_HOME");
            return new Installation(
                    jar.toRealPath(),
                    (chosen == null || chosen.isEmpty()
                                    ? Path.of(System.getProperty("user.home"), ".camber")
                                    : Path.of(chosen))
                            .toAbsolutePath());
        } catch (URISyntaxException e) {
            throw new IOException("Cannot tell where Camber is installed.", e);
        }
    }

    Path folder() {
        return launcher.getParent().getParent();
    }

    /** Eclipse's caches, and the features that the user has installed. Each installation has its own. */
    Path configuration() {
        return settings.resolve("installations")
                .resolve(Integer.toHexString(folder().toString().hashCode()))
                .resolve("configuration");
    }

    Path workspace() {
        return settings.resolve("workspace");
    }

    /** Where analyses of models are kept. */
    Path cache() {
        return settings.resolve("cache");
    }

    Path ownDropins() {
        return settings.resolve("dropins");
    }

    /** The jars in the user's dropins, and in the installation's. */
    List<Path> dropins() throws IOException {
        List<Path> jars = new ArrayList<>(jars(ownDropins()));
        jars.addAll(jars(folder().resolve("dropins")));
        return jars;
    }

    boolean hasPlugIns() throws IOException {
        return !dropins().isEmpty()
                || !jars(configuration().resolveSibling("plugins")).isEmpty();
    }

    /** The class path of a command, with Camber's own jars first. */
    List<Path> libraries() throws IOException {
        return jars(launcher.getParent()).stream()
                .filter(jar -> !ECLIPSE_ONLY.matcher(name(jar)).matches())
                .sorted(Comparator.comparing(jar -> !name(jar).startsWith("org.camber.")))
                .toList();
    }

    Path bundle(String id) throws IOException {
        return jars(launcher.getParent()).stream()
                .filter(jar -> name(jar).startsWith(id + "_"))
                .findFirst()
                .orElseThrow(() -> new IOException("This installation lacks " + id + ". Unpack Camber again."));
    }

    ClassLoader load(List<Path> jars) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        ClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        Thread.currentThread().setContextClassLoader(loader);
        return loader;
    }

    private static List<Path> jars(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> name(file).endsWith(".jar")).sorted().toList();
        }
    }

    private static String name(Path file) {
        return file.getFileName().toString();
    }
}
