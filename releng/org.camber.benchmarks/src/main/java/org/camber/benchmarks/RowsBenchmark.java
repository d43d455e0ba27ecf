package org.camber.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.io.TableFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Time against the number of rows, on synthetic tables. releng/benchmark limits the heap to 512 MB. */
@Warmup(iterations = 1)
@Measurement(iterations = 2)
public class RowsBenchmark extends TimedBenchmark {
    private static final int COLUMNS = 10;

    @Param({"100000", "1000000"})
    public int rows;

    private Table table;
    private Path file;

    @Setup
    public void generate() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        double[][] x = new double[COLUMNS - 1][];
        Arrays.setAll(x, j -> random.doubles(rows).toArray());
        double[] y = new double[rows];
        Arrays.setAll(
                y,
                i -> Math.tanh(6 * x[0][i] - 3) * (1 + x[1][i])
                        - x[2][i]
                        + x[3][i] * x[3][i]
                        + 0.1 * random.nextGaussian());
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < x.length; j++) {
            columns.add(new NumberColumn("x" + j, "", x[j]));
        }
        columns.add(new NumberColumn("y", "", y));
        file = Files.createTempFile("camber-rows", ".csv");
        TableFiles.write(Table.of(columns), file);
        columns.subList(4, COLUMNS - 1).clear();
        table = Table.of(columns);
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Model fitFourInputsAtDegreeFour() {
        return fit(
                table,
                Recipe.of("y")
                        .withInputs("x0", "x1", "x2", "x3")
                        .withRules("y increases with x0, x3", "y decreases with x2")
                        .withMethod("siamor")
                        .withOption("degree", 4));
    }

    @Benchmark
    public Table readTenColumns() {
        return TableFiles.read(file).table();
    }
}
