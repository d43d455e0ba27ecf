package org.camber.benchmarks;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.camber.core.model.Model;
import org.camber.core.model.Uncertainty;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.runs.Points;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;

/**
 * The default method's error on held-out rows of each {@link MeasuredTable}, over that of the best peer, and the share of
 * those rows inside their intervals. The file peers.json beside the tables gives the training rows of each split, counted
 * from 0, and each peer's mean error on the other rows.
 */
public final class MeasuredAccuracy {

    private static final double LEVEL = 0.95;

    /** An error over the best peer's, and the share of held-out rows inside their intervals. */
    private record Score(double ratio, double coverage) {
        static Score overSplits(List<Score> scores) {
            return new Score(scores.stream().mapToDouble(Score::ratio).average().orElseThrow(), coverage(scores));
        }

        static Score overTables(List<Score> scores) {
            return new Score(
                    ErrorComparison.geometricMean(scores.stream().mapToDouble(Score::ratio)), coverage(scores));
        }

        private static double coverage(List<Score> scores) {
            return scores.stream().mapToDouble(Score::coverage).average().orElseThrow();
        }

        String cells() {
            return String.format(Locale.ROOT, "%s | %.2f", ErrorComparison.ratio(ratio), coverage);
        }
    }

    private final MeasuredTable measured;
    private final Table table;

    private MeasuredAccuracy(MeasuredTable measured) {
        this.measured = measured;
        table = measured.read();
    }

    public static void main(String[] arguments) throws IOException {
        Json peers = new Json(MeasuredTable.json("peers.json").getAsJsonObject());
        List<Score> scarce = new ArrayList<>();
        List<Score> usual = new ArrayList<>();
        ErrorComparison.printHeader("Table", "Scarce", "Coverage", "Usual", "Coverage");
        for (MeasuredTable measured : MeasuredTable.catalog()) {
            MeasuredAccuracy accuracy = new MeasuredAccuracy(measured);
            Score fewer = accuracy.score(peers.child(measured.file()).child("scarce"));
            Score more = accuracy.score(peers.child(measured.file()).child("usual"));
            scarce.add(fewer);
            usual.add(more);
            ErrorComparison.printRow("`" + measured.name() + "`", fewer.cells(), more.cells());
        }
        ErrorComparison.printRow(
                "Geometric mean, and mean coverage",
                Score.overTables(scarce).cells(),
                Score.overTables(usual).cells());
    }

    private Score score(Json budget) {
        Json errors = budget.child("test_rmse");
        double best = errors.object().keySet().stream()
                .mapToDouble(errors::number)
                .min()
                .orElseThrow();
        List<int[]> splits = budget.object().getAsJsonArray("training_rows").asList().stream()
                .map(rows -> rows.getAsJsonArray().asList().stream()
                        .mapToInt(JsonElement::getAsInt)
                        .toArray())
                .toList();
        return Score.overSplits(Parallel.map(splits, training -> score(training, best)));
    }

    private Score score(int[] training, double bestPeer) {
        Model model = ErrorComparison.fit(
                measured.name() + " with " + training.length + " rows", table.select(training), measured.recipe());
        Uncertainty uncertainty = model.uncertainty().orElseThrow();
        NumberColumn response = (NumberColumn) table.column(measured.recipe().response());
        BitSet heldOut = new BitSet();
        heldOut.set(0, table.rowCount());
        Arrays.stream(training).forEach(heldOut::clear);
        double squares = 0;
        double covered = 0;
        for (int row : heldOut.stream().toArray()) {
            double[] point = Points.read(table, row, model.domain().inputs());
            squares += Math.pow(model.predict(point) - response.value(row), 2);
            covered += uncertainty.newRun(point, LEVEL).contains(response.value(row)) ? 1 : 0;
        }
        return new Score(Math.sqrt(squares / heldOut.cardinality()) / bestPeer, covered / heldOut.cardinality());
    }
}
