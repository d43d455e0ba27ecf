package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.cli.CommandResult.camber;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Censoring;
import org.camber.core.model.Experiment;
import org.camber.core.model.FailedRun;
import org.camber.core.model.Model;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.text.Names;
import org.camber.io.ModelFiles;
import org.camber.io.shared.files.FileKind;
import org.camber.project.Camber;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.ResultStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How counts, trials, weights, limits and failures get from a table into a model, on small synthetic tables. */
class ResponseColumnsTest {
    private static final String TRIALS = "x,n,y/1,10,1/2,20,6/3,10,5/4,40,28/5,10,9";
    private static final String LIFE = "x,y,failed/1,900,0/2,900,0/3,610,1/4,350,1/5,260,1/6,120,1";

    @TempDir
    private Path folder;

    private Path table() {
        return folder.resolve("runs.csv");
    }

    private Path file() {
        return folder.resolve("y.model");
    }

    /** Fits y to a table whose lines are parted by slashes. */
    private CommandResult fit(String rows, String options) throws IOException {
        Files.writeString(table(), rows.replace('/', '\n') + "\n");
        return camber(Stream.concat(
                        Stream.of("fit", table(), "--response", "y", "--quick", "--out", file()),
                        Stream.of(options.split(" ", -1)).filter(word -> !word.isEmpty()))
                .toArray());
    }

    private Model model() {
        return ModelFiles.open(file(), Camber.catalog());
    }

    private Runs runs() {
        return model().training().runs().orElseThrow();
    }

    private <T> List<T> each(BiFunction<Runs, Integer, T> value) {
        Runs runs = runs();
        return IntStream.range(0, runs.size())
                .mapToObj(run -> value.apply(runs, run))
                .toList();
    }

    @Test
    void successesBecomeSharesWithTheirTrialsAsWeights() throws IOException {
        fit(TRIALS, "--trials n").succeeded();
        assertThat(runs().kind()).isEqualTo(ResponseKind.PROPORTION);
        assertThat(each(Runs::response)).containsExactly(0.1, 0.3, 0.5, 0.7, 0.9);
        assertThat(each(Runs::weight)).containsExactly(10.0, 20.0, 10.0, 40.0, 10.0);
        assertThat(Names.of(model().domain().inputs())).containsExactly("x");
        assertThat(model().domain().response().range()).isEqualTo(new Interval(0.1, 0.9));
        assertThat(model().recipe().experiment()).isEqualTo(Experiment.UNSTATED.withTrials("n"));
        assertThat(Files.readString(file())).containsPattern("\"version\": ?2");
        fit("x,y/1,2/2,5/3,15", "--trials 20").succeeded();
        assertThat(each(Runs::response)).containsExactly(0.1, 0.25, 0.75);
    }

    @Test
    void aWeightedFitPredictsTheWeightedMean() throws IOException {
        fit("x,k,y/0,3,10/0,1,14/1,1,20/1,4,25", "--weights k --terms linear").succeeded();
        assertThat(model().predict(0)).isCloseTo(11, within(1e-9));
        assertThat(model().predict(1)).isCloseTo(24, within(1e-9));
    }

    @Test
    void limitsAndFailuresAreKeptAndWidenTheDomain() throws IOException {
        fit("x;y/6;gebrochen/1;≤0,5/2;1,25/3;2,5/4;3,5/5;> 4/7;tbd", "").succeeded();
        assertThat(each(Runs::response)).containsExactly(0.5, 1.25, 2.5, 3.5, 4.0);
        assertThat(each(Runs::censoring))
                .containsExactly(Censoring.BELOW, Censoring.NONE, Censoring.NONE, Censoring.NONE, Censoring.ABOVE);
        assertThat(runs().failures()).containsExactly(FailedRun.of(new double[] {6}, 2));
        assertThat(model().domain().input(0).range()).isEqualTo(new Interval(1, 6));
        assertThat(model().domain().response().range()).isEqualTo(new Interval(0.5, 4));

        Runs picked = runs().withWeights(new double[] {1, 2, 3, 4, 5})
                .select(new int[] {4, 1})
                .sorted();
        assertThat(List.of(picked.weight(1), picked.censoring(1), picked.failures()))
                .isEqualTo(List.of(5.0, Censoring.ABOVE, runs().failures()));
    }

    @ParameterizedTest
    @CsvSource({
        "failed,0,1",
        "censored,1,0",
        "status,suspended,failed",
        "status,S,F",
        "failed,no,yes",
        "censored,yes,no"
    })
    void anEventColumnMarksTheRunsThatWereStopped(String name, String stopped, String ended) throws IOException {
        String rows = LIFE.replace("failed", name)
                .replaceAll(",0(?=/)", ",@")
                .replaceAll(",1(?=/|$)", "," + ended)
                .replace("@", stopped);
        assertThat(fit(rows, "--event " + name).succeeded().out()).contains("2 of 6 runs");
        assertThat(each(Runs::censoring).subList(1, 3)).containsExactly(Censoring.ABOVE, Censoring.NONE);
    }

