package org.camber.core.shared.likelihood;

import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Experiment;
import org.camber.core.model.Options;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.binding.StatedBounds;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;

/** The scale on which the inputs' effects on a response add up. */
public enum ModelScale {
    /** Left to the method. One that does not choose takes it as linear. */
    AUTO,
    LINEAR,
    LOG,
    LOGIT,
    SQRT,
    INVERSE;

    public static final Option.Choice OPTION = new Option.Choice(
            "scale",
            "Scale",
            "The scale on which the inputs' effects add up: log where they multiply, logit for a share between two"
                    + " limits, sqrt where the noise grows slowly with the response, inverse for a time that stands"
                    + " for a rate.",
            AUTO.word(),
            Stream.of(values()).map(ModelScale::word).toList());

    /** Noise may carry a measured share beyond its limits by this part of the distance between them. */
    private static final double OVERSHOOT = 0.1;

    /**
     * The scale that the user set.
     *
     * @throws InputException if there is none of that name
     */
    public static ModelScale in(Options options) {
        return valueOf(OPTION.in(options).toUpperCase(Locale.ROOT));
    }

    /** The word, with a hint at when to choose it. */
    public String label() {
        return word()
                + switch (this) {
                    case AUTO -> "";
                    case LINEAR -> ": effects add";
                    case LOG -> ": effects multiply";
                    case LOGIT -> ": between limits";
                    case SQRT -> ": noise grows";
                    case INVERSE -> ": time for a rate";
                };
    }

    /** As the user writes it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * The scale for a kind of response, where the user has set this one. Counts and proportions have their own.
     *
     * @throws InputException if this is another
     */
    public ModelScale forKind(ResponseKind kind) {
        if (kind == ResponseKind.MEASUREMENT) {
            return this;
        }
        boolean counts = kind == ResponseKind.COUNT;
        ModelScale own = counts ? LOG : LOGIT;
        if (this != AUTO && this != own) {
            throw new InputException(StructuredMessage.of(
                    (counts ? "Counts" : "Proportions") + " are analysed on the " + own.word() + " scale, not the "
                            + word() + " scale.",
                    Remedy.clear(Setting.SCALE),
                    (counts ? Remedy.clear(Setting.COUNTS) : Remedy.set(Setting.TRIALS, List.of(Experiment.NONE)))
                            .after("Or, to take the values as measurements,")));
        }
        return own;
    }

    /**
     * Checks that the runs have values on this scale.
     *
     * @throws InputException if some have none, with their lines
     */
    public void check(Task task) {
        if (this == LOG && task.runs().kind() == ResponseKind.COUNT) {
            // Only the mean of counts needs a logarithm.
            return;
        }
        switch (this) {
            case LOG, INVERSE -> require(task, value -> value > 0, "above 0");
            case SQRT -> require(task, value -> value >= 0, "of 0 or more");
            case LOGIT -> logitLimits(task);
            case AUTO, LINEAR -> {}
        }
    }

    private void require(Task task, DoublePredicate allowed, String values) {
        Runs runs = task.runs();
        int[] beyond = IntStream.range(0, runs.size())
                .filter(run -> !allowed.test(runs.response(run)))
                .toArray();
        if (beyond.length > 0) {
            List<Integer> lines =
                    IntStream.of(beyond).map(runs::line).sorted().boxed().toList();
            throw new InputException(StructuredMessage.of(
                    "The " + word() + " scale needs values " + values + ", but "
                            + task.domain().response().name() + " goes down to "
                            + Numbers.brief(IntStream.of(beyond)
                                    .mapToDouble(runs::response)
                                    .min()
                                    .orElseThrow())
                            + " (" + Words.lines(lines) + ").",
                    Remedy.check(Setting.SCALE)));
        }
    }

    /**
     * The limits between which the logit scale runs: the bounds that rules state for the whole domain, and else 0 and 1,
     * or 0 and 100.
     *
     * @throws InputException if the runs lie clearly beyond them
     */
    public static Interval logitLimits(Task task) {
        Domain domain = task.domain();
        Interval measured = domain.response().range();
        Interval stated = StatedBounds.of(task);
        double low = Double.isFinite(stated.low()) ? stated.low() : 0;
        double high = Double.isFinite(stated.high()) ? stated.high() : measured.high() <= 1 + OVERSHOOT ? 1 : 100;
        double slack = OVERSHOOT * (high - low);
        if (!(low < high) || measured.low() < low - slack || measured.high() > high + slack) {
            throw new InputException(StructuredMessage.of(
                    "The logit scale is for a share from " + Numbers.brief(low) + " to " + Numbers.brief(high)
                            + ", but "
                            + domain.response().name() + " goes from " + Numbers.brief(measured.low()) + " to "
                            + Numbers.brief(measured.high()) + ". A rule that bounds it on both sides gives the scale"
                            + " other limits.",
                    Remedy.check(Setting.SCALE)));
        }
        return new Interval(low, high);
    }
}
