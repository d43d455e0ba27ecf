package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.cli.CommandResult.camber;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.table.Table;
import org.camber.io.TableFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a design to a fit, the best settings and the next runs, as a user would go. */
class ClosedLoopTest {
    @TempDir
    private Path folder;

    private Path fitted(String... further) throws IOException {
        Path table = folder.resolve("runs.csv");
        Path model = folder.resolve("y.model");
        camber(
                        "design",
                        "factorial",
                        "--factor",
                        "a [mm]=0..4",
                        "--factor",
                        "b=0..2",
                        "--factor",
                        "tool==1+1,007",
                        "--levels",
                        3,
                        "--response",
                        "y",
                        "--out",
                        table)
                .succeeded();
        List<String> lines = new ArrayList<>(Files.readAllLines(table));
        for (int i = 1; i < lines.size(); i++) {
            String[] cells = lines.get(i).split(",", -1);
            lines.set(
                    i,
                    lines.get(i)
                            + (Double.parseDouble(cells[2])
                                    + 2 * Double.parseDouble(cells[3])
                                    + (cells[4].contains("007") ? 1 : 0)
                                    + 0.01 * (i % 3)));
        }
        Files.write(table, lines);
        camber(Stream.concat(Stream.of("fit", table, "--response", "y", "--quick", "--out", model), Stream.of(further))
                        .toArray())
                .succeeded();
        return model;
    }

    @Test
    void theOptimumAndItsWindowComeAsJson() throws IOException {
        JsonObject json = camber(
                        "optimize",
                        fitted(),
                        "--maximize",
                        "y",
                        "--limit",
                        "y <= 6.5",
                        "--fix",
                        "tool=007",
                        "--whole",
                        "b",
                        "--window",
                        "--json")
                .succeeded()
                .json();
        JsonObject settings = json.getAsJsonObject("settings");
        assertThat(settings.get("tool").getAsString()).isEqualTo("007");
        assertThat(settings.get("a").getAsDouble() + 2 * settings.get("b").getAsDouble())
                .isCloseTo(5.5, within(0.05));
        assertThat(json.getAsJsonObject("predicted").get("y").getAsDouble()).isCloseTo(6.5, within(1e-6));
        assertThat(json.getAsJsonArray("goals")
                        .get(1)
                        .getAsJsonObject()
                        .get("probability")
                        .getAsDouble())
                .isCloseTo(0.5, within(0.01));
        assertThat(json.getAsJsonObject("window").get("verdict").getAsString()).isEqualTo("proved");
    }

    @Test
    void anUnreachableTargetIsSaidToBeSo() throws IOException {
        CommandResult outcome =
                camber("optimize", fitted(), "--target", "y=50", "--window").succeeded();
        assertThat(outcome.out()).contains("Nearest settings", "out of reach");
        assertThat(outcome.err()).contains("out of reach", "y = 9.0", "no window");
    }

    @Test
    void aSmallPredictionOfAWideResponseKeepsItsDigits() throws IOException {
        Path table = folder.resolve("decades.csv");
        Files.writeString(
                table,
                IntStream.rangeClosed(0, 20)
                        .mapToObj(x -> x + "," + 3 * Math.pow(10, x / 2.0))
                        .collect(Collectors.joining("\n", "x,y\n", "\n")));
        Path model = folder.resolve("decades.model");
        camber("fit", table, "--response", "y", "--quick", "--out", model).succeeded();
        assertThat(camber("optimize", model, "--minimize", "y", "--fix", "x=0")
                        .succeeded()
                        .out())
                .containsPattern("y +3 +95 % of new runs: [23][.\\d]* to 3[.\\d]*\n");
    }

