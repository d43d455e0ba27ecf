package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.cli.CommandResult.camber;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.model.Listing;
import org.camber.core.model.Model;
import org.camber.io.ModelFiles;
import org.camber.project.Camber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Short and long equations on the command line. */
class ShortFormulaCommandTest {
    @TempDir
    Path folder;

    /** Box and Cox (1964) give the exponents 4.95, -5.65 and -3.50. */
    @Test
    void woolIsAPowerLawThatIsSavedAndExportedAsItIsPrinted() throws Exception {
        Path file = folder.resolve("wool.model");
        String out = camber(
                        "fit",
                        CommandResult.shared("real/wool_fatigue.csv"),
                        "--response",
                        "cycles",
                        "--increasing",
                        "len",
                        "--decreasing",
                        "amp,load",
                        "--short",
                        "--quick",
                        "--out",
                        file)
                .succeeded()
                .out();
        assertThat(out).contains("proved  cycles decreases with load", "short formula", "full model");
        Matcher law = Pattern.compile("cycles = (\\S+) \\* len\\^(\\S+) \\* amp\\^(\\S+) \\* load\\^(\\S+)\n")
                .matcher(out);
        assertThat(law.find()).as(out).isTrue();
        double[] written = IntStream.rangeClosed(1, 4)
                .mapToDouble(group -> Double.parseDouble(law.group(group)))
                .toArray();
        assertThat(Arrays.copyOfRange(written, 1, 4)).containsExactly(new double[] {4.95, -5.65, -3.5}, within(0.06));

        Model model = ModelFiles.open(file, Camber.catalog());
        assertThat(model.surface().equation()).contains(law.group().strip());
        assertThat(model.surface().listings()).extracting(Listing::id).containsExactly("short");
        double expected = written[0] * Math.pow(280, written[1]) * Math.pow(9, written[2]) * Math.pow(42, written[3]);
        assertThat(ExportTarget.PYTHON
                        .run(model, List.of(new double[] {280, 9, 42}), folder)
                        .get(0)
                        .value())
                .isCloseTo(expected, within(1e-8));
    }

    @Test
    void aLongEquationIsPrintedOnlyOnRequest() throws Exception {
        Path table = Files.writeString(
                folder.resolve("runs.csv"),
                IntStream.range(0, 36)
                        .mapToObj(i -> i / 6 + "," + i % 6 + "," + Math.sin(i / 6 * 0.5 + i % 6 * 0.3))
                        .collect(Collectors.joining("\n", "a,b,y\n", "\n")));
        Function<String, String> fit =
                flag -> camber("fit", table, "--response", "y", "--method", "siamor", "--degree", 5, flag)
                        .succeeded()
                        .out();
        assertThat(fit.apply("--quick"))
                .contains("It has 21 terms: --equation prints it, and --short")
                .doesNotContain("y = ");
        assertThat(fit.apply("--equation")).contains("y = ").doesNotContain("--short");
        assertThat(fit.apply("--json")).contains("\"equation\":\"y = ");
    }
}
