package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.camber.core.Progress;
import org.camber.core.shared.text.Names;
import org.camber.project.Camber;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.ResultStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Projects of synthetic runs whose models the first release saved, and whose tables Camber now reads differently. */
class FirstReleaseProjectsTest {

    private static final Path RESOURCES = CommandResult.file("bundles/org.camber.cli/src/test/resources");
    private static final Path CODE_PAGE = RESOURCES.resolve("first-release-code-page");

    /** "Время" in Windows-1251, read as Windows-1252. */
    private static final String GARBLED = "Âðåìÿ";

    @TempDir
    Path folder;

    /** Its table and one rule file are in Windows-1251. The other files are in UTF-8, with the garbled names. */
    @Test
    void aProjectWithGarbledNamesOpensWhole() {
        Project project = new Project(CODE_PAGE, Camber.catalog());
        ResultStatus status = project.status(CODE_PAGE.resolve("models/hardness.fit"), Progress.NONE);

        assertThat(status.state()).as("%s", status.fault()).isEqualTo(ResultStatus.State.CURRENT);
        assertThat(project.table(CODE_PAGE.resolve("runs.csv"), Progress.NONE).roles())
                .hasSize(4)
                .containsEntry(GARBLED, ColumnRole.INPUT);
        Path model = CODE_PAGE.resolve("models/hardness.model");
        assertThat(CommandResult.camber("check", model).succeeded().err()).doesNotContain("stale");
        assertThat(CommandResult.camber("predict", model, CODE_PAGE.resolve("runs.csv"))
                        .succeeded()
                        .out())
                .hasLineCount(13);
    }

    @Test
    void anyOneFileWithAGarbledNameOrLevelIsEnough() throws IOException {
        Files.copy(CODE_PAGE.resolve("runs.csv"), folder.resolve("runs.csv"));
        Path recipe = Files.createDirectory(folder.resolve("models")).resolve("y.fit");
        Path rules = folder.resolve("y.rules");
        Files.writeString(recipe, "table: ../runs.csv\nresponse: Твёрдость\nrules: ../y.rules\n");
        Files.writeString(rules, "# Kein Maß für die Härte\n");
        assertThat(names()).contains("Время");

        Files.writeString(rules, "y >= 0 where x = \"ìÿãêàÿ\"\n");
        assertThat(names()).contains(GARBLED);

        Files.writeString(rules, "");
        Files.writeString(recipe, "table: ../runs.csv\nresponse: " + GARBLED + "\n");
        assertThat(names()).contains(GARBLED);

        Files.writeString(folder.resolve("runs.columns"), "encoding: windows-1251\n");
        assertThat(names()).contains("Время");

        Files.delete(recipe);
        Files.writeString(folder.resolve("runs.columns"), "text-columns: " + GARBLED + "\n");
        assertThat(names()).contains(GARBLED);
    }

    private List<String> names() {
        return Names.of(new Project(folder, Camber.catalog())
                .table(folder.resolve("runs.csv"), Progress.NONE)
                .table()
                .columns());
    }

    @Test
    void predictWarnsOfAnIgnoredMixtureAsCheckDoes() {
        Path model = RESOURCES.resolve("first-release-mixture/strength.model");
        String warning = CommandResult.camber("check", model)
                .err()
                .lines()
                .filter(line -> line.contains("without regard to the mixture"))
                .findFirst()
                .orElseThrow();

        assertThat(CommandResult.camber("predict", model, model.resolveSibling("runs.csv"))
                        .succeeded()
                        .err())
                .contains(warning);
    }
}
