package org.camber.project.shared.files;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.camber.core.InputException;
import org.camber.core.model.Experiment;
import org.camber.core.model.Mixture;
import org.camber.core.model.Region;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Phrases;

/** The keys of a columns file that tell where runs can be made. The workbench's fields take the same texts. */
public enum RegionKey {
    /** {@code resin, filler, pigment}, or {@code none}. */
    MIXTURE,
    /** {@code a + b <= 10; a >= c}. */
    LIMITS,
    /** {@code tool = "A" and coolant = "dry"; tool = "B" and speed > 150}. */
    FORBIDDEN,
    /** {@code resin = 5, filler = 0.5}. */
    STEPS,
    /** {@code nozzle = 0.25, 0.4, 0.6; passes = 1, 2}. */
    VALUES,
    /** {@code dose, pressure}. */
    LOGARITHMIC;

    private static final String SEPARATOR = "; ";

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What an experiment states under this key; the empty string for nothing. */
    public String text(Experiment stated) {
        Region region = stated.region();
        return switch (this) {
            case MIXTURE -> CommaLists.of(stated.mixture());
            case LOGARITHMIC -> CommaLists.of(region.logarithmic());
            case LIMITS -> String.join(SEPARATOR, region.limits());
            case FORBIDDEN -> String.join(SEPARATOR, region.forbidden());
            case STEPS ->
                region.steps().entrySet().stream()
                        .map(step -> entry(step.getKey(), List.of(step.getValue())))
                        .collect(Collectors.joining(", "));
            case VALUES ->
                region.values().entrySet().stream()
                        .map(values -> entry(values.getKey(), values.getValue()))
                        .collect(Collectors.joining(SEPARATOR));
        };
    }

    private static String entry(String name, List<Double> numbers) {
        return Phrases.quoted(name) + " = "
                + numbers.stream().map(Numbers::exact).collect(Collectors.joining(", "));
    }

    /**
     * An experiment that also states what a text under this key says.
     *
     * @throws InputException if the text cannot be read
     */
    public Experiment read(String text, Experiment stated) {
        if (this == MIXTURE) {
            List<String> names = CommaLists.items(text);
            if (text.strip().equalsIgnoreCase(Experiment.NONE)) {
                return stated.withMixture(List.of(Experiment.NONE));
            }
            return names.isEmpty()
                    ? stated
                    : stated.withMixture(Mixture.of(names, 1).components());
        }
        Region region = stated.region();
        for (String item :
                this == LOGARITHMIC ? CommaLists.items(text) : Phrases.items(text, this == STEPS ? ',' : ';')) {
            region = item.isEmpty() ? region : with(region, item);
        }
        return stated.withRegion(region);
    }

    private Region with(Region region, String item) {
        if (this == LOGARITHMIC) {
            return region.withLogarithmic(item);
        }
        if (this == LIMITS || this == FORBIDDEN) {
            return this == LIMITS ? region.withLimit(item) : region.withForbidden(item);
        }
        List<String> sides = Phrases.items(item, '=');
        List<String> texts = Phrases.items(sides.get(sides.size() - 1));
        if (sides.size() != 2
                || sides.get(0).isEmpty()
                || !texts.stream().allMatch(text -> text.matches(Phrases.NUMBER))) {
            throw new InputException("Cannot read '" + item + "'. Write it as in "
                    + (this == STEPS ? "'resin = 5, filler = 0.5'." : "'nozzle = 0.25, 0.4; passes = 1, 2, 3'."));
        }
        String name = Phrases.unquoted(sides.get(0));
        List<Double> numbers = texts.stream().map(Phrases::number).toList();
        return this == STEPS ? region.withStep(name, numbers.get(0)) : region.withValues(name, numbers);
    }

    static Experiment readAll(KeyFile file) {
        Experiment stated = Experiment.UNSTATED;
        for (RegionKey key : values()) {
            Experiment before = stated;
            stated = file.read(key.key(), text -> key.read(text, before));
        }
        return stated;
    }

    /** An experiment with the file's limits beside its own, and with the file's mixture unless it says anything of one. */
    static Experiment completed(Experiment own, Experiment stored) {
        return own.withRegion(stored.region().and(own.region()))
                .withMixture(own.mixture().isEmpty() ? stored.mixture() : own.mixture());
    }
}
