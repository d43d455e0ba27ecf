package org.camber.solver.internal.auto;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.model.Censoring;
import org.camber.core.model.Runs;
import org.camber.solver.internal.fit.Likelihood;
import org.camber.solver.internal.fit.SettingMeans;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.LinkFunction;

/**
 * The runs as a linear model, near some values of the polynomial and some asymptotes. In the units of a {@link Standardisation},
 * each setting's target is its slope times the polynomial, plus its asymptote slopes times the offsets, plus normal noise.
 */
final class Linearisation {
    private final ModelForm form;
    private final Likelihood likelihood;
    private final Standardisation units;
    private final double[] values;
    private final double[] offsets;
    private final double noise;
    private final Likelihood.Working[] working;

    private Linearisation(
            ModelForm form,
            Likelihood likelihood,
            Standardisation units,
            double[] values,
            double[] offsets,
            double noise) {
        this.form = form;
        this.likelihood = likelihood;
        this.units = units;
        this.values = values;
        this.offsets = offsets;
        this.noise = noise;
        working = new Likelihood.Working[values.length];
        Arrays.setAll(working, i -> likelihood.at(i, values[i], noise * units.noiseUnit()));
    }

    /**
     * At the values that the runs alone suggest.
     *
     * @param noise the variance of a run, in the standardisation's unit
     */
    static Linearisation atRuns(ModelForm form, Runs runs, double noise) {
        Likelihood likelihood = Likelihood.of(form.frame(), form.errors(), runs);
        return new Linearisation(
                form,
                likelihood,
                Standardisation.of(likelihood),
                likelihood.start(),
                new double[form.freeAsymptotes()],
                noise);
    }

    /** At other values, in the polynomial's units, and other offsets. Empty where those make no link. */
    Optional<Linearisation> at(double[] otherValues, double[] otherOffsets, double otherNoise) {
        return form.asymptotes()
                .map(asymptotes -> asymptotes.link(otherOffsets))
                .orElse(Optional.of(frame().response()))
                .map(link ->
                        new Linearisation(form, likelihood.with(link), units, otherValues, otherOffsets, otherNoise));
    }

    /** The same link and units for other runs, at the values that a function gives for their settings. */
    Linearisation on(Runs runs, ToDoubleFunction<double[]> polynomial) {
        Likelihood other = Likelihood.of(frame(), form.errors(), runs);
        double[] at = IntStream.range(0, other.settings().size())
                .mapToDouble(i -> polynomial.applyAsDouble(other.settings().point(i)))
                .toArray();
        return new Linearisation(form, other, units, at, offsets, noise);
    }

    CoordinateFrame frame() {
        return likelihood.frame();
    }

    Likelihood likelihood() {
        return likelihood;
    }

    SettingMeans settings() {
        return likelihood.settings();
    }

    Standardisation units() {
        return units;
    }

    double[] values() {
        return values.clone();
    }

    double[] offsets() {
        return offsets.clone();
    }

    int size() {
        return values.length;
    }

    double slope(int setting) {
        return working[setting].slope() * units.spread() / unit();
    }

    /** In these units a run of the usual weight has the noise as its variance. */
    private double unit() {
        return Math.sqrt(units.noiseUnit() / usualWeight());
    }

    private double usualWeight() {
        return likelihood.errors() == Likelihood.Errors.BY_KIND ? 1 : settings().usualWeight();
    }

    double[] asymptoteSlopes(int setting) {
        if (offsets.length == 0) {
            return offsets;
        }
        double u = values[setting];
        double[] slopes = form.asymptotes().orElseThrow().slopes(frame().response(), u);
        double perResponse = 1 / likelihood.deviation(u);
        if (settings().censoring(setting) != Censoring.NONE) {
            perResponse = Math.min(
                    perResponse, working[setting].slope() / frame().response().jacobianAtUnit(u));
        }
        Vectors.scale(slopes, perResponse / unit());
        return slopes;
    }

    double target(int setting) {
        return (working[setting].residual() + working[setting].slope() * (values[setting] - units.centre())) / unit()
                + Vectors.dot(asymptoteSlopes(setting), offsets);
    }

    /** A target's variance is the noise times the sum of this and the share that replicates have in common. */
    double ownVariance(int setting) {
        return usualWeight() / settings().weight(setting);
    }

    /**
     * Whether replicates may share a part of their noise. A dispersion stands for that in counts and proportions. Beside censored
     * runs, the exact ones of a setting lie on one side, which would pass for such a part: see {@link CensoredReplicates}.
     */
    boolean sharesNoise() {
        return settings().replicates() > 0
                && !settings().runs().isCensored()
                && likelihood.errors() != Likelihood.Errors.BY_KIND;
    }

    /** The sum of squares among replicates. */
    double scatter() {
        return Arrays.stream(working).mapToDouble(Likelihood.Working::scatter).sum() / units.noiseUnit();
    }

    /** The degrees of freedom for the noise beyond one for each setting: those of replicates, less what censored runs lack. */
    double freedom() {
        return settings().replicates()
                - Arrays.stream(working)
                        .mapToDouble(Likelihood.Working::freedom)
                        .sum();
    }

    /** Minus twice the log likelihood of the settings' means, up to a constant. */
    double deviance(double shared) {
        double sum = 0;
        for (int i = 0; i < working.length; i++) {
            sum += working[i].deviance() / (shared + ownVariance(i));
        }
        return sum / (noise * unit() * unit());
    }

    /** What turns the linear model's log evidence into Laplace's approximation of that of the measured responses. */
    double evidenceCorrection(double shared) {
        double sum = -deviance(shared) / 2;
        for (int i = 0; i < working.length; i++) {
            double variance = noise * (shared + ownVariance(i));
            sum += Math.pow(working[i].residual() / unit(), 2) / variance / 2;
            if (settings().censoring(i) != Censoring.NONE) {
                sum += (Math.log(variance) - working[i].freedom() * Math.log(noise)) / 2;
            }
        }
        Runs runs = settings().runs();
        for (int run = 0; run < runs.size(); run++) {
            if (runs.censoring(run) == Censoring.NONE) {
                sum -= Math.log(unit() * responsePerResidual(runs.response(run)));
            }
        }
        return sum;
    }

    private double responsePerResidual(double response) {
        return switch (likelihood.errors()) {
            case ON_LINK_SCALE -> frame().response().jacobian(response);
            case ON_RESPONSE_SCALE -> likelihood.deviation(0);
            case BY_LINK_SLOPE, BY_KIND -> 1;
        };
    }

    /** By how much the response is missed, as a share of its range, where a setting's target is missed by so much. */
    double responseError(int setting, double error) {
        LinkFunction link = frame().response();
        double mean = settings().mean(setting);
        double missed = likelihood.isQuadratic()
                ? link.fromUnit(mean) - link.fromUnit(mean - error * unit())
                : error * unit() * likelihood.deviation(values[setting]);
        return missed / frame().domain().response().range().width();
    }
}