    @Test
    void appendedRunsCountAsPlanned() throws IOException {
        Path model = fitted();
        List<String> first = camber("suggest", model, "--runs", 3, "--append")
                .succeeded()
                .out()
                .lines()
                .toList();
        Table table = TableFiles.read(folder.resolve("runs.csv")).table();
        assertThat(table.column("y").missingCount()).isEqualTo(3);
        assertThat(table.column("run_order").text(20)).isEqualTo("21");
        assertThat(IntStream.range(18, 21).mapToObj(table.column("tool")::text)).isSubsetOf("=1+1", "007");
        CommandResult second = camber("suggest", model, "--runs", 3).succeeded();
        assertThat(second.err()).contains("3 rows of the table count as planned");
        assertThat(second.out().lines().skip(1)).hasSize(3).doesNotContainAnyElementsOf(first);
    }

    @Test
    void runsAreNotAddedToATableThatIsOpenOrCanOnlyBeRead() throws IOException {
        Path model = fitted();
        Path table = folder.resolve("runs.csv");
        Path old = Files.copy(table, folder.resolve("old.xls"));
        Files.createFile(folder.resolve("~$runs.csv"));

        camber("suggest", model, "--runs", 2, "--append").refused("Close it in Excel");
        camber("suggest", model, "--runs", 2, "--append", "--table", old).refused("can only be read", "old-2.xlsx");
        assertThat(table).hasSameBinaryContentAs(old);
    }

    @Test
    void newRunsKeepTheValueThatSelectedTheRows() throws IOException {
        Path model = fitted("--where", "b = 2");
        camber("suggest", model, "--runs", 2, "--append").succeeded();
        assertThat(TableFiles.read(folder.resolve("runs.csv"))
                        .table()
                        .column("b")
                        .text(19))
                .isEqualTo("2");
        Files.delete(folder.resolve("runs.csv"));
        assertThat(camber("suggest", model, "--runs", 2).succeeded().err()).contains("is not there");
        camber("suggest", model, "--runs", 2, "--append").refused("--table");
    }

    @Test
    void aWorkbookKeepsTextAsTextAndIsNeverReplaced() {
        Path file = folder.resolve("plan.xlsx");
        Object[] call = {
            "design",
            "factorial",
            "--factor",
            "s==A1,\"2\"",
            "--factor",
            "a=0..1",
            "--response",
            "y [HV]",
            "--out",
            file
        };
        camber(call).succeeded();
        Table table = TableFiles.read(file).table();
        assertThat(IntStream.range(0, 4).mapToObj(table.column("s")::text)).containsOnly("=A1", "2");
        assertThat(table.column("y").unit()).isEqualTo("HV");
        camber(call).refused("not replaced");
    }

    @Test
    void withoutAKindADesignIsRecommended() {
        assertThat(camber("design", "--factor", "a=0..1", "--factor", "b=0..1", "--runs", 13)
                        .succeeded()
                        .out())
                .startsWith("Recommended: Central composite, 13 runs");
        camber("design", "--factor", "a=0..1").refused("--runs");
        assertThat(camber("design", "--help").succeeded().out()).contains("box-behnken");
    }

    @Test
    void aDesignAugmentsATableThatNeedsOptions() throws IOException {
        Path made = Files.writeString(folder.resolve("made.csv"), "a;b\n0;0\n1;1\n0;1\n-9;-9\n");
        assertThat(camber(
                                "design",
                                "d-optimal",
                                "--factor=a=0..1",
                                "--factor=b=0..1",
                                "--model=interactions",
                                "--runs=1",
                                "--augment",
                                made,
                                "--last-line=4")
                        .succeeded()
                        .out())
                .isEqualTo("run_order,std_order,a,b\n1,1,1,0\n");
        camber("design", "factorial", "--factor=a=0..1", "--out", folder.resolve("made.xlsx"))
                .refused("Another table");
    }

