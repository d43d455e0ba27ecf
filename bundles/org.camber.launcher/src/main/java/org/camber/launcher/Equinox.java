package org.camber.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Runs an Eclipse application in this process. The installation's configuration is only read: the user's overrides it.
 */
final class Equinox {
    /**
     * Equinox would take some of a command's arguments for its own, so they are passed as system properties, numbered
     * from 0.
     */
    private static final String ARGUMENT = "camber.argument.";

    private final Installation camber;

    Equinox(Installation camber) {
        this.camber = camber;
    }

    int workbench(Optional<Path> project) throws IOException, ReflectiveOperationException {
        project.ifPresent(folder ->
                System.setProperty("camber.project", folder.toAbsolutePath().toString()));
        return run("-data", camber.workspace().toString());
    }

    /** A command has no workspace, so that it can run beside the workbench. */
    int command(List<String> arguments) throws IOException, ReflectiveOperationException {
        for (int i = 0; i < arguments.size(); i++) {
            System.setProperty(ARGUMENT + i, arguments.get(i));
        }
        return run("-data", "@none", "-application", "org.camber.platform.command");
    }

    /** Runs p2's director on this installation, which installs into the user's folder. */
    int director(String... arguments) throws IOException, ReflectiveOperationException {
        int status = run(Stream.concat(
                        Stream.of("-data", "@none", "-application", "org.eclipse.equinox.p2.director"),
                        Stream.of(arguments))
                .toArray(String[]::new));
        return status == 0 ? 0 : 2;
    }

    private int run(String... arguments) throws IOException, ReflectiveOperationException {
        try {
            Files.createDirectories(camber.configuration());
        } catch (IOException e) {
            throw new IOException(
                    "Cannot keep Camber's settings in " + camber.settings()
                            + ". Set CAMBER_HOME to a folder that you may write to.",
                    e);
        }
        addDropins();
        List<String> all = new ArrayList<>(List.of(
                "-nosplash",
                "-install",
                camber.folder().toString(),
                "-configuration",
                camber.configuration().toString()));
        all.addAll(List.of(arguments));
        Class<?> main = camber.load(List.of(camber.bundle("org.eclipse.equinox.launcher")))
                .loadClass("org.eclipse.equinox.launcher.Main");
        return (Integer) main.getMethod("run", String[].class)
                .invoke(main.getConstructor().newInstance(), (Object) all.toArray(String[]::new));
    }

    /** As initial bundles, which Equinox also takes away again once they are gone. That is quicker than p2's way. */
    private void addDropins() throws IOException {
        List<String> bundles = new ArrayList<>(List.of("reference:file:"
                + camber.bundle("org.eclipse.equinox.simpleconfigurator").getFileName() + "@1:start"));
        for (Path jar : camber.dropins()) {
            if (isBundle(jar) && !jar.toString().matches(".*[,@].*")) {
                bundles.add("reference:file:" + jar + "@4");
            } else {
                System.err.println(
                        "warning: " + jar + " is passed over: it is no plug-in, or its path holds a comma or an @.");
            }
        }
        System.setProperty("osgi.bundles", String.join(",", bundles));
        // Notices a jar that was replaced under its old name.
        System.setProperty("osgi.checkConfiguration", "true");
    }

    private static boolean isBundle(Path file) {
        try (JarFile jar = new JarFile(file.toFile())) {
            return jar.getManifest() != null
                    && jar.getManifest().getMainAttributes().getValue("Bundle-SymbolicName") != null;
        } catch (IOException damaged) {
            return false;
        }
    }
}
