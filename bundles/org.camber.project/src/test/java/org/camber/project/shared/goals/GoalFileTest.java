package org.camber.project.shared.goals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.camber.core.Progress;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.doe.Goal;
import org.camber.project.Camber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoalFileTest {
    @Test
    void aChangeLeavesCommentsAndOtherLinesAlone() {
        GoalFile file = GoalFile.parse("# why\r\nMaximise Y\r\nwhole n\r\nlimit y <= 3\r\nnonsense")
                .forModels(List.of(model(List.of("n", "y"), "y", "n")));
        assertThat(file.about("y")).hasSize(2);
        assertThat(file.with("y", List.of(Goal.parse("target y = 2"))).text())
                .isEqualTo("# why\ntarget y = 2\nwhole n\nnonsense\n");
        assertThat(file.without(file.lines().get(3)).with("n", List.of()).text())
                .isEqualTo("# why\nMaximise Y\nlimit y <= 3\n");
    }

    @Test
    void onlyAFileWithGoalsForProductionHasVersionTwo() {
        GoalFile plain = GoalFile.parse("# why\nmaximize y\n");
        GoalFile robust = plain.with("T", List.of(Goal.parse("varies T by 2")));
        assertThat(robust.text()).isEqualTo("version: 2\n# why\nmaximize y\nvaries T by 2\n");
        assertThat(robust.lines()).extracting(GoalFile.Line::number).containsExactly(3, 4);
        assertThat(robust.with("T", List.of()).text()).isEqualTo(plain.text());
    }

    @Test
    void valuesBelongToTheirInputAndCombinationsToNone() {
        GoalFile file = GoalFile.parse("maximize y\nlimit a + b <= 1\n");
        assertThat(file.with("a", List.of(Goal.parse("values a = 2,1"))).text())
                .isEqualTo("version: 2\nmaximize y\nlimit a + b <= 1\nvalues a = 1, 2\n");
        GoalFile cut = file.withAll(Goal.Forbid.class, List.of(Goal.Forbid.of("a>1 and b=2")));
        assertThat(cut.text()).isEqualTo("version: 2\nmaximize y\nlimit a + b <= 1\nforbid a > 1 and b = 2\n");
        assertThat(cut.lines())
                .flatExtracting(line -> line.subject().stream().toList())
                .containsExactly("y");
        assertThat(cut.withAll(Goal.Forbid.class, List.of()).text()).isEqualTo(file.text());
    }

    @Test
    void aNewerVersionIsRefusedAndKept(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("best.goals"), "version: 3\nmaximise y\n");
        assertThatThrownBy(() -> GoalFile.open(file)).hasMessageContaining("newer Camber");
        assertThat(GoalFile.parse("version: 3\n")
                        .with("y", List.of(Goal.parse("steady y")))
                        .text())
                .isEqualTo("version: 3\nsteady y\n");
    }

    @Test
    void aFaultNamesItsLine(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("best.goals"), "\nmaximise y\nminimse z\n");
        assertThatThrownBy(() -> GoalFile.open(file))
                .hasMessageContaining("best.goals, line 3")
                .hasMessageContaining("'minimize'");
    }

    @Test
    void aGoalBelongsToExactlyTheColumnThatItNames() {
        List<String> columns = List.of("T", "t", "d", "D");
        List<Model> models = List.of(model(columns, "d", "t"), model(columns, "D", "T"));
        GoalFile file = GoalFile.parse("maximize D\nfix t = 1\nfix T = 2\n");

        assertThat(file.forModels(models).with("T", List.of()).text()).isEqualTo("maximize D\nfix t = 1\n");
        assertThat(file.forModels(models.subList(0, 1)).about("d")).isEmpty();
        assertThat(GoalScope.withGoals(file, models)).containsExactly(models.get(1));
        assertThat(GoalScope.goals(file, models)).containsExactly(Goal.parse("maximize D"), Goal.parse("fix T = 2"));
        assertThat(GoalScope.isAboutAResponse(Goal.parse("maximize D"), models.subList(0, 1)))
                .isFalse();
    }

    private static Model model(List<String> columns, String response, String input) {
        Table table = Table.of(columns.stream()
                .map(name -> new NumberColumn(name, "", 1, 2, 3, 4, 5))
                .toList());
        Recipe recipe =
                Recipe.of(response).withInputs(input).withMethod("polynomial").withOption("degree", 1);
        return new Fitter(Camber.catalog()).fit(table, recipe, Progress.NONE).model();
    }
}
