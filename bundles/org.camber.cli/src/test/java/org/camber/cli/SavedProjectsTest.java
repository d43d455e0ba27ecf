package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.fit.Predictions;
import org.camber.core.fit.Verdicts;
import org.camber.core.model.Model;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.io.TableFiles;
import org.camber.io.shared.files.FileKind;
import org.camber.project.Camber;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.ResultStatus;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release has saved must open, whole, in every later one. */
class SavedProjectsTest {
    private static final Path SAVED = CommandResult.file("bundles/org.camber.cli/src/test/resources/saved");

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(SAVED)) {
            return folders.filter(Files::isDirectory).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyModelIsCurrentAndPredictsAsItDid(Path folder) {
        Project project = new Project(folder, Camber.catalog());
        Table settings = TableFiles.read(SAVED.resolve("settings.csv")).table();
        assertThat(project.files(FileKind.RECIPE)).hasSizeGreaterThanOrEqualTo(7);
        for (Path recipe : project.files(FileKind.RECIPE)) {
            ResultStatus status = project.status(recipe, Progress.NONE);
            assertThat(status.state()).as("%s %s", recipe, status.fault()).isEqualTo(ResultStatus.State.CURRENT);
            Model model = status.model().orElseThrow();
            assertThat(Verdicts.check(model, List.of(), Progress.NONE).findings())
                    .extracting(finding -> finding.verdict().word())
                    .isEqualTo(model.findings().stream()
                            .map(finding -> finding.verdict().word())
                            .toList());

            Path predicted =
                    recipe.resolveSibling(FileKind.stem(recipe.getFileName().toString()) + ".predicted");
            NumberColumn then =
                    (NumberColumn) TableFiles.read(predicted).table().column("hardness");
            NumberColumn now =
                    (NumberColumn) Predictions.of(model, settings).table().column("hardness");
            for (int row = 0; row < settings.rowCount(); row++) {
                assertThat(now.value(row)).as(recipe.toString()).isCloseTo(then.value(row), within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsGoalsStillMeanTheSame(Path folder) {
        CommandResult outcome = CommandResult.camber(
                "optimize", folder.resolve("hardness.model"), "--goals", folder.resolve("best.goals"), "--json");
        JsonObject best = JsonParser.parseString(outcome.out()).getAsJsonObject();
        assertThat(best.getAsJsonObject("predicted").get("hardness").getAsDouble())
                .isBetween(430.0, 470.0);
        JsonObject settings = best.getAsJsonObject("settings");
        double time = settings.get("time").getAsDouble();
        assertThat(settings.get("steel").getAsString()).isEqualTo("B, thin");
        assertThat(time % 1).isZero();
        assertThat(settings.get("heat").getAsDouble() + 10 * time).isLessThanOrEqualTo(940 + 1e-9);
    }
}
