package org.camber.cli.application;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.camber.cli.Main;
import org.camber.platform.plugins.PlugIns;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The command line with plug-ins. The launcher passes its arguments as numbered system properties. */
public final class CommandLineApplication implements IApplication {
    private static final String ARGUMENT = "camber.argument.";

    @Override
    public Object start(IApplicationContext context) {
        List<String> arguments = IntStream.iterate(0, index -> index + 1)
                .mapToObj(index -> System.getProperty(ARGUMENT + index))
                .takeWhile(Objects::nonNull)
                .toList();
        PlugIns plugIns = PlugIns.installed();
        plugIns.faults().forEach(fault -> System.err.println("warning: " + fault));
        if (!arguments.equals(List.of("plugins"))) {
            return Main.run(plugIns::catalog, arguments.toArray(String[]::new));
        }
        plugIns.contributions()
                .forEach(added ->
                        System.out.printf(Locale.ROOT, "%s  %s %s%n", added.plugIn(), added.kind(), added.id()));
        if (plugIns.contributions().isEmpty()) {
            System.out.println("No plug-in is installed. 'camber plugins --help' says how to add one.");
        }
        return EXIT_OK;
    }

    /** A command runs to its end. */
    @Override
    public void stop() {}
}
