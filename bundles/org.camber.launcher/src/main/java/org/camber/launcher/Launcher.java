package org.camber.launcher;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The entry of every installed Camber. A command runs on a plain class path, which starts quickest, unless plug-ins are
 * installed. Then it runs under Equinox, as the workbench does.
 */
public final class Launcher {
    private static final int BAD_INPUT = 2;
    private static final int RESTART = 23;
    private static final String PLUG_INS = """
            Usage: camber plugins                       list the installed plug-ins and what they add
                   camber plugins install SITE [ID...]  install an update site's features, or those named
                   camber plugins remove ID...          remove features that were installed so
            A SITE is a folder, a zip file or a URL. A plug-in's jar can also just be put into %s.
            """;

    private Launcher() {}

    public static void main(String[] arguments) throws ReflectiveOperationException, InterruptedException {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        int status;
        try {
            status = run(Installation.ofThisClass(), List.of(arguments));
        } catch (IOException e) {
            System.err.println("camber: " + e.getMessage());
            status = BAD_INPUT;
        }
        System.exit(status);
    }

    private static int run(Installation camber, List<String> arguments)
            throws IOException, ReflectiveOperationException, InterruptedException {
        System.getProperties().putIfAbsent("camber.cache", camber.cache().toString());
        String command = arguments.isEmpty() ? "workbench" : arguments.get(0);
        List<String> rest = arguments.stream().skip(1).toList();
        if (command.equals("workbench")) {
            return workbench(camber, rest);
        }
        if (command.equals("plugins") && !rest.isEmpty()) {
            return changePlugIns(camber, rest.get(0), rest.subList(1, rest.size()));
        }
        if (command.equals("plugins") || camber.hasPlugIns()) {
            return new Equinox(camber).command(arguments);
        }
        ClassLoader libraries = camber.load(camber.libraries());
        libraries
                .loadClass("org.camber.cli.Main")
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments.toArray(String[]::new));
        return 0;
    }

    private static int workbench(Installation camber, List<String> rest)
            throws IOException, ReflectiveOperationException, InterruptedException {
        if (rest.size() > 1 || rest.stream().anyMatch(argument -> argument.startsWith("-"))) {
            System.err.println("Usage: camber workbench [PROJECT]");
            return rest.equals(List.of("--help")) ? 0 : BAD_INPUT;
        }
        if (!rest.isEmpty() && !Files.exists(Path.of(rest.get(0)))) {
            throw new IOException("There is no folder " + rest.get(0) + ".");
        }
        if (System.getProperty("os.name").equals("Linux")
                && System.getenv("DISPLAY") == null
                && System.getenv("WAYLAND_DISPLAY") == null) {
            throw new IOException(
                    "The workbench needs a display. 'camber --help' lists the commands that work without one.");
        }
        int status = new Equinox(camber).workbench(rest.stream().findFirst().map(Path::of));
        return status == RESTART
                ? new ProcessBuilder(ownCommand(camber)).inheritIO().start().waitFor()
                : status;
    }

    /** What starts this program again. A package's own launcher holds the options for Java. */
    private static List<String> ownCommand(Installation camber) {
        String packaged = System.getProperty("jpackage.app-path");
        if (packaged != null) {
            return List.of(packaged);
        }
        List<String> command =
                new ArrayList<>(List.of(ProcessHandle.current().info().command().orElse("java")));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(List.of("-jar", camber.launcher().toString()));
        return command;
    }

    private static int changePlugIns(Installation camber, String action, List<String> rest)
            throws IOException, ReflectiveOperationException {
        if (action.equals("install") && !rest.isEmpty()) {
            List<String> features = rest.subList(1, rest.size());
            return new Equinox(camber)
                    .director(
                            "-repository",
                            site(rest.get(0)),
                            "-installIU",
                            features.isEmpty() ? "Q:GROUP" : units(features));
        }
        if (action.equals("remove") && !rest.isEmpty()) {
            return new Equinox(camber).director("-uninstallIU", units(rest));
        }
        System.err.print(PLUG_INS.replace("%s", camber.ownDropins().toString()));
        return action.equals("--help") ? 0 : BAD_INPUT;
    }

    private static String site(String given) throws IOException {
        if (given.matches("[a-z]{3,}:.*")) {
            return given;
        }
        Path path = Path.of(given).toAbsolutePath();
        if (!Files.exists(path)) {
            throw new IOException("There is no update site " + given + ". Name its folder, its zip file or its URL.");
        }
        // p2 splits a list of sites at commas.
        String uri = path.toUri().toASCIIString().replace(",", "%2C");
        return Files.isDirectory(path) ? uri : "jar:" + uri + "!/";
    }

    private static String units(List<String> features) {
        return features.stream()
                .map(id -> id.endsWith(".feature.group") ? id : id + ".feature.group")
                .collect(Collectors.joining(","));
    }
}
