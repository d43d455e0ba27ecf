package org.camber.solver.internal.qp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.camber.core.Progress;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.Vectors;
import org.junit.jupiter.api.Test;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

class ActiveSetSolverTest {
    private static final double TOLERANCE = 1e-10;

    /** Minimise |A x - y|² + Σ (penalty x)² under rows that a hidden point meets, many of them exactly. */
    private static final class Program {
        final int size;
        final double penalty;
        final double[][] design;
        final double[] targets;
        final List<double[]> normals = new ArrayList<>();
        final List<ConstraintRow> rows = new ArrayList<>();
        final ActiveSetSolver solver;
        private final Random random;
        private final double[] hidden;

        Program(long seed, int size, int observations, double penalty) {
            this.size = size;
            this.penalty = penalty;
            random = new Random(seed);
            hidden = vector(size);
            design =
                    IntStream.range(0, observations).mapToObj(i -> vector(size)).toArray(double[][]::new);
            targets =
                    Arrays.stream(vector(observations)).map(value -> 5 * value).toArray();
            double[] penalties = new double[size];
            Arrays.fill(penalties, penalty);
            solver = new ActiveSetSolver(LeastSquares.of(penalties)
                    .plus(
                            observations,
                            (row, entries) -> {
                                System.arraycopy(design[row], 0, entries, 0, size);
                                return targets[row];
                            },
                            Progress.NONE));
        }

        double[] vector(int length) {
            return random.doubles(length, -1, 1).toArray();
        }

        void addRows(int count) {
            for (int i = 0; i < count; i++) {
                add(vector(size), random.nextDouble());
            }
        }

        /** Copies, near copies, sums and opposites of earlier rows, all through the hidden point. */
        void addDegenerateRows(int count) {
            add(vector(size), 0);
            for (int i = 0; i < count; i++) {
                double[] normal = normals.get(random.nextInt(normals.size())).clone();
                switch (random.nextInt(6)) {
                    case 0 -> Vectors.add(normal, 1e-7, vector(size));
                    case 1 -> Vectors.add(normal, 0.5, normals.get(random.nextInt(normals.size())));
                    case 2 -> Vectors.scale(normal, i < size / 2 ? -1 : 1);
                    case 3 -> Vectors.scale(normal, 0.9);
                    default -> normal = vector(size);
                }
                add(normal, 0);
            }
        }

        void add(double[] normal, double room) {
            ConstraintRow row = ConstraintRow.atLeast(normal.clone(), Vectors.dot(normal, hidden) - room, TOLERANCE);
            normals.add(normal);
            rows.add(row);
            solver.add(row);
        }

        double[] solve() {
            assertThat(solver.solve(Progress.NONE)).isEqualTo(ActiveSetSolver.Status.OPTIMAL);
            return solver.solution();
        }

        /** Karush, Kuhn and Tucker's conditions, from the raw data. They are sufficient, since the program is convex. */
        void assertOptimal(double[] x) {
            double[] gradient = x.clone();
            Vectors.scale(gradient, penalty * penalty);
            for (int i = 0; i < design.length; i++) {
                Vectors.add(gradient, Vectors.dot(design[i], x) - targets[i], design[i]);
            }
            double pull = 1;
            for (int i = 0; i < rows.size(); i++) {
                double slack = Vectors.dot(normals.get(i), x) - rows.get(i).bound();
                double multiplier = rows.get(i).multiplier();
                assertThat(slack).isGreaterThanOrEqualTo(-2 * TOLERANCE);
                assertThat(multiplier).isNotNegative();
                assertThat(multiplier > 0 ? slack : 0).isCloseTo(0, within(2 * TOLERANCE));
                Vectors.add(gradient, -multiplier, normals.get(i));
                pull += multiplier;
            }
            assertThat(Vectors.norm(gradient)).isLessThan(1e-6 * pull);
        }

