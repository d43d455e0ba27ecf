package org.camber.reference.internal.grid;

import com.google.gson.JsonParseException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * Whole numbers on a lattice as short text, without loss. Differences along the last axes leave little of a smooth
 * function (Ibarria et al., Comput. Graph. Forum 22, 2003). docs/model-file.md gives the format.
 */
final class LatticeEncoding {
    /** Each further difference doubles the variance of the rounding, and soon costs more than it saves. */
    private static final int DIFFERENCED_AXES = 3;

    private LatticeEncoding() {}

    /** Encodes the numbers, and overwrites the array in doing so. */
    static String pack(Lattice lattice, long[] numbers) {
        for (int axis = Math.max(0, lattice.axes() - DIFFERENCED_AXES); axis < lattice.axes(); axis++) {
            for (int node = numbers.length - 1; node >= 0; node--) {
                numbers[node] -= before(lattice, numbers, node, axis);
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new BufferedOutputStream(new DeflaterOutputStream(bytes))) {
            for (long number : numbers) {
                long rest = (number << 1) ^ (number >> 63);
                for (; rest >>> 7 != 0; rest >>>= 7) {
                    out.write((int) (rest & 0x7F) | 0x80);
                }
                out.write((int) rest);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    /**
     * Reads what {@link #pack} wrote.
     *
     * @throws JsonParseException if it is damaged
     */
    static long[] unpack(Lattice lattice, String text) {
        long[] numbers = new long[lattice.count()];
        InputStream bytes = Base64.getDecoder().wrap(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        try (InputStream in = new BufferedInputStream(new InflaterInputStream(bytes))) {
            for (int node = 0; node < numbers.length; node++) {
                numbers[node] = read(in);
            }
            if (in.read() >= 0) {
                throw new IOException("There are too many numbers.");
            }
        } catch (IOException e) {
            throw new JsonParseException("the grid's values cannot be unpacked", e);
        }
        for (int axis = Math.max(0, lattice.axes() - DIFFERENCED_AXES); axis < lattice.axes(); axis++) {
            for (int node = 0; node < numbers.length; node++) {
                numbers[node] += before(lattice, numbers, node, axis);
            }
        }
        return numbers;
    }

    private static long before(Lattice lattice, long[] numbers, int node, int axis) {
        return lattice.position(node, axis) == 0 ? 0 : numbers[node - lattice.stride(axis)];
    }

    private static long read(InputStream in) throws IOException {
        long folded = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int next = in.read();
            if (next < 0) {
                break;
            }
            folded |= (long) (next & 0x7F) << shift;
            if (next < 0x80) {
                return (folded >>> 1) ^ -(folded & 1);
            }
        }
        throw new IOException("A number is cut off.");
    }
}