    @Test
    void slipsInADesignAreRefusedAndHiddenTermsAreNamed() {
        camber("design", "factorial", "--factor=a=0...100").refused("Cannot read");
        camber("design", "factorial", "--factor=excluded=0..1").refused("Camber's own");
        camber("design", "i-optimal", "--factor=a=0..1", "--factor=b=0..1", "--limit=a + b between 1 and 1")
                .refused("leave one of them out");
        assertThat(camber(
                                "design",
                                "d-optimal",
                                "--factor=a=0..1",
                                "--factor=b=0..1",
                                "--factor=c=0..1",
                                "--runs=10",
                                "--blocks=3")
                        .succeeded()
                        .err())
                .contains("Use fewer blocks");
    }

    /** Synthetic: y = a on steel A, and w = a + n, less 5 on steel B. */
    private Path selected(String response, String inputs, String rows) throws IOException {
        Path table = folder.resolve("t.csv");
        if (!Files.exists(table)) {
            Files.writeString(
                    table,
                    IntStream.range(0, 24)
                            .mapToObj(i -> i % 4 + "," + i / 4 % 3 + "," + (i < 12 ? "A" : "B") + ","
                                    + (i % 4 + 0.01 * (i % 3)) + "," + (i % 4 + i / 4 % 3 - i / 12 * 5) + "\n")
                            .collect(Collectors.joining("", "a,n,steel,y,w\n", "")));
        }
        Path model = folder.resolve(response + ".model");
        camber("fit", table, "--response", response, "--inputs", inputs, "--where", rows, "--quick", "--out", model)
                .succeeded();
        return model;
    }

    @Test
    void theSearchKeepsToTheRowsThatEachModelWasFittedTo() throws IOException {
        Path y = selected("y", "a", "steel = \"A\" and n >= 1");
        Path w = selected("w", "a,n,steel", "a >= 0");
        JsonObject best = camber("optimize", y, w, "--minimize=w", "--limit=y >= 1", "--json")
                .succeeded()
                .json()
                .getAsJsonObject("settings");
        assertThat(best.get("steel").getAsString()).isEqualTo("A");
        assertThat(best.get("n").getAsDouble()).isEqualTo(1);

        camber("optimize", y, selected("w", "a,n", "steel = \"B\""), "--minimize=w")
                .refused("one at a time");
    }

    @Test
    void appendedRunsCountAsPlannedAndStateNoRoles() throws IOException {
        Path y = selected("y", "a", "steel = \"A\" and n >= 1");
        JsonObject first = camber("suggest", y, "--runs=2", "--append", "--json")
                .succeeded()
                .json();
        JsonObject second =
                camber("suggest", y, "--runs=2", "--json").succeeded().json();
        assertThat(second.get("planned").getAsInt()).isEqualTo(2);
        assertThat(second.getAsJsonArray("runs")).hasSize(2).doesNotContainAnyElementsOf(first.getAsJsonArray("runs"));
        assertThat(folder.resolve("t.columns")).doesNotExist();
    }

    @Test
    void aPlotShowsTheWindowAndReplacesNoTable() throws IOException {
        Path w = selected("w", "a,n,steel", "a >= 0");
        Path picture = folder.resolve("w.svg");
        camber("plot", w, "--kind=contour", "--x=a", "--y=n", "--limit=w <= -2", "--out", picture)
                .succeeded();
        assertThat(picture).content().contains("proved window", "steel = B");

        camber("plot", w, "--out", folder.resolve("t.csv")).refused("may hold your work");
        camber("plot", w, "--out", folder.resolve("numbers.csv")).succeeded();
        camber("plot", w, "--at=a=1,n=2", "--out", folder.resolve("numbers.csv"))
                .succeeded();
    }