        double[] byOjAlgo() {
            R064Store hessian = R064Store.FACTORY.make(size, size);
            R064Store linear = R064Store.FACTORY.make(size, 1);
            for (int j = 0; j < size; j++) {
                hessian.add(j, j, penalty * penalty);
                for (int i = 0; i < design.length; i++) {
                    linear.add(j, 0, design[i][j] * targets[i]);
                    for (int k = 0; k < size; k++) {
                        hessian.add(j, k, design[i][j] * design[i][k]);
                    }
                }
            }
            R064Store left = R064Store.FACTORY.make(rows.size(), size);
            R064Store right = R064Store.FACTORY.make(rows.size(), 1);
            for (int i = 0; i < rows.size(); i++) {
                right.set(i, 0, -rows.get(i).bound());
                for (int j = 0; j < size; j++) {
                    left.set(i, j, -normals.get(i)[j]);
                }
            }
            Optimisation.Result result = ConvexSolver.newBuilder()
                    .objective(hessian, linear)
                    .inequalities(left, right)
                    .build()
                    .solve();
            assertThat(result.getState().isOptimal()).isTrue();
            return result.toRawCopy1D();
        }
    }

    @Property(tries = 100, seed = "1")
    void agreesWithOjAlgoOnSmallPrograms(@ForAll long seed) {
        Program program = new Program(seed, 2 + Math.floorMod(seed, 6), 10, 0.1);
        program.addRows(12);
        assertThat(program.solve()).containsExactly(program.byOjAlgo(), within(1e-6));
    }

    @Property(tries = 15, seed = "2")
    void staysOptimalAsRowsAreAddedToAnUnderdeterminedProgram(@ForAll long seed) {
        Program program = new Program(seed, 80, 30, 1e-4);
        for (int round = 0; round < 5; round++) {
            program.addRows(120);
            program.assertOptimal(program.solve());
        }
    }

    @Property(tries = 200, seed = "3")
    void solvesDegenerateProgramsWithoutCycling(@ForAll long seed) {
        Program program = new Program(seed, 3 + Math.floorMod(seed, 25), 15, 1e-3);
        for (int round = 0; round < 3; round++) {
            program.addDegenerateRows(40);
            program.assertOptimal(program.solve());
        }
    }

    @Property(tries = 50, seed = "4")
    void staysOptimalWhenBoundsMove(@ForAll long seed) {
        Program program = new Program(seed, 12, 20, 1e-3);
        program.addRows(60);
        program.solve();
        for (ConstraintRow row : program.rows) {
            program.solver.move(row, row.bound() - Math.abs(program.vector(1)[0]), TOLERANCE);
        }
        program.assertOptimal(program.solve());
    }

    @Property(tries = 50, seed = "5")
    void provesInfeasibilityByACertificate(@ForAll long seed) {
        Program program = new Program(seed, 8, 20, 1e-3);
        program.addRows(20);
        double[] opposite = new double[8];
        for (int i = 0; i < 3; i++) {
            Vectors.add(opposite, -1, program.normals.get(i));
        }
        program.add(opposite, -3.5);

        assertThat(program.solver.solve(Progress.NONE)).isEqualTo(ActiveSetSolver.Status.INFEASIBLE);
        double[] sum = new double[8];
        double bound = 0;
        for (Map.Entry<ConstraintRow, Double> entry : program.solver.conflict().entrySet()) {
            assertThat(entry.getValue()).isPositive();
            Vectors.add(sum, entry.getValue(), program.normals.get(program.rows.indexOf(entry.getKey())));
            bound += entry.getValue() * entry.getKey().bound();
        }
        assertThat(bound).isGreaterThan(1e6 * Vectors.norm(sum));
    }

    @Test
    void keepsEquationsWhateverTheSignOfTheirMultipliers() {
        ActiveSetSolver solver = new ActiveSetSolver(LeastSquares.of(new double[] {1, 1, 1}));
        solver.add(ConstraintRow.equalTo(new double[] {1, 1, 1}, -3, TOLERANCE));
        solver.add(ConstraintRow.atLeast(new double[] {1, 0, 0}, 1, TOLERANCE));
        assertThat(solver.solve(Progress.NONE)).isEqualTo(ActiveSetSolver.Status.OPTIMAL);
        assertThat(solver.solution()).containsExactly(new double[] {1, -2, -2}, within(TOLERANCE));
    }

    @Test
    void readsRowsInBlocksWithoutLosingAny() {
        int count = 5001;
        LeastSquares squares = LeastSquares.of(new double[] {1e-9})
                .plus(
                        count,
                        (row, entries) -> {
                            entries[0] = 1;
                            return row;
                        },
                        Progress.NONE);
        assertThat(squares.minimiser()[0]).isCloseTo(2500, within(1e-9));
        assertThat(squares.value(new double[] {2500}))
                .isCloseTo(count * (count * count - 1.0) / 12, withinPercentage(1e-10));
    }
}
