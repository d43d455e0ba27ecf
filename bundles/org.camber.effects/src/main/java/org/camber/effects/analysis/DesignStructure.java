package org.camber.effects.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.model.Factor;
import org.camber.core.model.Runs;
import org.camber.core.shared.runs.Replicates;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.Term;

/** What the runs' settings show of the design: its kind, its centre points and its replicates. */
final class DesignStructure {
    /** More levels than this make no factorial. */
    private static final int MAX_LEVELS = 50;

    private final InputCoding coding;
    private final Runs runs;
    private final List<List<Double>> levels;
    private final List<Integer> centred;
    private final List<double[]> settings = new ArrayList<>();
    private final List<Integer> repeats = new ArrayList<>();
    private final int pureErrorDf;
    private final double pureErrorSquares;

    DesignStructure(InputCoding coding, Runs runs) {
        this.coding = coding;
        this.runs = runs;
        levels = inputs().mapToObj(j -> IntStream.range(0, runs.size())
                        .mapToObj(run -> runs.input(run, j) + 0.0)
                        .distinct()
                        .limit(MAX_LEVELS + 1)
                        .sorted()
                        .toList())
                .toList();
        int[] numbers = runs.settingNumbers();

        for (int run = 0; run < runs.size(); run++) {
            if (numbers[run] == settings.size()) {
                settings.add(runs.point(run));
                repeats.add(0);
            }
            repeats.set(numbers[run], repeats.get(numbers[run]) + 1);
        }
        Replicates replicates = new Replicates(runs.withoutWholePlots());
        pureErrorDf = replicates.freedom();
        pureErrorSquares = replicates.pureError();
        List<Integer> graded = graded();
        boolean together = graded.stream().allMatch(j -> levels.get(j).size() == 3)
                && settings.stream()
                        .map(point -> middleCount(point, graded))
                        .allMatch(count -> count == 0 || count == graded.size());
        centred = together && graded.size() > 1 ? graded : List.of();
    }

    private IntStream inputs() {
        return IntStream.range(0, runs.inputCount());
    }

    /** The numeric inputs with more than two levels. */
    private List<Integer> graded() {
        return inputs().filter(j -> coding.domain().input(j) instanceof Factor.Numeric
                        && !coding.domain().isComponent(j)
                        && levels.get(j).size() > 2)
                .boxed()
                .toList();
    }

    private long middleCount(double[] point, List<Integer> inputs) {
        return inputs.stream().filter(j -> point[j] == levels.get(j).get(1)).count();
    }

    /** The inputs, two or more, that are at their middle level only together. Their squares are one term: curvature. */
    List<Integer> centredInputs() {
        return centred;
    }

    boolean isCurvature(Term term) {
        return term.degree() == 2
                && term.hasPower()
                && centred.contains(term.inputs().get(0));
    }

    /** Whether no input has a square of its own, so that the products of inputs are all that the runs can show. */
    boolean isQualitative() {
        return graded().equals(centred);
    }

    /** Whether every input has two levels, apart from centre points. */
    boolean isTwoLevel() {
        return coding.pseudoComponents().isEmpty()
                && inputs().allMatch(j -> levels.get(j).size() == 2 || centred.contains(j));
    }

    int settingCount() {
        return settings.size();
    }

    /** The degrees of freedom between runs of one setting in one block. */
    int pureErrorDf() {
        return pureErrorDf;
    }

    double pureErrorSquares() {
        return pureErrorSquares;
    }