    @Test
    void aSavedModelIsReportedUntilItsTableChanges() throws IOException {
        Path w = selected("w", "a,n,steel", "a >= 0");
        Path report = folder.resolve("r.html");
        assertThat(camber("report", folder, "--quick", "--out", report)
                        .succeeded()
                        .err())
                .isEmpty();
        assertThat(report).content().contains("Error on new runs", "t.csv");
        assertThat(camber("optimize", w, "--minimize=w", "--fix=a=1,steel=A")
                        .succeeded()
                        .err())
                .doesNotContain("stale");

        Files.writeString(folder.resolve("t.csv"), "1,1,A,1,7\n", StandardOpenOption.APPEND);
        assertThat(camber("report", folder, "--quick", "--out", report)
                        .succeeded()
                        .err())
                .contains("stale");
        assertThat(camber("optimize", w, "--minimize=w").succeeded().err()).contains("stale");
    }

    @Test
    void aliasedTermsAreNotForgottenAfterTheFit() throws IOException {
        Path table = Files.writeString(
                folder.resolve("f.csv"), "a,b,y\n-1,-1,1\n1,-1,2\n-1,1,3\n1,1,5\n0,0,4\n0,0,4.1\n0,0,3.9\n");
        Path model = folder.resolve("f.model");
        camber("fit", table, "--response=y", "--method=polynomial", "--degree=2", "--quick", "--out", model)
                .succeeded();
        assertThat(camber("predict", model, table).succeeded().err()).contains("curvature in y", "a or b");
        assertThat(camber("optimize", model, "--maximize=y").succeeded().err()).contains("curvature in y", "a or b");
    }

    @Test
    void aPolynomialWithMoreTermsThanTheRunsDetermineIsNotTrustedBetweenThem() throws IOException {
        // Where b = 2a + c, no two terms are alike, and yet a plane is not determined.
        Path table = Files.writeString(
                folder.resolve("g.csv"),
                "a,b,c,y\n0,0,0,1\n1,2,0,2\n0,3,3,4\n2,5,1,5\n1,4,2,3\n3,7,1,4\n2,7,3,7\n3,6,0,2\n");
        Path model = folder.resolve("g.model");
        camber("fit", table, "--response=y", "--method=polynomial", "--degree=1", "--quick", "--out", model)
                .succeeded();
        assertThat(camber("predict", model, table).succeeded().err()).contains("cannot tell some terms");
        assertThat(camber("optimize", model, "--maximize=y").succeeded().err()).contains("cannot tell some terms");
        assertThat(camber("suggest", model, "--runs=1").succeeded().err()).contains("cannot tell some terms");
    }

    @Test
    void onATargetTheRoomInsideALimitDecides() throws IOException {
        Path y = selected("y", "a", "a >= 0");
        Path w = selected("w", "a,n", "steel = \"A\"");
        JsonObject best = camber("optimize", y, w, "--target=y=2 within 0.5", "--limit=w <= 3.2", "--json")
                .succeeded()
                .json();
        assertThat(best.getAsJsonObject("predicted").get("y").getAsDouble()).isCloseTo(2, within(0.01));
        assertThat(best.getAsJsonObject("settings").get("n").getAsDouble()).isCloseTo(0, within(0.05));
    }

    @Test
    void theReportAnswersTheGoalsOfEachProcess() throws IOException {
        selected("w", "a,n,steel", "a >= 0");
        Path other = Files.writeString(folder.resolve("other.csv"), "x,z\n1,2\n2,4.1\n3,5.9\n4,8\n");
        camber("fit", other, "--response=z", "--increasing=x", "--quick", "--out", folder.resolve("a.model"))
                .succeeded();
        Files.writeString(folder.resolve("best.goals"), "minimize w\nlimit w <= -2\n");
        Files.writeString(folder.resolve("other.goals"), "maximize w\n");
        Path report = folder.resolve("r.html");
        camber("report", folder, "--quick", "--out", report).succeeded();
        assertThat(report)
                .content()
                .containsPattern(
                        "(?s)The goals in best.goals.*?limit w &lt;= -2.*?>met<.*?>steel<.*?>B<.*?>-5<.*?It is proved")
                .containsPattern("(?s)The goals in other.goals.*?know no 'w'");
    }
}
