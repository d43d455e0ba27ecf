package org.camber.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.camber.core.model.Listing;
import org.camber.core.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The certified values of NIST's Statistical Reference Datasets for linear regression. */
class NistTest {
    private static final int HEADER_LINES = 60;

    @ParameterizedTest
    @CsvSource({
        "Filip, 10, 11",
        "Longley, 1, 11",
        "Norris, 1, 11",
        "Pontius, 2, 11",
        "Wampler3, 5, 7",
        "Wampler4, 5, 7",
        "Wampler5, 5, 5"
    })
    void agreesToSoManyDigits(String name, int degree, int digits) throws IOException {
        Path file = Path.of(System.getProperty("camber.root"), "../shared/data/nist", name + ".dat");
        assumeTrue(Files.exists(file), "no shared data");
        List<String> lines =
                Files.readAllLines(file).stream().map(String::strip).toList();
        List<double[]> rows = lines.stream()
                .skip(HEADER_LINES)
                .filter(line -> !line.isEmpty())
                .map(NistTest::numbers)
                .toList();
        List<double[]> points =
                rows.stream().map(row -> Arrays.copyOfRange(row, 1, row.length)).toList();

        Model model = ReferenceCases.fit(
                ReferenceCases.table(points, point -> rows.get(points.indexOf(point))[0]),
                "polynomial degree=" + degree);

        List<double[]> certified = after(lines, "B\\d+");
        Listing real = ReferenceCases.listing(model, "real_coefficients");
        assertThat(real.table().rowCount()).isEqualTo(certified.size());
        for (int k = 0; k < certified.size(); k++) {
            agree(ReferenceCases.numbers(real, "estimate")[k], certified.get(k)[0], digits);
            agree(ReferenceCases.numbers(real, "standard error")[k], certified.get(k)[1], digits);
        }
        Listing anova = ReferenceCases.listing(model, "anova");
        double[] regression = after(lines, "Regression").get(0);
        double[] residual = after(lines, "Residual").get(0);
        assertThat(ReferenceCases.cell(anova, "model", "df")).isEqualTo(regression[0]);
        assertThat(ReferenceCases.cell(anova, "residual", "df")).isEqualTo(residual[0]);
        agree(ReferenceCases.cell(anova, "model", "sum of squares"), regression[1], digits);
        agree(ReferenceCases.cell(anova, "model", "F"), regression[3], digits);
        agree(ReferenceCases.cell(anova, "residual", "mean square"), residual[2], digits);
        agree(
                ReferenceCases.cell(ReferenceCases.listing(model, "summary"), "R²", "value"),
                after(lines, "R-Squared").get(0)[0],
                digits);
    }

    private static void agree(double value, double certified, int digits) {
        assertThat(Math.abs(value / certified - 1))
                .as(value + " against " + certified)
                .isLessThan(Math.pow(10, -digits));
    }

    /** The numbers on each line that has them after this word. */
    private static List<double[]> after(List<String> lines, String word) {
        return lines.stream()
                .filter(line -> line.matches(word + "\\s+-?\\d.*"))
                .map(line -> numbers(line.split("\\s+", 2)[1]))
                .toList();
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
