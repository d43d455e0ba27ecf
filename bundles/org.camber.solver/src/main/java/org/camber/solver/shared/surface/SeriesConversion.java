package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.camber.core.Interval;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.Legendre;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.algebra.Substitution;
import org.camber.solver.shared.algebra.Vectors;

/** From Legendre weights to the Chebyshev series of a {@link Derivative} on its cell, one axis at a time. */
final class SeriesConversion {
    private final Basis basis;
    private final MultiIndexSet source;
    private final double[] signs;
    private final double[][] operators;
    private final CoxDerivative cox;
    private final List<Interval> box;
    private final double[][][] images;

    /** The terms while every input has its own axis, and for each the source term in its place, or -1. */
    private final MultiIndexSet onBox;

    private final int[] origins;
    private final Optional<Substitution> substitution;

    /** For each source term, a bound on the error that a weight of 1 causes, and on the size of its image. */
    private final double[] errors;

    private final double[] peaks;

    /** Takes the factor with which each basis function counts, and a differential operator for each axis. */
    SeriesConversion(Basis basis, double[] signs, double[][] operators, CoxDerivative cox, Cell cell) {
        this.basis = basis;
        this.signs = signs;
        this.operators = operators;
        this.cox = cox;
        box = cell.box();
        source = basis.terms();
        images = new double[box.size()][][];
        for (int j = 0; j < images.length; j++) {
            images[j] = imagesOf(j);
        }
        List<int[]> highest = highestImages();
        // Searches and proofs need every axis that a limit has, and a search needs room for the weight.
        for (int j = 0; j < images.length; j++) {
            int[] power = new int[images.length];
            power[j] = box.get(j).isPoint()
                    ? 0
                    : Math.max(cell.limits().involves(j) ? 1 : 0, Collections.frequency(cox.components(), j));
            highest.add(power);
        }
        onBox = MultiIndexSet.closure(box.size(), highest);
        origins = new int[onBox.size()];
        Arrays.setAll(origins, t -> source.indexOf(onBox.exponents(t)));
        substitution =
                cell.dependent().map(found -> new Substitution(onBox, found.axis(), found.form(), found.error()));
        errors = new double[source.size()];
        peaks = new double[source.size()];
        boundErrors();
    }

    MultiIndexSet terms() {
        return substitution.map(Substitution::terms).orElse(onBox);
    }

    private double[][] imagesOf(int axis) {
        for (int j = 0; j < axis; j++) {
            if (box.get(j).equals(box.get(axis))
                    && Arrays.equals(operators[j], operators[axis])
                    && source.degree(j) >= source.degree(axis)) {
                return images[j];
            }
        }
        Interval side = box.get(axis);
        return Legendre.inChebyshev(operators[axis], source.degree(axis), side.low(), side.high());
    }

    private List<int[]> highestImages() {
        List<int[]> highest = new ArrayList<>();
        for (int t = 0; t < source.size(); t++) {
            int[] exponents = source.exponents(t);
            boolean survives = true;
            for (int j = 0; j < exponents.length && survives; j++) {
                double[] image = images[j][exponents[j]];
                while (exponents[j] >= 0 && image[exponents[j]] == 0) {
                    exponents[j]--;
                }
                survives = exponents[j] >= 0;
            }
            if (survives) {
                highest.add(exponents);
            }
        }
        return highest;
    }

    /**
     * The arithmetic errs by a few roundings of each term's size. And the true box may reach a rounding beyond this
     * one, or have an operator that is off by as much; on [-1, 1] and beyond, every derivative of a Legendre
     * polynomial is largest at the outer end.
     */
    private void boundErrors() {
        int roundings = source.degree() + 4 * box.size() + 8;
        double[] boxErrors = new double[errors.length];
        Arrays.fill(errors, roundings * Vectors.ROUNDOFF);
        Arrays.fill(peaks, 1);
        for (int j = 0; j < images.length; j++) {
            int degree = source.degree(j);
            double reach = Math.max(1, Math.max(-box.get(j).low(), box.get(j).high()));
            double[] magnitudes = Arrays.stream(operators[j]).map(Math::abs).toArray();
            double[] peak = Legendre.values(magnitudes, degree, reach);
            double[] steepest = Legendre.values(shifted(magnitudes), degree, reach);
            boolean exactEnds =
                    Math.abs(box.get(j).low()) == 1 && Math.abs(box.get(j).high()) == 1;
            boolean exactOperator = Vectors.size(operators[j]) == 1;
            for (int t = 0; t < errors.length; t++) {
                int k = source.exponent(t, j);
                double boxError = (exactEnds ? 0 : reach * steepest[k]) + (exactOperator ? 0 : peak[k]);
                errors[t] *= Vectors.size(images[j][k]);
                boxErrors[t] = boxErrors[t] * peak[k] + peaks[t] * boxError;
                peaks[t] *= peak[k];
            }
        }
        Vectors.add(errors, UnitScale.UNIT_ERROR, boxErrors);
    }

    private static double[] shifted(double[] operator) {
        return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(operator)).toArray();
    }

    ChebyshevSeries apply(double[] weights) {
        double[] all = new double[source.size()];
        double[] magnitudes = new double[source.size()];
        for (int i = 0; i < weights.length; i++) {
            all[basis.member(i).term()] += signs[i] * weights[i];
            magnitudes[basis.member(i).term()] += Math.abs(signs[i] * weights[i]);
        }
        all = cox.ofCoefficients(source, all);
        magnitudes = cox.ofMagnitudes(source, magnitudes);
        for (int j = 0; j < images.length; j++) {
            source.map(all, j, images[j]);
        }
        double[] coefficients = new double[origins.length];
        for (int t = 0; t < coefficients.length; t++) {
            coefficients[t] = origins[t] < 0 ? 0 : all[origins[t]];
        }
        double error = Vectors.dot(magnitudes, errors)
                + cox.roundings(source) * Vectors.ROUNDOFF * Vectors.dot(magnitudes, peaks);
        ChebyshevSeries series = new ChebyshevSeries(onBox, coefficients, error);
        return substitution.map(known -> known.apply(series)).orElse(series);
    }
}
