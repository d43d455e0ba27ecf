package org.camber.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of .ci/run around a stand-in for the build, which only writes a test report. */
@DisabledOnOs(OS.WINDOWS)
class CiScriptTest {
    private static final String REPORTS = "bundles/a/target/surefire-reports";
    private static final String PASSED = "<testsuite skipped=\"0\"><testcase name=\"nist\"/></testsuite>";
    private static final String SKIPPED =
            "<testsuite skipped=\"1\"><testcase name=\"nist\"><skipped message=\"no data\"/></testcase></testsuite>";

    @TempDir
    private Path folder;

    private Path checkout;

    @BeforeEach
    void copyTheScript() throws IOException {
        checkout = folder.resolve("checkout");
        Files.createDirectories(checkout.resolve(REPORTS));
        Files.createDirectories(folder.resolve("shared"));
        Files.copy(
                Bundle.ROOT.resolve(".ci/run"),
                Files.createDirectories(checkout.resolve(".ci")).resolve("run"));
    }

    private int run(String report, int buildStatus) throws IOException, InterruptedException {
        Path build = checkout.resolve("build");
        Files.writeString(
                build, "#!/bin/sh\necho '" + report + "' >" + REPORTS + "/TEST-NistTest.xml\nexit " + buildStatus);
        assertThat(build.toFile().setExecutable(true)).isTrue();
        return new ProcessBuilder("sh", checkout.resolve(".ci/run").toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start()
                .waitFor();
    }

    @Test
    void failsOnASkippedTestAndNamesIt() throws IOException, InterruptedException {
        assertThat(run(SKIPPED, 0)).isEqualTo(1);
        assertThat(folder.resolve("output")).content().contains("NistTest");
    }

    @Test
    void allowsASkippedTestWithoutTheSharedFolder() throws IOException, InterruptedException {
        Files.delete(folder.resolve("shared"));
        assertThat(run(SKIPPED, 0)).isZero();
    }

    @Test
    void ignoresTheReportsOfEarlierBuilds() throws IOException, InterruptedException {
        Files.writeString(checkout.resolve(REPORTS).resolve("TEST-GoneTest.xml"), SKIPPED);
        assertThat(run(PASSED, 0)).isZero();
    }

    @Test
    void failsWithTheBuild() throws IOException, InterruptedException {
        assertThat(run(PASSED, 3)).isEqualTo(3);
    }
}
