package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.camber.cli.CommandResult.camber;
import static org.camber.cli.CommandResult.camberWith;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.fit.Predictions;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Experiment;
import org.camber.core.model.Factor;
import org.camber.core.model.Mixture;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Region;
import org.camber.core.model.Surface;
import org.camber.core.rules.Condition;
import org.camber.core.shared.text.Names;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.io.ModelFiles;
import org.camber.io.TableFiles;
import org.camber.project.Camber;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.ProjectTable;
import org.camber.project.shared.files.ResultStatus;
import org.camber.project.shared.sheet.CellRange;
import org.camber.project.shared.sheet.Sheet;
import org.camber.project.shared.sheet.SheetFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How a region gets from a plan, flags and files into a model and out again, on small synthetic tables. */
class RegionCommandsTest {
    private static final String TRIANGLE = "a,b,y/0,0,1/10,0,11/0,10,21/5,5,16/5,0,6/0,5,11/3,3,10";
    private static final String BLENDS =
            "a,b,c,y/1,0,0,10/0,1,0,20/0,0,1,40/0.5,0.5,0,15/0.5,0,0.5,25/0,0.5,0.5,30/0.333,0.333,0.333,23.3333";

    @TempDir
    private Path folder;

    private Path table() {
        return folder.resolve("runs.csv");
    }

    private Path file() {
        return folder.resolve("y.model");
    }

