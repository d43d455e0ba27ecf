package org.camber.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.camber.cli.internal.commands.CatalogIds;
import org.camber.cli.internal.commands.CheckCommand;
import org.camber.cli.internal.commands.CompareCommand;
import org.camber.cli.internal.commands.DesignCommand;
import org.camber.cli.internal.commands.EffectsCommand;
import org.camber.cli.internal.commands.ExitStatus;
import org.camber.cli.internal.commands.ExplainCommand;
import org.camber.cli.internal.commands.ExportCommand;
import org.camber.cli.internal.commands.FitCommand;
import org.camber.cli.internal.commands.OptimizeCommand;
import org.camber.cli.internal.commands.PlotCommand;
import org.camber.cli.internal.commands.PredictCommand;
import org.camber.cli.internal.commands.RefitCommand;
import org.camber.cli.internal.commands.ReportCommand;
import org.camber.cli.internal.commands.SuggestCommand;
import org.camber.cli.internal.commands.TableCommand;
import org.camber.cli.internal.options.CatalogSource;
import org.camber.cli.internal.output.FlagRemedies;
import org.camber.core.InputException;
import org.camber.core.fit.Catalog;
import org.camber.core.shared.wording.FaultWording;
import org.camber.project.Camber;
import org.camber.project.shared.files.UserCache;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code camber} command. It turns every fault into one message and an exit status. */
@Command(
        name = "camber",
        version = Main.VERSION,
        description = "Fits smooth models that provably obey what you know about your process.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Without a command, camber opens the workbench; 'camber workbench PROJECT' opens a project in it.",
            "'camber plugins' lists, installs and removes plug-ins.",
            "'camber COMMAND --help' shows a command's options, with examples."
        })
public final class Main {

    static final String VERSION = "Camber 0.1.0";

    private static final List<Class<?>> COMMANDS = List.of(
            TableCommand.class,
            EffectsCommand.class,
            FitCommand.class,
            PredictCommand.class,
            CheckCommand.class,
            ExplainCommand.class,
            CompareCommand.class,
            PlotCommand.class,
            ExportCommand.class,
            DesignCommand.class,
            OptimizeCommand.class,
            SuggestCommand.class,
            RefitCommand.class,
            ReportCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] arguments) {
        // Charts must not try a display that is named but cannot be reached.
        System.setProperty("java.awt.headless", "true");
        System.exit(run(() -> UserCache.addTo(Camber.catalog(), List.of()), arguments));
    }

    /** Runs a command on the standard streams, and returns its exit status. */
    public static int run(Supplier<Catalog> catalog, String... arguments) {
        return run(catalog, writer(FileDescriptor.out), writer(FileDescriptor.err), arguments);
    }

    /** Runs a command, and returns its exit status. */
    public static int run(Supplier<Catalog> catalog, PrintWriter out, PrintWriter err, String... arguments) {
        try {
            if (List.of(arguments).equals(List.of("--version"))) {
                // Setting up the parser for every command would take longer than starting Java.
                out.println(VERSION);
                return ExitStatus.OK;
            }
            return commandLine(catalog, arguments)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setUsageHelpWidth(100)
                    .setParameterExceptionHandler((fault, given) -> misuse(fault, err))
                    .setExecutionExceptionHandler((fault, command, parsed) -> failure(fault, err))
                    .execute(arguments);
        } catch (OutOfMemoryError | StackOverflowError fault) {
            return failure(fault, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading a command's annotations takes time, so only the one that is called is loaded. */
    static CommandLine commandLine(Supplier<Catalog> catalog, String... arguments) {
        List<Class<?>> called = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        CommandLine commandLine = new CommandLine(new Main(), CatalogIds.factory(catalog));
        CatalogSource.addTo(commandLine, catalog);
        (called.isEmpty() ? COMMANDS : called).forEach(commandLine::addSubcommand);
        return commandLine;
    }

    private static int misuse(ParameterException fault, PrintWriter err) {
        err.println("camber: " + fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.BAD_INPUT;
    }

    private static int failure(Throwable fault, PrintWriter err) {
        if (fault instanceof InputException refusal) {
            err.println("camber: " + FlagRemedies.WORDING.text(refusal.message()));
            return ExitStatus.BAD_INPUT;
        }
        if (fault instanceof OutOfMemoryError) {
            err.println("camber: " + FaultWording.OUT_OF_MEMORY);
            return ExitStatus.BAD_INPUT;
        }
        err.println("camber: " + FaultWording.internal(fault));
        if (Boolean.getBoolean("camber.trace")) {
            fault.printStackTrace(err);
        } else {
            err.println(FaultWording.pleaseReport("what the command prints under CAMBER_OPTS=-Dcamber.trace=true"));
        }
        return ExitStatus.INTERNAL_FAULT;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }
}