    /** The design as the object of "These runs form", if it is a standard one. */
    Optional<String> name() {
        if (coding.pseudoComponents().isPresent()) {
            return Optional.of(MixtureDesignName.of(coding, settings));
        }
        List<Integer> corners = IntStream.range(0, settings.size())
                .filter(setting -> centred.isEmpty() || middleCount(settings.get(setting), centred) == 0)
                .boxed()
                .toList();
        List<Integer> sizes = inputs().mapToObj(
                        j -> centred.contains(j) ? 2 : levels.get(j).size())
                .toList();
        double cells = sizes.stream().mapToDouble(Integer::doubleValue).reduce(1, (a, b) -> a * b);
        IntSummaryStatistics counts = corners.stream().mapToInt(repeats::get).summaryStatistics();
        String kind =
                counts.getMin() < counts.getMax() ? "an unbalanced " : counts.getMin() > 1 ? "a replicated " : "a ";
        String centre = centred.isEmpty() ? "" : " with centre points";
        String shape =
                isTwoLevel() ? "two-level" : sizes.stream().map(String::valueOf).collect(Collectors.joining("×"));
        if (sizes.size() == 1) {
            return cells < runs.size() && cells <= MAX_LEVELS
                    ? Optional.of("a comparison of " + sizes.get(0) + " levels")
                    : Optional.empty();
        } else if (corners.size() == cells) {
            return Optional.of(kind + (shape.matches("(8\\d?|11|18)×.*") && kind.equals("a ") ? "full " : "") + shape
                    + " factorial" + centre);
        } else if (coding.isComposite()) {
            return Optional.of("a central composite design");
        }
        List<double[]> points = corners.stream().map(settings::get).toList();
        if (isOrthogonalArray(points, sizes)) {
            return Optional.of(
                    !isTwoLevel()
                            ? "an orthogonal array" + centre
                            : kind
                                    + (isRegular(points)
                                            ? "two-level fractional factorial"
                                            : "screening design like Plackett and Burman's")
                                    + centre);
        }
        return threeLevelName()
                .or(() -> corners.size() >= 0.75 * cells
                        ? Optional.of("an incomplete " + shape + " factorial" + centre)
                        : Optional.empty());
    }

    /** Whether each two inputs have all their combinations of levels equally often. */
    private boolean isOrthogonalArray(List<double[]> points, List<Integer> sizes) {
        return inputs().allMatch(a -> IntStream.range(0, a).allMatch(b -> {
            int cells = sizes.get(a) * sizes.get(b);
            return points.size() % cells == 0
                    && points.stream()
                            .collect(Collectors.groupingBy(
                                    point -> List.of(point[a] + 0.0, point[b] + 0.0), Collectors.counting()))
                            .values()
                            .stream()
                            .allMatch(count -> count == points.size() / cells);
        }));
    }

    /** Whether the corners, as bits in which they differ from the first, fill the space that they span modulo 2. */
    private boolean isRegular(List<double[]> corners) {
        List<Long> basis = new ArrayList<>();
        for (double[] corner : corners) {
            long bits = inputs().filter(j -> corner[j] != corners.get(0)[j])
                    .mapToLong(j -> 1L << j)
                    .sum();
            for (long vector : basis) {
                bits = Math.min(bits, bits ^ vector);
            }
            if (bits != 0) {
                basis.add(bits);
            }
        }
        return corners.size() == 1L << basis.size();
    }

    private Optional<String> threeLevelName() {
        List<Integer> graded = graded();
        if (graded.size() < 3
                || !centred.isEmpty()
                || graded.stream().anyMatch(j -> levels.get(j).size() != 3)) {
            return Optional.empty();
        }
        Set<List<Integer>> signs = settings.stream()
                .map(point -> graded.stream()
                        .map(j -> levels.get(j).indexOf(point[j] + 0.0) - 1)
                        .toList())
                .collect(Collectors.toSet());
        if (!signs.stream()
                .allMatch(point ->
                        signs.contains(point.stream().map(sign -> -sign).toList()))) {
            return Optional.empty();
        }
        IntSummaryStatistics moved = signs.stream()
                .mapToInt(point -> graded.size() - Collections.frequency(point, 0))
                .filter(count -> count > 0)
                .summaryStatistics();
        if (graded.size() > 3 && moved.getMin() == graded.size() - 1 && settings.size() <= 2 * runs.inputCount() + 14) {
            return Optional.of("a definitive screening design");
        }
        return moved.getMin() == moved.getMax() && moved.getMin() > 1 && signs.size() >= 4 * graded.size()
                ? Optional.of("a Box-Behnken design")
                : Optional.empty();
    }
}
