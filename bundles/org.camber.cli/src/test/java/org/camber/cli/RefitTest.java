package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.camber.io.ModelFiles;
import org.camber.project.Camber;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefitTest {
    @TempDir
    private Path project;

    @BeforeEach
    void writeProject() throws IOException {
        write("runs.csv", "x,y,z\n1,1.1,9\n2,1.9,7\n3,3.2,6\n4,3.9,4\n5,5.1,1\n");
        write("runs.columns", "inputs: x\nresponses: y, z\n");
        write("expert.rules", "y increases with x\n");
        write("y.fit", "table: runs.csv\nresponse: y\nrules: expert.rules\n");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(project.resolve(name).getParent());
        Files.writeString(project.resolve(name), text);
    }

    private void change(String name, String from, String to) throws IOException {
        write(name, Files.readString(project.resolve(name)).replace(from, to));
    }

    private CommandResult refit() {
        return CommandResult.camber("refit", project.toString());
    }

    @Test
    void fitsWhatIsMissingAndThenNothing() {
        assertThat(refit().out()).startsWith("fitted").contains("y.fit: 1 rule proved");
        assertThat(refit().out()).startsWith("current");
        assertThat(CommandResult.camber("refit", project.toString(), "--all").out())
                .startsWith("fitted");
        assertThat(CommandResult.camber("refit", project.resolve("y.fit").toString(), "--json")
                        .out())
                .contains("\"state\":\"current\"", "\"verdict\":\"proved\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "runs.csv|3.2|3.3|fitted",
                "runs.csv|x,y|x [s],y|fitted",
                "runs.csv|3.9,4|3.9,5|current",
                "runs.columns|y, z|z, y|current",
                "runs.columns|responses: y, z|units: y = mm|fitted",
                "expert.rules|increases with|is concave in|fitted",
                "y.fit|response: y|response: z|fitted",
                "y.model|\"rmse\": 0|\"rmse\": 1|fitted",
                "y.model|\"surface\"|\"sur|fitted"
            })
    void noticesWhatMattersToTheModel(String file, String from, String to, String state) throws IOException {
        refit();
        change(file, from, to);
        assertThat(refit().out()).startsWith(state);
    }

    @Test
    void aMovedProjectStaysCurrent(@TempDir Path elsewhere) throws IOException {
        refit();
        try (Stream<Path> files = Files.list(project)) {
            for (Path file : files.toList()) {
                Files.copy(file, elsewhere.resolve(file.getFileName()));
            }
        }
        assertThat(CommandResult.camber("refit", elsewhere.toString()).out()).startsWith("current");
    }

    @Test
    void aFailureKeepsTheLastResultAndDoesNotStopTheOthers() throws IOException {
        refit();
        byte[] before = Files.readAllBytes(project.resolve("y.model"));
        write("expert.rules", "y >= 3\ny <= 2\n");
        write("more/z.fit", "table: ../runs.csv\nresponse: z\n");

        CommandResult outcome = refit();

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("(expert.rules, line 2)");
        assertThat(outcome.out()).contains("failed", "z.fit: no rules");
        assertThat(project.resolve("y.model")).hasBinaryContent(before);
    }

    @Test
    void aNewerResultIsLeftAlone() throws IOException {
        refit();
        Path model = project.resolve("y.model");
        Files.writeString(model, Files.readString(model).replaceFirst("\"version\": \\d", "\"version\": 3"));
        assertThat(refit().err()).contains("newer Camber");
        assertThat(project.resolve("y.model")).content().contains("\"version\": 3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "respons: y|line 1: Expected table, rows, response, inputs, rules, method or options, with a colon and a value. Did you mean 'response'?",
                "version: 3|Open it with a newer Camber.",
                "inputs: \"x|goes in double quotes",
                "options: degree|Write each entry as 'name = value'",
                "table: runs.csv|names no response"
            })
    void aDamagedRecipeGetsAMessage(String text, String message) throws IOException {
        write("y.fit", text);
        assertThat(refit().err()).contains(message);
    }

    @Test
    void fitHeedsTheColumnsFileAndGivesTheSameSurface() throws IOException {
        write("runs.columns", "inputs: x\nunits: x = °C\n");
        refit();
        Path direct = project.resolve("direct.model");
        CommandResult outcome = CommandResult.camber(
                "fit",
                project.resolve("runs.csv").toString(),
                "--response",
                "y",
                "--increasing",
                "x",
                "--out",
                direct.toString());

        assertThat(outcome.out()).contains("x [°C] from 1 to 5").doesNotContain("z from");
        assertThat(ModelFiles.open(direct, Camber.catalog()).surface().toJson())
                .isEqualTo(ModelFiles.open(project.resolve("y.model"), Camber.catalog())
                        .surface()
                        .toJson());
    }
}