    @ParameterizedTest
    @CsvSource({"pass,fail", "OK,NOK", "yes,no", "i.O.,n.i.O.", "1,0", "ok,broken"})
    void passOrFailIsAProportionOfOneTrial(String pass, String fail) throws IOException {
        fit("x,y/1,@/2,@/3,$/4,@/5,$/6,$".replace("$", pass).replace("@", fail), "")
                .succeeded();
        assertThat(runs().kind()).isEqualTo(ResponseKind.PROPORTION);
        assertThat(each(Runs::response)).containsExactly(0.0, 0.0, 1.0, 0.0, 1.0, 1.0);
        assertThat(runs().failures()).isEmpty();
    }

    @Test
    void zeroAndOneAreMeasurementsOnRequestOrWithAWarning() throws IOException {
        String rows = "x,y/1,0/2,0/3,1/4,0/5,1/6,1";
        fit(rows, "--trials none").succeeded();
        assertThat(runs().kind()).isEqualTo(ResponseKind.MEASUREMENT);
        assertThat(fit(rows, "--method rearrangement --increasing x")
                        .succeeded()
                        .err())
                .contains("takes 0 and 1 for measurements", "auto");
        assertThat(runs().kind()).isEqualTo(ResponseKind.MEASUREMENT);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,n,y/1,10,1/2,10,11/3,10,5 | --trials n | Line 3: y is 11, but there cannot be more successes",
                "x,n,y/1,10,1/2,10,0.5/3,10,5 | --trials n | Line 3: y is 0.5",
                "x,n,y/1,10,1/2,0,0/3,10,5 | --trials n | Line 3: n is 0",
                "x,n,y/1,10,1/2,ten,2/3,10,5 | --trials n | Line 3: n is ten",
                "x,n,y/1,10,1/2,20,2/3,30,3 | --trials n | constant, a share of 0.1",
                "x,n,y [%]/1,200,10/2,200,20 | --trials n | y is in %",
                "x,y/1,1/2,2 | --trials 2.5 | whole number",
                "x,y/1,1/2,-2/3,5 | --counts | Line 3: y is -2",
                "x,y/1,1/2,2/3,5.5 | --counts | Line 4: y is 5.5",
                "x,y/1,0/2,0/3,0 | --counts | constant, 0",
                "x,y/1,1/2,2/3,>300 | --counts | Line 4: y is >300, but a count must be exact",
                "x,n,y/1,1,1.5/2,0,2/3,1,5 | --weights n | Line 3: n is 0, but a weight",
                "x,n,y/1,1,1.5/2,2,2/3,-1,5 | --weights n | Line 4: n is -1",
                "x,n,y/1,,1.5/2,,2/3,1,5 | --weights n | where n is blank",
                "x,y/1,<1/2,<1/3,<2 | --inputs x | Every run gives only a limit for y, as in line 2",
                "x,y,e/1,5,0/2,6,0 | --event e | Every run gives only a limit",
                "x,y,e/1,5,1/2,6,2 | --event e | Line 3: e is 2",
                "x,y,e/1,5,1/2,>6,1 | --event e | Line 3: y is >6, but e is 1",
                "x,y/1,failed/2,broken/3,failed | --inputs x | Every run failed",
                "x,y/1,failed/2,3/3,failed | --inputs x | Every run but one failed",
                "x,y/1,pass/2,pass | --inputs x | constant, pass",
                "x,y/1,<LOD/2,<LOD/3,4 | --inputs x | Write '<LOD' with its number",
                "x,y/<5,1/<5,2/5,3/>5,4/>5,6 | --inputs x | The input x is only a limit",
                TRIALS + " | --trials n --counts | leave out --counts",
                TRIALS + " | --trials n --weights n | leave out --weights",
                TRIALS + " | --trials n --inputs x,n | Give it one role",
                TRIALS + " | --trials n --block n | Give it one role",
                TRIALS + " | --trials y | Give it one role",
                TRIALS + " | --trials m | no column",
                TRIALS + " | --trials n --trials 20 | given twice",
                TRIALS + " | --trials x=n | --response does not name",
                TRIALS + " | --trials n --scale log | logit",
                TRIALS + " | --trials n --method gaussian-process | cannot fit y as a share of trials. Fit with auto",
                TRIALS + " | --weights n --method rearrangement | cannot weight the values of y. Fit with auto",
                LIFE + " | --event failed --counts | leave out --event",
                "x,y/1,<1/2,2/3,3 | --method gaussian-process | only limits. Fit with auto"
            })
    void refusesWithTheLineAndTheCause(String rows, String options, String cause) throws IOException {
        fit(rows, options).refused(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,n,y/1,10,1/2,,6/3,10,5/4,10,9 | --trials n | no value for n: line 3",
                "x,y/1,<LOD/2,2/3,3.5/4,4 | --inputs x | Left out line 2, where y is '<LOD'",
                "x,y/<1,1/2,2/3,3.5/4,4 | --inputs x | The input x is only a limit, such as <1, in line 2",
                "x,t,y/1,A,1/2,A,2/3,B,3.5/4,C,failed | --inputs x,t | Every run failed in which t is C"
            })
    void leavesOutARunWithAWarning(String rows, String options, String warning) throws IOException {
        assertThat(fit(rows, options).succeeded().err()).contains(warning);
        assertThat(runs().size()).isEqualTo(3);
        assertThat(runs().failures()).isEmpty();
    }

    @Test
    void suggestsAKindWhereTheTableLooksLikeIt() throws IOException {
        assertThat(fit(TRIALS, "").succeeded().out()).contains("Not used (trials or weights): n.", "give --trials n.");
        assertThat(model().notes()).anyMatch(note -> note.endsWith("set the column of trials to n."));
        assertThat(fit("x,weight,y/1,40,1.5/2,1,0.2/3,40,3.5/4,1,5.1/5,40,5.4", "")
                        .succeeded()
                        .out())
                .contains("give --weights weight.");
        assertThat(fit("x,y/1,0/2,0/3,1/4,0/5,2/6,3/7,6/8,14", "").succeeded().out())
                .contains("give --counts.");
        assertThat(fit(LIFE, "--inputs x").succeeded().err()).contains("give --event failed.");
        fit(LIFE, "").refused("give --event failed. If not, name the inputs");
        assertThat(fit(TRIALS, "--trials none").succeeded().out()).doesNotContain("looks like");
        assertThat(fit(TRIALS, "--inputs x,n").succeeded().out()).doesNotContain("looks like");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "temp,y/100,3/100,5/150,9/150,8/200,14/200,12/250,17/250,19",
                "x,weight,y/1,10,1.5/2,20,0.2/1,20,3.5/2,10,5.1",
                "x,n [rpm],y/1,100,15/2,200,22/1,200,35/2,100,51",
                "x,n,y/1,1000,1.5/2,2000,2.2/1,2000,3.5/2,1000,5.1"
            })
    void suggestsNothingForPlainData(String rows) throws IOException {
        assertThat(fit(rows, "").succeeded().out()).doesNotContain("looks like");
    }

    @Test
    void eachResponseHasItsOwnKindAndTakesNoneOfTheOthersColumns() throws IOException {
        Files.writeString(table(), "x,lot size,y,pores\n1,10,1,0\n2,20,6,2\n3,10,5,1\n4,40,28,7\n5,10,9,9\n");
        Path models = folder.resolve("models");
        camber(
                        "fit",
                        table(),
                        "--response",
                        "y,pores",
                        "--trials",
                        "y=lot size",
                        "--counts-in",
                        "pores",
                        "--quick",
                        "--out",
                        models)
                .succeeded();
        Files.writeString(folder.resolve("runs.columns"), "trials: Y = Lot Size\ncounts: pores\n");
        Files.writeString(folder.resolve("pores.fit"), "table: runs.csv\nresponse: pores\n");
        Files.writeString(folder.resolve("y.fit"), "table: runs.csv\nresponse: y\n");
        camber("refit", folder).succeeded();
        assertThat(camber("refit", folder).out().lines().filter(line -> line.startsWith("current")))
                .hasSize(2);
        for (Path place : List.of(models, folder)) {
            Map.of("y", ResponseKind.PROPORTION, "pores", ResponseKind.COUNT).forEach((name, kind) -> {
                Model model = ModelFiles.open(place.resolve(name + ".model"), Camber.catalog());
                assertThat(model.training().runs().orElseThrow().kind()).isEqualTo(kind);
                assertThat(Names.of(model.domain().inputs())).containsExactly("x");
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"<1,1", "<1,>1", "failed,tbd", "'6,1,','7,1,'", "'2,3,','2,4,'"})
    void aChangeOfALimitAFailureOrAWeightMakesTheModelStale(String before, String after) throws IOException {
        fit("x,k,y/1,1,<1/2,3,2.2/3,1,2.9/4,2,4.1/6,1,failed", "--weights k --increasing x")
                .succeeded();
        assertThat(camber("check", file()).err()).doesNotContain("stale");
        Files.writeString(table(), Files.readString(table()).replace(before, after));
        assertThat(camber("check", file()).err()).contains("stale");
    }

    @Test
    void appendedRunsLeaveLimitsFailuresAndKeysAsTheyWere() throws IOException {
        Path columns = Files.writeString(folder.resolve("runs.columns"), "weights: y = k\n");
        fit("x;k;y/1;1;<1,125/2;3;2,2/3;1;2,9/4;2;4,1/6;1;failed", "--increasing x")
                .succeeded();
        JsonObject next = camber("suggest", file(), "--runs", 2, "--append", "--json")
                .succeeded()
                .json();
        assertThat(next.get("planned").getAsInt()).isZero();
        assertThat(Files.readString(table()))
                .startsWith("x,k,y\n1,1,<1.125\n")
                .contains("\n6,1,failed\n")
                .hasLineCount(8);
        assertThat(Files.readString(columns)).contains("version: 2", "weights: y = k");
        assertThat(camber("check", file()).err()).doesNotContain("stale");
    }

    @Test
    void modelsOfTheFirstReleaseStayCurrentAndAreToldWhatTheyLack() {
        Path saved = CommandResult.file("bundles/org.camber.cli/src/test/resources/first-release-limits");
        Project project = new Project(saved, Camber.catalog());
        assertThat(project.files(FileKind.RECIPE))
                .extracting(recipe -> project.status(recipe, Progress.NONE).state())
                .hasSize(3)
                .containsOnly(ResultStatus.State.CURRENT);
        assertThat(camber("check", saved.resolve("residue.model")).succeeded().err())
                .contains("only a limit for residue and the runs that failed")
                .doesNotContain("stale");
        assertThat(camber("check", saved.resolve("sealed.model")).succeeded().err())
                .contains("sealed is pass or fail");
    }

    @Test
    void aRefusalNamesOnlyThePlainestWay() throws IOException {
        fit(TRIALS, "--trials n --method ridge --terms linear").refused("trials. Fit with polynomial.");
        fit(TRIALS, "--trials n --method siamor --terms linear --increasing x")
                .refused("trials. Fit with auto or constrained-gp, without the option terms.");
    }

    /** The one run that tells anything is in every fit, and errors on the others alone would flatter the model. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x,y/1,0/2,0/3,0/4,0/5,0/6,3 | --counts", "x,y/1,<1/2,<1/3,<2/4,<1/5,<1/6,3 | --inputs=x"})
    void aSingleTellingRunAllowsNoCrossValidation(String rows, String option) throws IOException {
        Files.writeString(table(), rows.replace('/', '\n') + "\n");
        CommandResult result = camber("fit", table(), "--response", "y", option).succeeded();
        assertThat(result.out()).doesNotContain("Cross-validated", "Infinity", "NaN");
        assertThat(result.err()).contains("cannot be cross-validated");
    }

    @Test
    void aSingleTrialIsAPassOrAFailAndNothingBetween() throws IOException {
        String rows = IntStream.range(0, 40)
                .mapToObj(i -> "/" + i + "," + (i < 20 ? "fail" : "pass"))
                .reduce("x,y", String::concat);
        fit(rows, "").succeeded();
        assertThat(camber("optimize", file(), "--maximize", "y").succeeded().out())
                .containsPattern("95 % of new runs: [01] to 1\n");
    }

    @Test
    void aGoalThatTakesAShareForAPercentageIsPointedOut() throws IOException {
        fit(TRIALS, "--trials n").succeeded();
        assertThat(camber("optimize", file(), "--limit", "y <= 5").succeeded().err())
                .contains("'limit y <= 5'", "y is a share from 0 to 1");
        assertThat(camber("optimize", file(), "--limit", "y between 0.5 and 1")
                        .succeeded()
                        .err())
                .doesNotContain("is a share");
    }

    @Test
    void aBoundIsHeldAgainstWhatAShareOrCountCanBe() throws IOException {
        fit(TRIALS, "--trials n --rule y>=90").refused("No model can obey", "y is a share from 0 to 1");
        fit(TRIALS, "--counts --inputs x --rule y<=-1").refused("No model can obey", "y is a count");
        assertThat(fit(TRIALS, "--trials n --rule y<=5").succeeded().err()).contains("names a value above 1");
        assertThat(fit(TRIALS, "--trials n --rule y<=1").succeeded().err()).doesNotContain("above 1");
    }

    @Test
    void successesAndTrialsInOneCellAreToldWhereToGo() throws IOException {
        fit("x,y/1,3 of 20/2,9 of 20/3,18 of 20", "").refused("Line 2: y is '3 of 20'", "--trials");
    }

    @Test
    void aBoundOnAnAsymptoteIsNoNumericalFailure() throws IOException {
        fit(TRIALS, "--trials n --rule y>=1").refused("can come near 1 but never reach it", "a little below");
        fit(TRIALS, "--counts --inputs x --rule y<=0").refused("can come near 0 but never reach it");
        fit(TRIALS, "--scale log --inputs x --rule y<=0").refused("can come near 0 but never reach it");
    }
}
