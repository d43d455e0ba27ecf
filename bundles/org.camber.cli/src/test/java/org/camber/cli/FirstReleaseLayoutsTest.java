package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.shared.text.Names;
import org.camber.io.ModelFiles;
import org.camber.project.Camber;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.RecipeFile;
import org.camber.project.shared.files.ResultStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Projects that the first release fitted, on synthetic tables whose header or inputs Camber now understands differently. */
class FirstReleaseLayoutsTest {
    private static final Path PROJECTS =
            CommandResult.file("bundles/org.camber.cli/src/test/resources/first-release-layouts");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "blocks",
                "cnunit",
                "fullwidth",
                "mergedname",
                "numbered",
                "side",
                "spaced",
                "treatment",
                "twoup",
                "unitsabove"
            })
    void aModelStaysCurrentWithOrWithoutItsRecipe(String name) throws IOException {
        copy(name);
        assertThat(state()).isEqualTo(ResultStatus.State.CURRENT);

        Path table = folder.resolve(RecipeFile.open(folder.resolve("y.fit")).table());
        Files.delete(folder.resolve("y.fit"));
        Files.deleteIfExists(folder.resolve("blocks.columns"));
        Path model = folder.resolve("y.model");
        assertThat(CommandResult.camber("check", model).err()).doesNotContain("stale");
        CommandResult.camber("predict", model, table).succeeded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"blocks", "fullwidth", "mergedname", "numbered", "side", "spaced", "treatment"})
    void aNewFitHasTheSameInputsAndRuns(String name) throws IOException {
        copy(name);
        Model old = model();

        CommandResult.camber("refit", folder, "--all").succeeded();

        assertThat(model().provenance().otherColumns()).isPresent();
        assertThat(model().domain()).isEqualTo(old.domain());
        assertThat(model().training().digest()).isEqualTo(old.training().digest());
        assertThat(state()).isEqualTo(ResultStatus.State.CURRENT);
    }

    @Test
    void theFormerHeaderLastsOnlyWhileAFileUsesItsNames() throws IOException {
        copy("blocks");
        Path table = folder.resolve("blocks.csv");
        assertThat(CommandResult.camber("table", table).err()).contains("as an earlier Camber read it");

        Files.delete(folder.resolve("blocks.columns"));
        Files.writeString(folder.resolve("y.fit"), "table: blocks.csv\nresponse: brass Mass\ninputs: Tmep\n");
        assertThat(CommandResult.camber("table", table).out()).startsWith("Temp,steel Time,steel Mass,brass Time");
    }

    @Test
    void inputsThatWouldNoLongerBeChosenGetAWarningAndSurviveNewRuns() throws IOException {
        copy("treatment");
        assertThat(CommandResult.camber("check", folder.resolve("y.model")).err())
                .contains("Today it would choose Fill and Speed.");

        Files.writeString(folder.resolve("runs.csv"), "19,1,10,20,30.2\n", StandardOpenOption.APPEND);
        assertThat(state()).isEqualTo(ResultStatus.State.STALE);
        assertThat(CommandResult.camber("refit", folder).succeeded().err()).contains("now names the inputs");

        assertThat(RecipeFile.open(folder.resolve("y.fit")).inputs()).containsExactly("Treatment", "Fill", "Speed");
    }

    @Test
    void anInputThatMergedCellsNowFillIsACauseToFitAgain() throws IOException {
        copy("mergednum");
        assertThat(Names.of(model().domain().inputs())).doesNotContain("Temp");
        assertThat(state()).isEqualTo(ResultStatus.State.STALE);

        CommandResult.camber("refit", folder).succeeded();

        assertThat(Names.of(model().domain().inputs())).contains("Temp");
    }

    private void copy(String name) throws IOException {
        try (Stream<Path> files = Files.list(PROJECTS.resolve(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    private Model model() {
        return ModelFiles.open(folder.resolve("y.model"), Camber.catalog());
    }

    private ResultStatus.State state() {
        return new Project(folder, Camber.catalog())
                .status(folder.resolve("y.fit"), Progress.NONE)
                .state();
    }
}
