package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.cli.Main;
import org.camber.core.Progress;
import org.camber.core.design.DesignKind;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Exporter;
import org.camber.core.model.Model;
import org.camber.core.model.Surface;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TableFormat;
import org.camber.platform.plugins.PlugIns;
import org.camber.platform.projects.Projects;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;

/** Declares a contribution to each extension point, and some that are at fault. */
public class PlugInsTest {
    private static final String DECLARATIONS = """
            <plugin>
              <extension id="m" point="org.camber.platform.methods">
                <method class="org.camber.ui.tests.PlugInsTest$Throwing"/>
                <method class="org.camber.ui.tests.PlugInsTest$Throwing"/>
                <method class="org.camber.ui.tests.Missing"/>
              </extension>
              <extension id="d" point="org.camber.platform.designs"><design class="org.camber.ui.tests.PlugInsTest$Diagonal"/></extension>
              <extension id="f" point="org.camber.platform.tableFormats"><format class="org.camber.ui.tests.PlugInsTest$Squares"/></extension>
              <extension id="e" point="org.camber.platform.exporters"><exporter class="org.camber.ui.tests.PlugInsTest$Middle"/></extension>
            </plugin>
            """;

    private static PlugIns plugIns;

    @TempDir
    private Path folder;

    @BeforeAll
    static void declare() {
        Projects.catalog();
        assertTrue(Platform.getExtensionRegistry()
                .addContribution(
                        new ByteArrayInputStream(DECLARATIONS.getBytes(StandardCharsets.UTF_8)),
                        ContributorFactoryOSGi.createContributor(FrameworkUtil.getBundle(PlugInsTest.class)),
                        false,
                        "tests",
                        null,
                        null));
        plugIns = PlugIns.readAnew();
    }

    private static String camber(int status, Object... arguments) {
        StringWriter printed = new StringWriter();
        PrintWriter writer = new PrintWriter(printed);
        assertEquals(
                status,
                Main.run(
                        plugIns::catalog,
                        writer,
                        writer,
                        Stream.of(arguments).map(String::valueOf).toArray(String[]::new)),
                printed::toString);
        return printed.toString();
    }

    @Test
    void eachContributionReachesTheCommandLine() throws IOException {
        Path table = Files.writeString(folder.resolve("runs.squares"), "9");
        camber(
                0,
                "fit",
                table,
                "--response",
                "y",
                "--method",
                "polynomial",
                "--degree",
                "2",
                "--quick",
                "--out",
                folder.resolve("y.model"));
        camber(0, "export", folder.resolve("y.model"), "--to", "middle", "--out", folder.resolve("y.txt"));
        assertEquals("25", Files.readString(folder.resolve("y.txt")));
        assertTrue(camber(0, "design", "diagonal", "--factor", "a=1..2", "--factor", "b=3..4")
                .contains(",2,4"));
    }

    @Test
    void aPlugInAtFaultIsNamedAndHarmsNothingElse() throws IOException {
        assertEquals(2, plugIns.faults().size());
        assertTrue(
                plugIns.faults().get(0).contains("org.camber.ui.tests adds the method 'throwing', but there is one"));
        assertTrue(plugIns.faults().get(1).contains("org.camber.ui.tests failed to start"));

        Path table = Files.writeString(folder.resolve("runs.squares"), "9");
        assertTrue(camber(2, "fit", table, "--response", "y", "--method", "throwing")
                .contains("The plug-in org.camber.ui.tests failed in fit"));
        assertTrue(camber(0, "compare", table, "--response", "y", "--methods", "throwing,polynomial")
                .contains("polynomial of degree"));
        Files.writeString(table, "no number");
        assertTrue(camber(2, "table", table).contains("The plug-in org.camber.ui.tests failed in read"));
    }

    /** A method that fails. */
    public static final class Throwing implements Method {
        @Override
        public String id() {
            return "throwing";
        }

        @Override
        public String description() {
            return "Fails.";
        }

        @Override
        public List<Option> options() {
            return List.of();
        }

        @Override
        public Fit fit(Task task, Progress progress) {
            throw new NoClassDefFoundError("a library");
        }

        @Override
        public Surface read(JsonObject json, Domain domain) {
            throw new IllegalStateException();
        }
    }

    /** All factors low, and all high. */
    public static final class Diagonal implements DesignKind {
        @Override
        public String id() {
            return "diagonal";
        }

        @Override
        public String label() {
            return "Diagonal";
        }

        @Override
        public String description() {
            return "Two runs.";
        }

        @Override
        public Layout generate(DesignRequest request, Progress progress) {
            return Layout.of(
                    "diagonal",
                    Stream.of(0, 1)
                            .map(end -> request.factors().stream()
                                    .mapToDouble(factor -> factor.range().at(end))
                                    .toArray())
                            .toList(),
                    Layout.Order.LINEAR);
        }
    }

    /** A file holds a count, and stands for so many squares. */
    public static final class Squares implements TableFormat {
        @Override
        public String id() {
            return "squares";
        }

        @Override
        public String label() {
            return "Squares";
        }

        @Override
        public List<String> endings() {
            return List.of("squares");
        }

        @Override
        public Table read(Path file, Progress progress) throws IOException {
            double[] x = IntStream.rangeClosed(1, Integer.parseInt(Files.readString(file)))
                    .asDoubleStream()
                    .toArray();
            return Table.of(List.of(
                    new NumberColumn("x", "", x),
                    new NumberColumn(
                            "y",
                            "",
                            Arrays.stream(x).map(value -> value * value).toArray())));
        }
    }

    /** Writes the prediction in the middle of the first input. */
    public static final class Middle implements Exporter {
        @Override
        public String id() {
            return "middle";
        }

        @Override
        public String label() {
            return "Middle";
        }

        @Override
        public String ending() {
            return "txt";
        }

        @Override
        public void write(Model model, OutputStream out) throws IOException {
            out.write(String.valueOf(Math.round(
                            model.predict(model.domain().input(0).range().at(0.5))))
                    .getBytes(StandardCharsets.UTF_8));
        }
    }
}
