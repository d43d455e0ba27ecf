package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.cli.CommandResult.camber;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code camber export} on the line y = 2x + 1. */
class ExportCommandTest {
    @TempDir
    Path folder;

    private Path table;
    private Path model;

    @BeforeEach
    void fit() throws IOException {
        Path text = Files.writeString(folder.resolve("runs.csv"), "x,y\n0,1\n1,3\n2,5\n3,7\n4,9\n");
        table = folder.resolve("runs.xlsx");
        model = folder.resolve("y.model");
        camber("table", text, "--out", table).succeeded();
        fit("polynomial", "--degree=1");
    }

    private void fit(String method, String option) {
        camber("fit", table, "--response=y", "--increasing=x", "--method", method, option, "--quick", "--out", model)
                .succeeded();
    }

    @Test
    void writesTheFormThatIsNamedOrThatTheEndingTells() throws Exception {
        CommandResult outcome = camber("export", model, "--out", folder.resolve("line.py"));
        assertThat(outcome).isEqualTo(new CommandResult(0, "", ""));
        assertThat(Programs.run(folder, "python3", "-B", "-c", "import line; print(round(line.predict(x=2.5), 9))"))
                .containsExactly("6.0");

        camber("export", model, "--to", "C", "--out", folder.resolve("line.h")).succeeded();
        assertThat(folder.resolve("line.h")).content().contains("double y_predict(double x_x);");
    }

    @Test
    void namesTheFormsWhereItCannotTellOne() {
        camber("export", model, "--to", "pyton", "--out", folder.resolve("a.py"))
                .refused("Did you mean", "python, c, javascript and xlsx");
        camber("export", model, "--out", folder.resolve("a.txt")).refused("--to", "javascript or xlsx");
        assertThat(camber("export", "--help").out()).contains("python, c, javascript, xlsx");
    }

    @Test
    void replacesNeitherTheModelNorItsData() throws IOException {
        byte[] runs = Files.readAllBytes(table);
        camber("export", model, "--out", table).refused("its table");
        camber("export", model, "--to", "c", "--out", model).refused("the model");
        camber("export", model, "--to", "c", "--out", folder.resolve("runs.csv"))
                .refused("end in .c");
        camber("export", model, "--out", folder.resolve("none/a.c")).refused("folder does not exist");
        assertThat(table).hasBinaryContent(runs);

        camber("export", model, "--out", Files.copy(table, folder.resolve("other.xlsx")))
                .refused("may hold your work");
        camber("export", model, "--out", folder.resolve("line.xlsx")).succeeded();
        camber("export", model, "--out", folder.resolve("line.xlsx")).succeeded();
    }

    @Test
    void anExportToWhichAnotherProgramAddedASheetIsNotReplaced() throws IOException {
        Path file = folder.resolve("added.xlsx");
        camber("export", model, "--out", file).succeeded();
        try (XSSFWorkbook book = ExportTarget.open(file);
                OutputStream out = Files.newOutputStream(file)) {
            book.createSheet("Notes");
            book.write(out);
        }

        camber("export", model, "--out", file).refused("may hold your work");
    }

    @Test
    void aRefusedModelLeavesTheLastExport() throws IOException {
        Path last = Files.writeString(folder.resolve("line.py"), "before");
        fit("gaussian-process", "--inputs=x");
        camber("export", model, "--out", last).refused("Only a polynomial", "gaussian-process");
        assertThat(last).hasContent("before");
        assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
    }

    @Test
    void anEditedFileIsExportedWithoutAProof() throws IOException {
        Files.writeString(model, Files.readString(model).replace("runs.xlsx", "b.xlsx"));
        CommandResult outcome =
                camber("export", model, "--out", folder.resolve("line.js")).succeeded();
        assertThat(outcome.err()).contains("was changed after it was saved", "1 rule undecided");
        assertThat(folder.resolve("line.js")).content().contains("undecided: y increases with x");
    }
}
