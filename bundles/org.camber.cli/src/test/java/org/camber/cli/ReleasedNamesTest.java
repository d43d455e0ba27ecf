package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.camber.core.fit.Catalog;
import org.camber.project.Camber;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Scripts and plug-ins name commands, options, ids and extension points, so none that was released may go. */
class ReleasedNamesTest {
    private final List<String> names = new ArrayList<>();

    @Test
    void allAreStillKnown() throws IOException {
        addCommand(Main.commandLine(Camber::catalog).getCommandSpec());
        Catalog catalog = Camber.catalog();
        catalog.methods().forEach(method -> names.add("method " + method.id()));
        catalog.designs().forEach(design -> names.add("design " + design.id()));
        catalog.formats().forEach(format -> names.add("format " + format.id()));
        catalog.exporters().forEach(exporter -> names.add("exporter " + exporter.id()));
        Pattern.compile("<extension-point id=\"(\\w+)\"")
                .matcher(Files.readString(CommandResult.file("bundles/org.camber.platform/plugin.xml")))
                .results()
                .forEach(point -> names.add("extension-point org.camber.platform." + point.group(1)));

        List<String> released = Files.readAllLines(CommandResult.file("releng/released/names.txt"));
        assertThat(released).contains("camber fit --response VALUE", "camber fit --json");
        assertThat(released.stream().filter(name -> !names.contains(name)))
                .as("Released, but gone")
                .isEmpty();
    }

    private void addCommand(CommandSpec command) {
        names.add(command.qualifiedName());
        for (OptionSpec option : command.options()) {
            for (String name : option.names()) {
                if (option.arity().min() == 0) {
                    names.add(command.qualifiedName() + " " + name);
                }
                if (option.arity().max() > 0) {
                    names.add(command.qualifiedName() + " " + name + " VALUE");
                }
            }
        }
        command.subcommands().values().forEach(subcommand -> addCommand(subcommand.getCommandSpec()));
    }
}
