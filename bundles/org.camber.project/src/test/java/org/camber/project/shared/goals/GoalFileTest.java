package org.camber.project.shared.goals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.camber.doe.Goal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoalFileTest {
    @Test
    void aChangeLeavesCommentsAndOtherLinesAlone() {
        GoalFile file = GoalFile.parse("# why\r\nMaximise Y\r\nwhole n\r\nlimit y <= 3\r\nnonsense");
        assertThat(file.about("y")).hasSize(2);
        assertThat(file.with("y", List.of(Goal.parse("target y = 2"))).text())
                .isEqualTo("# why\ntarget y = 2\nwhole n\nnonsense\n");
        assertThat(file.without(file.lines().get(3)).with("n", List.of()).text())
                .isEqualTo("# why\nMaximise Y\nlimit y <= 3\n");
    }

    @Test
    void aFaultNamesItsLine(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("best.goals"), "\nmaximise y\nminimse z\n");
        assertThatThrownBy(() -> GoalFile.open(file))
                .hasMessageContaining("best.goals, line 3")
                .hasMessageContaining("'minimize'");
    }
}
