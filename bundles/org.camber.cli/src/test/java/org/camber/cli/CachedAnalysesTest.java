package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.fit.AnalysisCache;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Method;
import org.camber.core.model.Model;
import org.camber.io.ModelFiles;
import org.camber.io.TableFiles;
import org.camber.io.shared.cache.FolderCache;
import org.camber.project.Camber;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What one command has worked out, no later one works out again; and the cache never changes an answer. */
class CachedAnalysesTest {

    private static final long ROOM = 1 << 20;

    @TempDir
    Path project;

    @TempDir
    Path cache;

    private final List<String> calls = Collections.synchronizedList(new ArrayList<>());
    private String code = "first build";
    private Path model;

    /** Synthetic runs with replicates and a bad run, which dispute one of three rules. */
    @BeforeEach
    void writeProject() throws IOException {
        Random noise = new Random(3);
        StringBuilder table = new StringBuilder("a,b,y\n");
        for (int run = 0; run < 32; run++) {
            int a = run % 4;
            int b = run / 4 % 4;
            table.append(a + "," + b + "," + (10 + 5 * a - 0.5 * b + 0.05 * noise.nextGaussian() + (run == 5 ? 2 : 0))
                    + "\n");
        }
        Files.writeString(project.resolve("runs.csv"), table);
        Files.writeString(project.resolve("y.rules"), "y increases with a\ny increases with b\ny >= 0\n");
        Files.writeString(
                project.resolve("y.fit"),
                "table: runs.csv\nresponse: y\nrules: y.rules\nmethod: siamor\noptions: degree = 2\n");
        model = project.resolve("y.model");
        CommandResult.camber("refit", project).succeeded();
    }

    /** Camber's methods, which tell of each fit and each search for disputes. */
    private Catalog catalog() {
        List<Method> counted = Camber.catalog().methods().stream()
                .map(method -> (Method) Proxy.newProxyInstance(
                        Method.class.getClassLoader(), new Class<?>[] {Method.class}, (proxy, called, arguments) -> {
                            if (List.of("fit", "disputes").contains(called.getName())) {
                                calls.add(called.getName());
                            }
                            return called.invoke(method, arguments);
                        }))
                .toList();
        return Catalog.of(counted).withCache(new FolderCache(cache, ROOM, () -> Optional.of(code)));
    }

    private String run(Object... arguments) {
        calls.clear();
        return CommandResult.camberWith(this::catalog, arguments).succeeded().out();
    }

