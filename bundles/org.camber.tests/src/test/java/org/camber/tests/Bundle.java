package org.camber.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A bundle of the checkout, as its sources show it. */
record Bundle(Path folder) {
    static final Path ROOT = Path.of(System.getProperty("camber.root"));

    /** A Java file, with the qualified name of its top-level type. */
    record Source(String type, String text) {
        String packageName() {
            return type.substring(0, type.lastIndexOf('.'));
        }

        String simpleName() {
            return type.substring(type.lastIndexOf('.') + 1);
        }

        boolean isPackageInfo() {
            return simpleName().equals("package-info");
        }
    }

    static Bundle named(String id) {
        return new Bundle(ROOT.resolve("bundles").resolve(id));
    }

    /** The bundles that are shipped. */
    static List<Bundle> product() {
        try (Stream<Path> folders = Files.list(ROOT.resolve("bundles"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("pom.xml")))
                    .sorted()
                    .map(Bundle::new)
                    .filter(bundle -> !bundle.id().endsWith(".tests"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String id() {
        return folder.getFileName().toString();
    }

    /** The sources, without those of tests. */
    List<Source> sources() {
        Path root = folder.resolve(Files.exists(folder.resolve("bnd.bnd")) ? "src/main/java" : "src");
        if (!Files.exists(root)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> file.toString().endsWith(".java"))
                    .sorted()
                    .map(file -> new Source(
                            root.relativize(file)
                                    .toString()
                                    .replaceAll("\\.java$", "")
                                    .replaceAll("[/\\\\]", "."),
                            read(file)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
