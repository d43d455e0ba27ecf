package org.camber.solver.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Response;
import org.camber.solver.shared.algebra.Kernel;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.UnitScale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KernelExpansionTest {
    private static final double SIGNAL = 2;

    private final Domain domain = new Domain(
            new Response("y", "", new Interval(0, 1)),
            List.of(
                    new Factor.Numeric("a", "", new Interval(-1, 1)),
                    new Factor.Numeric("b", "", new Interval(-1, 1)),
                    new Factor.Categorical("tool", "", List.of("A", "B", "C"))));
    private final CoordinateFrame frame =
            new CoordinateFrame(domain, Collections.nCopies(3, UnitScale.IDENTITY), UnitScale.even(new Interval(0, 1)));

    @ParameterizedTest
    @EnumSource(Kernel.class)
    void aMaternKernelIsASumOfRbfKernels(Kernel kernel) {
        for (double q = 0; q < 30; q = 1.5 * q + 0.01) {
            double distance = q;
            double sum = kernel.components().stream()
                    .mapToDouble(part -> part.weight() * Math.exp(-part.rate() * distance / 2))
                    .sum();
            assertThat(sum).isCloseTo(kernel.correlation(q), within(1e-3));
        }
    }

    @ParameterizedTest
    @EnumSource(Kernel.class)
    void thePolynomialsCovarianceIsTheKernels(Kernel kernel) {
        double[] rates = {1.5, 0.2, 0.1};
        KernelExpansion expansion = new KernelExpansion(frame, new KernelCovariance(kernel, SIGNAL, rates));
        Basis basis = BasisSelection.basis(domain, expansion::variance, 14, 300, 0);
        double[][] covariance = expansion.covariance(basis);
        double precision = kernel == Kernel.RBF ? 1e-4 : 0.02;
        Random random = new Random(1);

        for (int pair = 0; pair < 20; pair++) {
            double[] first = {2 * random.nextDouble() - 1, 2 * random.nextDouble() - 1, random.nextInt(3)};
            double[] second = {2 * random.nextDouble() - 1, 2 * random.nextDouble() - 1, random.nextInt(3)};
            double[] image = new double[basis.size()];
            Vectors.dots(orthonormal(basis, first), covariance, 0, image.length, image);
            double q = rates[0] * Math.pow(first[0] - second[0], 2)
                    + rates[1] * Math.pow(first[1] - second[1], 2)
                    + (first[2] == second[2] ? 0 : 4 * rates[2]);

            assertThat(Vectors.dot(image, orthonormal(basis, second)))
                    .isCloseTo(SIGNAL * kernel.correlation(q), within(precision));
        }
        assertThat(expansion.omitted(basis)).isLessThan(precision);
        assertThat(expansion.omitted(BasisSelection.basis(domain, expansion::variance, 1, 0, 0)))
                .isGreaterThan(0.1);
    }

    private static double[] orthonormal(Basis basis, double[] point) {
        double[] values = basis.values(point);
        Arrays.setAll(values, t -> values[t] / Math.sqrt(basis.meanSquare(t)));
        return values;
    }
}
