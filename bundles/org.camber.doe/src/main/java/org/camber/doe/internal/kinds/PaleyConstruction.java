package org.camber.doe.internal.kinds;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;

/**
 * Conference matrices, {@code C'C = (n - 1) I} with a zero diagonal, and Hadamard matrices, {@code H'H = n I}, by
 * Paley's constructions: over a field of q elements, C borders the quadratic characters of all differences. It is
 * skew where q is 3 modulo 4, and else symmetric.
 */
final class PaleyConstruction {
    private PaleyConstruction() {}

    /** Whether {@link #conference} has this order. */
    static boolean hasConference(int order) {
        return order % 2 == 0
                && order > 2
                && (Primes.isPrime(order - 1) || order == 10 || order == 26 || order == 16 || order == 40);
    }

    static int[][] conference(int order) {
        int q = order - 1;
        if (order % 4 == 0 && !Primes.isPrime(q)) {
            int half = order / 2;
            int[][] skew = conference(half);
            return matrix(
                    order,
                    (i, j) -> (i >= half && j >= half ? -1 : 1) * skew[i % half][j % half]
                            + (j - i == half ? 1 : i - j == half ? -1 : 0));
        }
        return matrix(
                order, (i, j) -> i == j ? 0 : i == 0 ? 1 : j == 0 ? (q % 4 == 3 ? -1 : 1) : character(i - 1, j - 1, q));
    }

    /** Of any order up to 48 that 4 divides, with ones in the first column. */
    static int[][] hadamard(int order) {
        int[][] signs;
        if (hasConference(order)) {
            int[][] skew = conference(order);
            signs = matrix(order, (i, j) -> i == j ? 1 : skew[i][j]);
        } else {
            int[][] symmetric = conference(order / 2);
            signs = matrix(
                    order,
                    (i, j) -> i / 2 == j / 2
                            ? (i % 2 + j % 2 == 0 ? 1 : -1)
                            : symmetric[i / 2][j / 2] * (i % 2 + j % 2 == 2 ? -1 : 1));
        }
        return matrix(order, (i, j) -> signs[i][j] * signs[i][0]);
    }

    /**
     * The quadratic character of x - y. The field of p² elements is a + b√2 for p = 3 and 5, and a square is what has a
     * square norm.
     */
    private static int character(int x, int y, int q) {
        if (Primes.isPrime(q)) {
            return legendre(x - y, q);
        }
        int p = (int) Math.sqrt(q);
        int a = x % p - y % p;
        int b = x / p - y / p;
        return legendre(a * a - 2 * b * b, p);
    }

    private static int legendre(int value, int prime) {
        return IntStream.range(1, prime).anyMatch(root -> (root * root - value) % prime == 0) ? 1 : -1;
    }

    private static int[][] matrix(int order, IntBinaryOperator entry) {
        int[][] matrix = new int[order][order];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                matrix[i][j] = entry.applyAsInt(i, j);
            }
        }
        return matrix;
    }
}