    private Diagnostics diagnose(Catalog catalog) {
        calls.clear();
        Model opened = ModelFiles.open(model, catalog);
        Fitter fitter = new Fitter(catalog);
        return fitter.diagnose(
                opened,
                fitter.task(
                        opened,
                        () -> TableFiles.read(project.resolve("runs.csv")).table()),
                Progress.NONE);
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> files = Files.list(cache)) {
            return files.sorted().toList();
        }
    }

    @Test
    void diagnosticsComeBackWhole() {
        Diagnostics fresh = diagnose(Camber.catalog());
        assertThat(fresh.disputes()).isNotEmpty();
        assertThat(fresh.withoutSuspects()).isPresent();
        assertThat(fresh.lackOfFit()).isPresent();

        diagnose(catalog());
        assertThat(calls).contains("fit", "disputes");
        assertThat(diagnose(catalog())).isEqualTo(fresh);
        assertThat(calls).isEmpty();
    }

    @Test
    void explainRepeatsNothingOfFitOrOfItself() {
        run(
                "fit",
                project.resolve("runs.csv"),
                "--response",
                "y",
                "--rules",
                project.resolve("y.rules"),
                "--method",
                "siamor",
                "--degree",
                2,
                "--out",
                model);
        diagnose(catalog());
        assertThat(calls).isEmpty();

        String fresh = CommandResult.camber("explain", model, "--json").out();
        assertThat(run("explain", model, "--json")).isEqualTo(fresh);
        assertThat(calls).contains("fit").doesNotContain("disputes");
        assertThat(run("explain", model, "--json")).isEqualTo(fresh);
        assertThat(calls).isEmpty();
    }

    @Test
    void theSecondReportIsTheSameWithoutARefit(@TempDir Path out) throws IOException {
        run("report", project, "--out", out.resolve("first.html"));
        assertThat(calls).isNotEmpty();
        run("report", project, "--out", out.resolve("second.html"));

        assertThat(calls).isEmpty();
        assertThat(out.resolve("second.html")).hasSameBinaryContentAs(out.resolve("first.html"));
        assertThat(project.toFile().list()).containsExactlyInAnyOrder("runs.csv", "y.rules", "y.fit", "y.model");
    }

    @Test
    void aColumnThatNoModelUsesIsChartedAnew(@TempDir Path out) throws IOException {
        List<String> lines = Files.readAllLines(project.resolve("runs.csv"));
        Files.writeString(project.resolve("runs.columns"), "inputs: a, b\nresponses: y, z\n");
        for (int period : List.of(3, 5)) {
            Files.write(
                    project.resolve("runs.csv"),
                    IntStream.range(0, lines.size())
                            .mapToObj(line -> lines.get(line) + "," + (line == 0 ? "z" : line % period))
                            .toList());
            CommandResult.camber("refit", project).succeeded();
            run("report", project, "--quick", "--out", out.resolve("kept.html"));
        }
        CommandResult.camber("report", project, "--quick", "--out", out.resolve("fresh.html"))
                .succeeded();

        assertThat(out.resolve("kept.html"))
                .hasSameBinaryContentAs(out.resolve("fresh.html"))
                .content()
                .doesNotContain("is stale");
    }

    @Test
    void noVerdictIsKept() throws IOException {
        assertThat(run("explain", model, "--json")).contains("proved");

        assertThat(entries())
                .isNotEmpty()
                .allSatisfy(file -> assertThat(file).content().doesNotContainIgnoringCase("proved"));
    }

    @Test
    void otherCodeOrOtherRunsAreAnalysedAnew() throws IOException {
        Diagnostics before = diagnose(catalog());
        code = "corrected build";
        diagnose(catalog());
        assertThat(calls).contains("fit", "disputes");

        Files.writeString(project.resolve("runs.csv"), "1,2,14\n", StandardOpenOption.APPEND);
        CommandResult.camber("refit", project).succeeded();
        assertThat(diagnose(catalog())).isNotEqualTo(before).isEqualTo(diagnose(Camber.catalog()));
    }

    @Test
    void damagedAndMisplacedEntriesAreWorkedOutAgain() throws IOException {
        Diagnostics fresh = diagnose(catalog());
        List<UnaryOperator<String>> damages = List.of(
                text -> "",
                text -> text.substring(0, text.length() - 1),
                text -> text.replace("\"rmse\":", "\"rmse\":-"));
        for (UnaryOperator<String> damage : damages) {
            for (Path file : entries()) {
                Files.writeString(file, damage.apply(Files.readString(file)));
            }
            assertThat(diagnose(catalog())).isEqualTo(fresh);
            assertThat(calls).contains("fit");
        }
        AnalysisCache.Entries kept =
                catalog().cache().of(ModelFiles.open(model, Camber.catalog())).orElseThrow();
        Path foreign = entries().get(0);
        List<Path> before = entries();
        kept.write("name", "text");
        Path own = entries().stream()
                .filter(file -> !before.contains(file))
                .findFirst()
                .orElseThrow();
        assertThat(kept.read("name")).hasValue("text");
        Files.copy(foreign, own, StandardCopyOption.REPLACE_EXISTING);
        assertThat(kept.read("name")).isEmpty();
    }

    @Test
    void aFolderThatCannotBeMadeIsNoError() {
        cache = project.resolve("runs.csv").resolve("cache");

        assertThat(diagnose(catalog())).isEqualTo(diagnose(Camber.catalog()));
    }

    @Test
    void itKeepsWithinItsRoomAndDeletesOnlyItsOwnFiles() throws IOException {
        Path other = Files.writeString(cache.resolve("notes.txt"), "mine");
        Files.setLastModifiedTime(other, FileTime.fromMillis(0));
        AnalysisCache.Entries kept =
                catalog().cache().of(ModelFiles.open(model, Camber.catalog())).orElseThrow();
        kept.write("old", "x".repeat(50_000));
        for (Path file : entries()) {
            Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        }
        for (int entry = 0; entry < 60; entry++) {
            kept.write("entry " + entry, "x".repeat(50_000));
        }

        assertThat(entries().stream().mapToLong(file -> file.toFile().length()).sum())
                .isBetween(ROOM / 2, ROOM);
        assertThat(kept.read("old")).isEmpty();
        assertThat(other).exists();
    }
}
