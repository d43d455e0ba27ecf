package org.camber.project.shared.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.model.Options;
import org.camber.core.table.TextColumn;
import org.camber.io.TableFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFilesTest {
    @TempDir
    private Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Project project() {
        return new Project(folder, Catalog.of(List.of()));
    }

    @Test
    void anyNamesSurviveAList() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            List<String> names = Stream.generate(() -> random.ints(1 + random.nextInt(4), 0, 8)
                            .mapToObj(i -> "a ,\"=#:ä".substring(i, i + 1))
                            .collect(Collectors.joining()))
                    .limit(random.nextInt(4))
                    .toList();
            Map<String, String> pairs = new LinkedHashMap<>();
            names.forEach(name -> pairs.put(name, name.substring(1)));
            assertThat(CommaLists.items(CommaLists.of(names))).isEqualTo(names);
            assertThat(CommaLists.pairs(CommaLists.of(pairs))).isEqualTo(pairs);
        }
    }

    @Test
    void savingARecipeKeepsItsComments() throws IOException {
        Path file = write("y.fit", "\ufeff# for the audit\r\nTable :  runs.csv\r\n\r\nresponse: y\r\nrows: x = 1\r\n");
        RecipeFile.open(file)
                .withRows("")
                .withResponse("a, b")
                .withMethod("siamor", Options.NONE.with("degree", 3))
                .save(file);
        assertThat(file)
                .hasContent(
                        "# for the audit\nTable :  runs.csv\n\nresponse: a, b\nmethod: siamor\noptions: degree = 3\n");
    }

    @Test
    void aColumnsFileOverridesTheReading() throws IOException {
        Path table = write("runs.csv", "a;b;c\n1,234;1;-999\n2,345;2;5\n");
        write("runs.columns", "decimal: point\nmissing: -999\ntext-columns: b\nunits: A = mm\ninputs: a, gone\n");

        ProjectTable read = project().table(table, Progress.NONE);

        assertThat(read.table().column("a").text(0)).isEqualTo("1234");
        assertThat(read.table().column("a").unit()).isEqualTo("mm");
        assertThat(read.table().column("b")).isInstanceOf(TextColumn.class);
        assertThat(read.table().column("c").isMissing(0)).isTrue();
        assertThat(read.reading().warnings()).anyMatch(warning -> warning.contains("names gone"));
        read.columns().saveBeside(folder.resolve("copy.csv"));
        assertThat(ColumnsFile.beside(folder.resolve("copy.csv"))).isEqualTo(read.columns());
    }

    @Test
    void rolesAreProposedWithoutAQuestion() throws IOException {
        Path table = write(
                "runs.csv",
                "Run,T,p,hardness,gloss,Comment\n1,10,1,3.3,7.1,ok\n2,20,1,4.1,7.7,\n3,10,2,5.2,6.3,\n4,20,2,6.7,9.1,\n");
        assertThat(project().roles(table, Progress.NONE).values())
                .containsExactly(
                        ColumnRole.UNUSED,
                        ColumnRole.INPUT,
                        ColumnRole.INPUT,
                        ColumnRole.RESPONSE,
                        ColumnRole.RESPONSE,
                        ColumnRole.UNUSED);
    }

    @Test
    void movedFilesTakeTheirCompanionsAndReferencesAlong() throws IOException {
        write("data/trials.csv", "x,y\n1,2\n");
        write("runs.columns", "inputs: x\n");
        write("y.model", "{}");
        Path moved = write("models/hardness.fit", "table: runs.csv\nresponse: y\nrules: expert.rules\nmethod: auto\n");
        Path other = write("z.fit", "table: runs.csv\nresponse: z\nmethod: auto\n");

        Renames.ofFiles(
                project(),
                Map.of(folder.resolve("runs.csv"), folder.resolve("data/trials.csv"), folder.resolve("y.fit"), moved));

        assertThat(moved).hasContent("table: ../data/trials.csv\nresponse: y\nrules: ../expert.rules\nmethod: auto\n");
        assertThat(RecipeFile.open(other).table()).isEqualTo("data/trials.csv");
        assertThat(folder.resolve("data/trials.columns")).exists();
        assertThat(folder.resolve("models/hardness.model")).exists();
    }

    @Test
    void renamedColumnsReachRulesAndRecipesButNotCommentsOrLevels() throws IOException {
        Path table = write("runs.csv", "x,kind,y\n1,x,2\n2,x,3\n");
        Path rules = write("expert.rules", "y increases with X where kind = x  # x matters\r\ny incraeses\r\n");
        Path recipe = write(
                "y.fit", "table: runs.csv\nrows: x >= 1\nresponse: y\ninputs: x\nrules: expert.rules\nmethod: auto\n");

        Path goals =
                write("best.goals", "# y counts\nmaximise y weight 2\nfix kind = x\nlimit u+v<=1\nlimit u >= 2*y\n");

        Renames.ofColumns(project(), table, TableFiles.read(table).table(), Map.of("x", "y", "y", "my $1"));

        assertThat(Files.readString(rules))
                .isEqualTo("\"my $1\" increases with y where kind = x  # x matters\r\n\"my $1\" incraeses\r\n");
        assertThat(goals)
                .hasContent(
                        "# y counts\nmaximise \"my $1\" weight 2\nfix kind = x\nlimit u+v<=1\nlimit u - 2*\"my $1\" >= 0\n");
        assertThat(recipe)
                .hasContent(
                        "table: runs.csv\nrows: y >= 1\nresponse: my $1\ninputs: y\nrules: expert.rules\nmethod: auto\n");
    }

    @Test
    void termsFollowARenamedColumnAndChooseTheMethod() throws IOException {
        Path table = write("runs.csv", "x,z,y\n1,1,2\n2,3,3\n");
        write("expert.rules", "y increases with x\n");
        Path free = write("free.fit", "table: runs.csv\nresponse: z\nrules: expert.rules\noptions: terms = linear\n");
        Path ruled =
                write("ruled.fit", "table: runs.csv\nresponse: y\nrules: expert.rules\noptions: terms = x + x*z\n");

        assertThat(RecipeFile.open(free).method()).isEqualTo("polynomial");
        Renames.ofColumns(project(), table, TableFiles.read(table).table(), Map.of("x", "feed, dry"));

        assertThat(RecipeFile.open(ruled).method()).isEqualTo("siamor");
        assertThat(RecipeFile.open(ruled).options().values()).containsEntry("terms", "\"feed, dry\" + \"feed, dry\"*z");
    }
}
