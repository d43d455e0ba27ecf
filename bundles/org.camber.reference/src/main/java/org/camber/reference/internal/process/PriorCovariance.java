package org.camber.reference.internal.process;

import com.google.gson.JsonObject;
import java.util.Arrays;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.shared.json.Json;
import org.camber.solver.shared.algebra.Kernel;

/**
 * The prior covariance of the standardised response: a kernel and its hyperparameters. Two different levels of a
 * categorical input lie a distance of 1 apart, like the corners of a simplex, which keeps it positive definite.
 */
final class PriorCovariance {
    private final Kernel kernel;
    private final double[] lengths;
    private final double[] rates;
    private final boolean[] categorical;
    private final double signal;
    private final double noise;

    /**
     * A covariance on a domain.
     *
     * @param lengths each input's length scale, in the table's units
     * @param signal the variance of the surface
     * @param noise the variance of a run around it
     */
    PriorCovariance(Domain domain, Kernel kernel, double[] lengths, double signal, double noise) {
        this.kernel = kernel;
        this.lengths = lengths.clone();
        this.signal = signal;
        this.noise = noise;
        rates = Arrays.stream(lengths).map(length -> 1 / length).toArray();
        categorical = new boolean[lengths.length];
        for (int j = 0; j < lengths.length; j++) {
            categorical[j] = domain.input(j) instanceof Factor.Categorical;
        }
    }

    static PriorCovariance read(Json json, Domain domain) {
        Json.require("kernel", Kernel.words().contains(json.text("kernel")));
        double[] lengths = json.numbers("length_scales");
        Json.require(
                "length_scales",
                lengths.length == domain.size() && Arrays.stream(lengths).allMatch(length -> length > 0));
        Json.require("signal_variance", json.number("signal_variance") > 0);
        Json.require("noise_variance", json.number("noise_variance") > 0);
        return new PriorCovariance(
                domain,
                Kernel.of(json.text("kernel")),
                lengths,
                json.number("signal_variance"),
                json.number("noise_variance"));
    }

    JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("kernel", kernel.word());
        json.add("length_scales", Json.of(lengths));
        json.add("signal_variance", Json.of(signal));
        json.add("noise_variance", Json.of(noise));
        return json;
    }

    Kernel kernel() {
        return kernel;
    }

    double length(int input) {
        return lengths[input];
    }

    double signal() {
        return signal;
    }

    double noise() {
        return noise;
    }

    /** One input's part of the squared distance. */
    double part(double[] a, double[] b, int input) {
        double distance = rates[input] * (categorical[input] && a[input] != b[input] ? 1 : a[input] - b[input]);
        return distance * distance;
    }

    /** The squared distance, in length scales. */
    double distance(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < rates.length; j++) {
            sum += part(a, b, j);
        }
        return sum;
    }

    /** The surface's covariances between a point and the first of some others. */
    double[] between(double[] point, double[][] others, int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = signal * kernel.correlation(distance(point, others[i]));
        }
        return values;
    }
}
