package org.camber.solver.shared.algebra;

/**
 * The hot loops. They are few and small so that a cold JVM compiles them early, and they index every array alike,
 * without which the JIT does not vectorise them.
 */
public final class Vectors {
    /** The relative error of one rounding. */
    public static final double ROUNDOFF = 0x1p-53;

    private Vectors() {}

    /** The JIT may not reorder a sum, so four are kept to fill the processor's pipeline. */
    public static double dot(double[] a, double[] b) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < a.length - 3; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /**
     * The products of a vector with several others, each stored at the other's index. Four are taken at a time, since
     * loading the shared vector is what limits the speed.
     */
    public static void dots(double[] x, double[][] others, int from, int to, double[] products) {
        int k = from;
        for (; k + 4 <= to; k += 4) {
            fourDots(x, others, k, products);
        }
        for (; k < to; k++) {
            products[k] = dot(x, others[k]);
        }
    }

    private static void fourDots(double[] x, double[][] others, int first, double[] products) {
        double[] a = others[first];
        double[] b = others[first + 1];
        double[] c = others[first + 2];
        double[] d = others[first + 3];
        double sumA = 0;
        double sumB = 0;
        double sumC = 0;
        double sumD = 0;
        for (int i = 0; i < x.length; i++) {
            double value = x[i];
            sumA += value * a[i];
            sumB += value * b[i];
            sumC += value * c[i];
            sumD += value * d[i];
        }
        products[first] = sumA;
        products[first + 1] = sumB;
        products[first + 2] = sumC;
        products[first + 3] = sumD;
    }

    /** {@code y += factor * x}, for the first {@code length} entries. */
    public static void add(double[] y, double factor, double[] x, int length) {
        for (int i = 0; i < length; i++) {
            y[i] += factor * x[i];
        }
    }

    /** {@code y += factor * x}. */
    public static void add(double[] y, double factor, double[] x) {
        add(y, factor, x, y.length);
    }

    /** {@code y += Σ factors[k] * others[k]}. Four are taken at a time, which saves loading and storing y. */
    public static void addAll(double[] y, double[] factors, double[][] others, int from, int to) {
        int k = from;
        for (; k + 4 <= to; k += 4) {
            addFour(y, factors, others, k);
        }
        for (; k < to; k++) {
            add(y, factors[k], others[k]);
        }
    }

    private static void addFour(double[] y, double[] factors, double[][] others, int first) {
        double[] a = others[first];
        double[] b = others[first + 1];
        double[] c = others[first + 2];
        double[] d = others[first + 3];
        double forA = factors[first];
        double forB = factors[first + 1];
        double forC = factors[first + 2];
        double forD = factors[first + 3];
        for (int i = 0; i < y.length; i++) {
            y[i] += (forA * a[i] + forB * b[i]) + (forC * c[i] + forD * d[i]);
        }
    }

    /** A Givens rotation: {@code (x, y) = (c x + s y, c y - s x)}. */
    public static void rotate(double[] x, double[] y, double c, double s) {
        for (int i = 0; i < x.length; i++) {
            double a = x[i];
            double b = y[i];
            x[i] = c * a + s * b;
            y[i] = c * b - s * a;
        }
    }

    /** {@code product = a * b}, entry by entry. */
    public static void multiply(double[] a, double[] b, double[] product) {
        for (int i = 0; i < product.length; i++) {
            product[i] = a[i] * b[i];
        }
    }

    /** {@code sum += x * x}, entry by entry. */
    public static void addSquares(double[] sum, double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += x[i] * x[i];
        }
    }

    public static void scale(double[] x, double factor) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
    }

    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** The sum of the magnitudes. */
    public static double size(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += Math.abs(value);
        }
        return sum;
    }
}
