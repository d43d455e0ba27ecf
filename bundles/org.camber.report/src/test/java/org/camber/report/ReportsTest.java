package org.camber.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.camber.core.Progress;
import org.camber.core.model.Options;
import org.camber.project.Camber;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.RecipeFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {
    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void writeProject() throws IOException {
        Files.writeString(
                folder.resolve("runs.csv"),
                "x,\"<b>&\"\"\",y\n1,1,2.1\n2,3,6.9\n3,2,8.2\n4,1,8.9\n5,3,13.2\n6,2,13.8\n7,1,15.1\n8,3,19\n");
        Files.writeString(folder.resolve("expert.rules"), "y increases with x\n");
        RecipeFile.of("runs.csv", "y", List.of("expert.rules"))
                .withInputs(List.of("x", "<b>&\""))
                .save(folder.resolve("y.fit"));
        project = new Project(folder, Camber.catalog());
    }

    private void fit() {
        Path recipe = folder.resolve("y.fit");
        project.save(
                recipe,
                project.fit(recipe, project.source(recipe, Progress.NONE), Progress.NONE)
                        .model());
    }

    private String report(boolean quick) throws IOException {
        Reports.save(project, Camber.catalog(), folder.resolve("report.html"), quick, Progress.NONE);
        return Files.readString(folder.resolve("report.html"));
    }

    @Test
    void itHoldsEverythingAndNeedsNothingElse() throws IOException {
        fit();

        String html = report(false);

        assertThat(html)
                .contains(
                        "1 rule proved",
                        "y increases with x",
                        "Cross-validated in 8 folds",
                        "Equation",
                        "Data runs.csv")
                .contains("alt=\"Profile of y\"", "alt=\"Residuals of y\"", "alt=\"Main effects on y\"")
                .contains("<td class=\"number\">4.5</td>")
                .contains("&lt;b&gt;&amp;&quot;")
                .doesNotContain(
                        "<b>", "<script", "<link", "http:", "https:", folder.toString(), "fitted for this report")
                .doesNotContainPattern("src=\"(?!data:)");
    }

    @Test
    void itSaysWhichInputsMatter() throws IOException {
        // AssertJ takes quadratic time for a subsequence, so the pictures are cut out.
        assertThat(report(true).replaceAll("base64,[^\"]*", ""))
                .containsSubsequence(
                        "<h3>Which inputs matter</h3>",
                        "x matters for y.",
                        "95 % from",
                        "alt=\"Pareto chart of the effects on y\"",
                        "alt=\"Half-normal plot of the effects on y\"");
    }

    @Test
    void runsThatAllowNoTestGetNoSectionOnEffects() throws IOException {
        Files.writeString(folder.resolve("runs.csv"), "x,\"<b>&\"\"\",y\n1,1,2.1\n2,3,6.9\n3,2,8.2\n");

        assertThat(report(true)).contains("1 rule proved").doesNotContain("Which inputs matter");
    }

    @Test
    void aRecipeWithoutAResultIsFittedButNotSaved() throws IOException {
        String html = report(true);

        assertThat(html)
                .contains("1 rule proved", "fitted for this report")
                .doesNotContain("Cross-validated in")
                .isEqualTo(report(true));
        assertThat(folder.resolve("y.model")).doesNotExist();
    }

    @Test
    void aStaleModelShowsNoVerdict() throws IOException {
        fit();
        Files.writeString(folder.resolve("expert.rules"), "y decreases with x where x >= 2\n");

        List<String> warnings = Reports.save(project, Camber.catalog(), folder.resolve("a.html"), true, Progress.NONE);

        assertThat(warnings).singleElement().asString().startsWith("y: This model is stale");
        assertThat(Files.readString(folder.resolve("a.html")))
                .contains("This model is stale")
                .doesNotContain("badge proved", "rule proved", "Profile of y");
    }

    @Test
    void aFailedModelDoesNotStopTheOthers() throws IOException {
        RecipeFile.of("gone.csv", "y", List.of()).save(folder.resolve("other.fit"));

        assertThat(report(true))
                .contains("This model has failed.", "gone.csv", "1 rule proved")
                .doesNotContain(folder.toString());
    }

    @Test
    void aViolatedRuleIsShownWithItsMap() throws IOException {
        // The tolerance lets the cubic keep its dip.
        Files.writeString(folder.resolve("dip.csv"), "x,y\n1,0\n2,5\n3,5.1\n4,4.4\n5,4.9\n6,10\n");
        RecipeFile.of("dip.csv", "y", List.of("expert.rules"))
                .withMethod(
                        "siamor", Options.NONE.with("degree", 3).with("grid", 2).with("tolerance", 1))
                .save(folder.resolve("y.fit"));

        assertThat(report(true))
                .contains("1 rule violated", "alt=\"y increases with x: violated\"")
                .doesNotContain("badge proved");
    }

    @Test
    void cancellingKeepsTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("report.html"), "old");
        Progress impatient = new Progress() {
            private volatile boolean drawing;

            @Override
            public void report(String step, double fraction) {
                drawing |= step.startsWith("Drawing");
            }

            @Override
            public boolean isCancelled() {
                return drawing;
            }
        };

        assertThatThrownBy(() -> Reports.save(project, Camber.catalog(), file, true, impatient))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("old");
    }
}
