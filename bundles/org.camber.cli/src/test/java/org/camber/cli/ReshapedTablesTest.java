package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.cli.CommandResult.camber;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.data.Offset;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.model.Experiment;
import org.camber.io.ReadOptions;
import org.camber.project.shared.files.ColumnsFile;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.sheet.CellRange;
import org.camber.project.shared.sheet.Sheet;
import org.camber.project.shared.sheet.SheetFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables whose runs stand in columns or side by side, from the first fit to a saved model and an edited table. */
class ReshapedTablesTest {
    /** Synthetic. The readings of a part agree closely, and the parts scatter widely whatever x is. */
    private static final String READINGS = """
            x,Trial 1,Trial 2,Trial 3
            1,10.0,10.1,9.9
            1,14.0,14.1,13.9
            1,12.0,12.1,11.9
            2,11.0,10.9,11.1
            2,17.0,16.9,17.1
            2,14.0,13.9,14.1
            """;

    private static final String IN_COLUMNS = "part,a,b,c,d,e,f\nx,1,2,3,4,5,6\ny,2.1,3.9,6.2,7.9,10.1,12.2\n";

    @TempDir
    Path folder;

    @Test
    void testsAnEffectAgainstTheScatterBetweenRows() throws IOException {
        Path table = Files.writeString(folder.resolve("runs.csv"), READINGS);
        JsonObject term = camber("effects", table, "--response", "Trial", "--json")
                .succeeded()
                .json()
                .getAsJsonArray("terms")
                .get(0)
                .getAsJsonObject();
        // R: t.test(c(10, 14, 12), c(11, 17, 14), var.equal = TRUE)
        assertThat(term.get("p").getAsDouble()).isCloseTo(0.3911, Offset.offset(1e-3));
    }

    @Test
    void holdsOutWholeRows() throws IOException {
        Path table = Files.writeString(folder.resolve("runs.csv"), READINGS);
        CommandResult fit = camber("fit", table, "--response", "Trial", "--method", "polynomial")
                .succeeded();
        assertThat(fit.out()).contains("from 18 runs", "6 folds");
        assertThat(fit.err()).contains("not independent runs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Trial", "y"})
    void aSavedModelReadsItsTableInTheSameShape(String response) throws IOException {
        String text = response.equals("y") ? IN_COLUMNS : READINGS;
        Path table = Files.writeString(folder.resolve("runs.csv"), text);
        Path model = folder.resolve("runs.model");
        camber("fit", table, "--response", response, "--method", "polynomial", "--quick", "--out", model)
                .succeeded();
        assertThat(camber("check", model, "--rule", response + " >= 0")
                        .succeeded()
                        .err())
                .isEmpty();
        camber("suggest", model, "--runs", 1, "--append").refused("not one to a row");
        assertThat(table).hasContent(text);
        Files.writeString(table, text.replace("10.1", "10.5"));
        assertThat(camber("check", model, "--rule", response + " >= 0").err()).contains("changed");
    }

    @Test
    void theColumnsFileKeepsTheShapeUntilTheTableIsSavedPlain() throws IOException {
        Path table = Files.writeString(folder.resolve("runs.csv"), READINGS);
        new ColumnsFile(ReadOptions.NONE.withStack(List.of("Trial")), Map.of(), Map.of(), Map.of(), Experiment.UNSTATED)
                .saveBeside(table);
        assertThat(folder.resolve("runs.columns")).content().contains("stack: Trial", "version: 2");
        Project project = new Project(folder, Catalog.of(List.of()));
        Sheet saved = Sheet.of(project.table(table, Progress.NONE).table(), project.roles(table, Progress.NONE));
        Optional<Path> original = SheetFiles.save(
                project, table, saved, CellRange.cell(saved, 0, 3).type("9.5"));
        assertThat(original.orElseThrow()).hasContent(READINGS);
        assertThat(camber("table", table).succeeded().out())
                .startsWith("x,whole_plot,repeat,Trial\n1,1,1,9.5\n1,1,2,10.1\n")
                .hasLineCount(19);
    }

    @Test
    void showsTheOptionsThatGiveTheSameTable() throws IOException {
        Path table = Files.writeString(folder.resolve("runs.csv"), IN_COLUMNS);
        CommandResult shown =
                camber("table", table, "--transpose", "--stack", "x,y").succeeded();
        assertThat(shown.out()).startsWith("part,level,value\na,x,1\na,y,2.1\n");
        assertThat(shown.err()).contains("--transpose --stack 'x, y' --stack-into value --stack-by level");
    }

    @Test
    void takesNoFurtherResponseForAnInputThoughStackingRepeatsIt() throws IOException {
        Path table = Files.writeString(folder.resolve("runs.csv"), """
            speed,feed,spatter,Trial 1,Trial 2,Trial 3
            100,1,5.31,12.1,11.8,12.4
            100,2,4.12,14.2,13.9,14.4
            100,3,6.77,15.8,16.3,16.1
            150,1,3.95,17.2,16.7,17.1
            150,2,5.08,19.3,18.8,19.0
            150,3,4.63,20.9,21.4,21.2
            200,1,6.24,22.3,21.6,22.1
            200,2,3.49,24.2,23.8,24.5
            200,3,5.86,25.7,26.2,26.0
            """);
        JsonObject fit = camber("fit", table, "--response", "Trial", "--method", "polynomial", "--quick", "--json")
                .succeeded()
                .json();
        assertThat(fit.get("inputs").toString()).isEqualTo("[\"speed\",\"feed\"]");
    }
}
