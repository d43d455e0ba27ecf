package org.camber.io.shared.cache;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.camber.core.shared.json.Sha256Digest;

/** Tells one build of some code from another, which a version number does not. */
public final class CodeVersion {

    private CodeVersion() {}

    /** A digest of the jars or folders that these classes were loaded from; empty if one of them cannot be read. */
    public static Optional<String> of(List<Class<?>> classes) {
        Set<Path> places = new LinkedHashSet<>();
        for (Class<?> type : classes) {
            Optional<Path> place = Optional.ofNullable(
                            type.getProtectionDomain().getCodeSource())
                    .map(CodeSource::getLocation)
                    .flatMap(CodeVersion::path);
            if (place.isEmpty()) {
                return Optional.empty();
            }
            places.add(place.get());
        }
        return ofPlaces(places);
    }

    /** Equinox leaves the spaces in a location as they are, and a plain class loader encodes them. */
    private static Optional<Path> path(URL location) {
        if (!location.getProtocol().equals("file")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Path.of(location.toURI()));
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Optional.of(new File(location.getPath()).toPath());
        }
    }

    static Optional<String> ofPlaces(Collection<Path> places) {
        Sha256Digest digest = new Sha256Digest();
        try {
            for (Path place : places) {
                if (Files.isDirectory(place)) {
                    addFolder(place, digest);
                } else {
                    addJar(place, digest);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
        return Optional.of(digest.hex());
    }

    /** A jar lists its entries' checksums, so none has to be unpacked. Its manifest differs between two builds of the same code. */
    private static void addJar(Path jar, Sha256Digest digest) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            zip.stream()
                    .filter(entry -> !entry.getName().equals(JarFile.MANIFEST_NAME))
                    .forEach(entry -> {
                        digest.add(entry.getName());
                        digest.add((double) entry.getCrc());
                    });
        }
    }

    /** Classes lie in a folder only while they are being developed, and each compilation renews their times. */
    private static void addFolder(Path folder, Sha256Digest digest) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted().map(Path::toFile).forEach(file -> {
                digest.add(file.getPath());
                digest.add((double) file.lastModified());
            });
        }
    }
}