    private Path write(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('/', '\n') + "\n");
    }

    private CommandResult fit(Object... options) {
        return camber(Stream.concat(Stream.of("fit", table(), "--response", "y", "--out", file()), Stream.of(options))
                .toArray());
    }

    private CommandResult fitPlane(Object... options) {
        return fit(Stream.concat(Stream.of("--quick", "--method", "polynomial", "--degree", 1), Stream.of(options))
                .toArray());
    }

    private Region region() {
        return ModelFiles.open(file(), Camber.catalog()).domain().region();
    }

    private Project project() {
        return new Project(folder, Camber.catalog());
    }

    @Test
    void aPlanKeepsItsRegionThroughEditsAndRenames() {
        camber(
                        "design",
                        "d-optimal",
                        "--factor",
                        "resin=0..100 step 5",
                        "--factor",
                        "filler=0,20,50",
                        "--factor",
                        "tool=A,B",
                        "--limit",
                        "resin + filler <= 100",
                        "--model",
                        "linear",
                        "--runs",
                        8,
                        "--response",
                        "y",
                        "--out",
                        table())
                .succeeded();
        ProjectTable read = project().table(table(), Progress.NONE);
        Sheet saved = Sheet.of(read, read.roles());
        List<String> names = Names.of(saved.fields());
        Sheet sheet = saved.describe(names.indexOf("resin"), "epoxy resin", "", ColumnRole.INPUT, true);
        for (int row = 0; row < 8; row++) {
            sheet = CellRange.cell(sheet, row, names.indexOf("y")).type(String.valueOf(row));
        }
        SheetFiles.save(project(), table(), saved, sheet);
        SheetFiles.append(
                project(),
                table(),
                project().table(table(), Progress.NONE),
                Table.of(List.of(new NumberColumn("filler", "", 20))));

        fitPlane("--forbid", "tool = a and filler > 60").succeeded();
        assertThat(region())
                .isEqualTo(Region.BOX
                        .withLimit("\"epoxy resin\" + filler <= 100")
                        .withForbidden("tool = \"A\" and filler > 60")
                        .withStep("epoxy resin", 5)
                        .withValues("filler", List.of(0.0, 20.0, 50.0)));
        assertThat(folder.resolve("runs.columns")).content().startsWith("version: 2");
        assertThatThrownBy(() -> saved.deleteColumns(names.indexOf("filler"))).hasMessageContaining("names filler");
    }

    @Test
    void anotherLimitMakesAModelStale() throws IOException {
        write("runs.csv", TRIANGLE);
        Path recipe = write("y.fit", "table: runs.csv/response: y/method: polynomial/options: degree = 1");
        write("runs.columns", "limits: a + b <= 10");
        camber("refit", folder).succeeded();
        assertThat(project().status(recipe, Progress.NONE).state()).isEqualTo(ResultStatus.State.CURRENT);
        write("runs.columns", "limits: a + b <= 12");
        assertThat(project().status(recipe, Progress.NONE).state()).isEqualTo(ResultStatus.State.STALE);
    }

    @Test
    void aRuleFileCutsTheRegionAndGetsNoVerdictForThat() throws IOException {
        write("runs.csv", TRIANGLE);
        JsonObject fitted = fitPlane("--rules", write("y.rules", "limit A + b <= 10/y increases with a"), "--json")
                .succeeded()
                .json();
        assertThat(fitted.getAsJsonArray("rules")).hasSize(1);
        assertThat(region()).isEqualTo(Region.BOX.withLimit("a + b <= 10"));
        fitPlane("--rules", write("y.rules", "# none/limit a + b >= 25"))
                .refused("y.rules", "2", "leaves no region", "by more than 5");
        fitPlane("--limit", "a + y <= 3").refused("names the response y");
        fitPlane("--limit", "a + bb <= 3").refused("The limit 'a + bb <= 3'", "no column 'bb'");
    }

    /** The plane 1 + a + 2b reaches 31 on the box, and 21 under the limit. */
    @Test
    void checkDecidesWithinAFurtherLimit() throws IOException {
        write("runs.csv", TRIANGLE);
        fitPlane().succeeded();
        assertThat(camber("check", file(), "--rule", "y <= 22").out()).contains("violated");
        assertThat(camber("check", file(), "--rule", "y <= 22", "--rule", "limit a + b <= 10")
                        .succeeded()
                        .out())
                .contains("proved", "a + b <= 10");
    }

    @Test
    void aMethodThatKnowsNoMixturesSaysSo() throws IOException {
        write("runs.csv", BLENDS);
        Catalog catalog = Catalog.of(List.of(new Unaware(), Camber.catalog().method("auto")));
        Object[] plain = {"fit", table(), "--response", "y", "--quick", "--method", "unaware"};
        assertThat(camberWith(() -> catalog, plain).succeeded().err()).contains("knows no mixtures", "Fit with auto");
        camberWith(
                        () -> catalog,
                        Stream.concat(Stream.of(plain), Stream.of("--mixture", "a,b,c"))
                                .toArray())
                .refused("knows no mixtures", "Fit with auto");
    }

    @Test
    void predictScalesRoundedBlendsAndGivesNoNumberForOthers() throws IOException {
        write("runs.csv", BLENDS);
        assertThat(fitPlane("--limit", "b + c <= 0.9").succeeded().out()).contains("a + b + c = 1", "b + c <= 0.9");
        Table settings = TableFiles.read(write("new.csv", "a,b,c/0.33,0.33,0.33/0.5,0.5,0.44/0,0.5,0.5/0.505,0.505,0"))
                .table();
        Predictions predicted = Predictions.of(ModelFiles.open(file(), Camber.catalog()), settings);
        NumberColumn y = (NumberColumn) predicted.table().column("y");
        assertThat(y.value(0)).isCloseTo(70.0 / 3, within(1e-4));
        assertThat(y.isMissing(1)).isTrue();
        assertThat(y.value(3)).isCloseTo(15, within(1e-4));
        assertThat(predicted.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("No prediction for line 3", "1.44"),
                        warning -> assertThat(warning).contains("line 5", "1.01,", "scaled"),
                        warning -> assertThat(warning).contains("line 4", "b + c <= 0.9"));
    }

    /**
     * On the whole simplex, c is independent of the share u = b / (a + b), and y = 10 + 10u(1 - c) + 30c has the variance 700 / 18.
     * With var c = 1 / 18, the mean slope 25 explains 625 / 700 of that, and all slopes 30 - 10u explain 633.3 / 700.
     */
    @Test
    void aComponentsSensitivityIsTakenWithTheOthersInProportion() throws IOException {
        write("runs.csv", BLENDS);
        JsonObject share = fit("--method", "polynomial", "--degree", 1, "--json")
                .succeeded()
                .json()
                .getAsJsonArray("shares")
                .get(2)
                .getAsJsonObject();
        assertThat(share.get("alone").getAsDouble()).isCloseTo(0.893, within(0.04));
        assertThat(share.get("total").getAsDouble()).isCloseTo(0.905, within(0.04));
    }

    @Test
    void aModelOfTheFirstReleaseStaysCurrentAndIsToldOfItsMixture() throws IOException {
        write("runs.csv", BLENDS);
        fitPlane("--mixture", "none").succeeded();
        Model now = ModelFiles.open(file(), Camber.catalog());
        Model old = new Model(
                now.recipe().withExperiment(Experiment.UNSTATED),
                now.domain(),
                now.surface(),
                now.findings(),
                now.training(),
                now.trace(),
                List.of(),
                List.of(),
                false);
        assertThat(project().isOutdated(file(), old)).isFalse();
        assertThat(project().ignoredByFirstRelease(file(), old))
                .get()
                .asString()
                .contains("without regard to the mixture a + b + c = 1");
    }

    @Test
    void noRunIsMissedWhereNoneCanBeMade() throws IOException {
        write("runs.csv", "tool,coolant,y/A,wet,10/A,wet,11/B,dry,20/B,dry,21/B,wet,30/B,wet,31");
        assertThat(fitPlane().succeeded().out()).contains("No run has");
        assertThat(fitPlane("--forbid", "tool = A and coolant = dry")
                        .succeeded()
                        .out())
                .doesNotContain("No run has");
    }

    @ParameterizedTest
    @EnumSource
    void anExportChecksTheRegion(ExportTarget target) throws IOException, InterruptedException {
        Factor.Categorical tool = new Factor.Categorical("to\"ol */", "", List.of("\"); <A> & =1", "B"));
        List<Factor> inputs =
                List.of(Exported.numeric("a", 0, 1), Exported.numeric("b", 0, 1), Exported.numeric("c", 0, 1), tool);
        Model box = Exported.fit(
                Exported.table(20, x -> 1 + x[0] + x[3], inputs.toArray(Factor[]::new)),
                Recipe.of("y")
                        .withInputs(Names.of(inputs).toArray(String[]::new))
                        .withMethod("polynomial")
                        .withOption("degree", 1));
        String first = new Condition.OneOf(tool.name(), tool.levels().subList(0, 1)).toString();
        Model model = Exported.of(
                box.surface(),
                box.domain()
                        .withRegion(Region.BOX
                                .withMixture(Mixture.of(List.of("a", "b", "c"), 1))
                                .withLimit("2*a - b <= 0.7")
                                .withForbidden(first + " and c > 0.25")
                                .withForbidden("b = 0.5 or 0.6 and a between 0.2 and 0.3")));
        int banned = ((Factor.Categorical) box.domain().input(3))
                .levels()
                .indexOf(tool.levels().get(0));
        int other = 1 - banned;
        List<double[]> inside = List.of(
                new double[] {0.3333, 0.3333, 0.3333, other},
                new double[] {0.4, 0.1, 0.5, other},
                new double[] {0.35, 0.4, 0.25, banned},
                new double[] {0.2, 0.55, 0.25, other});
        List<double[]> outside = List.of(
                new double[] {0.3, 0.3, 0.3, other},
                new double[] {0.41, 0.1, 0.49, other},
                new double[] {0.34, 0.4, 0.26, banned},
                new double[] {0.2, 0.6, 0.2, other});
        assertThat(target.run(
                        model, Stream.concat(inside.stream(), outside.stream()).toList(), folder))
                .extracting(ExportTarget.Answer::inDomain)
                .containsExactly(true, true, true, true, false, false, false, false);
        if (target == ExportTarget.XLSX) {
            try (XSSFWorkbook book = ExportTarget.open(folder.resolve("model.xlsx"))) {
                assertThat(book.getCreationHelper()
                                .createFormulaEvaluator()
                                .evaluate(ExportTarget.named(book, "InDomain"))
                                .getBooleanValue())
                        .isTrue();
            }
        }
    }

    /** A method as the first release knew them. */
    private static final class Unaware implements Method {
        private final Method process = Camber.catalog().method("gaussian-process");

        @Override
        public String id() {
            return "unaware";
        }

        @Override
        public String description() {
            return "declares no capability";
        }

        @Override
        public List<Option> options() {
            return List.of();
        }

        @Override
        public Fit fit(Task task, Progress progress) {
            return process.fit(task, progress);
        }

        @Override
        public Surface read(JsonObject json, Domain domain) {
            return process.read(json, domain);
        }
    }
}
