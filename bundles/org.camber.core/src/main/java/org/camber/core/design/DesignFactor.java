package org.camber.core.design;

import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Phrases;
import org.camber.core.table.Named;

/**
 * A factor with the values to which it can be set.
 *
 * @param step a numeric factor is set to multiples of this; 0 for any value
 * @param levels the only values of a numeric factor, in ascending order; none for any value in its range
 * @param logarithmic whether its values are spaced by equal ratios, so that the middle of 1..100 is 10
 */
public record DesignFactor(Factor factor, double step, List<Double> levels, boolean logarithmic) implements Named {
    private static final Pattern FORM = Pattern.compile("([^=\\[\\]]+?)\\s*(?:\\[([^\\[\\]]*)])?\\s*=(.*)");
    private static final Pattern RANGE = Pattern.compile(Phrases.NUMBER + "\\s*(?:\\.\\.(?!\\.)|to)\\s*"
            + Phrases.NUMBER + "(?:\\s*step\\s*" + Phrases.NUMBER + ")?");
    private static final Pattern LOGARITHMIC = Pattern.compile("(?i)(.*\\d)\\s+log(?:arithmic)?((?:\\s+step.*)?)");
    private static final double MAX_VALUE = 1e100;
    private static final double MIN_STEP = 1e-9;

    /**
     * Checks the parts.
     *
     * @throws InputException if they leave the factor fewer than two values
     */
    public DesignFactor {
        levels = levels.stream().sorted().distinct().toList();
        Interval range = factor.range();
        double size = Math.max(Math.abs(range.low()), Math.abs(range.high()));
        if (factor.name().isBlank()) {
            throw new InputException("A factor needs a name.");
        }
        if (range.isPoint() || levels.size() == 1) {
            throw new InputException(factor.name() + " has only one level. Give it two or more, or leave it out.");
        }
        if (size > MAX_VALUE || range.width() < Math.max(1 / MAX_VALUE, MIN_STEP * size)) {
            throw new InputException(
                    factor.name() + " cannot be computed with over " + range + ". Choose another unit or origin.");
        }
        if (factor instanceof Factor.Categorical
                ? step != 0 || !levels.isEmpty()
                : !levels.stream().allMatch(range::contains)) {
            throw new IllegalArgumentException("The step or the levels do not suit " + factor.name() + ".");
        }
        if (step != 0
                && !(step > 0
                        && Math.floor(range.high() / step + MIN_STEP) > Math.ceil(range.low() / step - MIN_STEP))) {
            throw new InputException(factor.name() + " needs two multiples of its step within " + range
                    + ", and a step of " + Numbers.exact(step) + " does not give them. One of "
                    + Numbers.brief(range.width() / 2) + " or less, above 0, does.");
        }
        if (logarithmic && !(range.low() > 0)) {
            throw new InputException(
                    factor.name() + " is logarithmic, so it needs a range of numbers above 0, such as 0.001..10.");
        }
    }

    /** A factor that is not logarithmic. */
    public DesignFactor(Factor factor, double step, List<Double> levels) {
        this(factor, step, levels, false);
    }

    /**
     * The same factor on a logarithmic scale, or on a linear one.
     *
     * @throws InputException if a logarithmic range is not above 0
     */
    public DesignFactor withLogarithmic(boolean value) {
        return new DesignFactor(factor, step, levels, value);
    }

    /** A factor that takes any value in its range, or any of its levels. */
    public static DesignFactor of(Factor factor) {
        return new DesignFactor(factor, 0, List.of(), false);
    }

    /**
     * Reads {@code T_f=480..560}, {@code T_f [°C]=480..560 step 5}, {@code c=0.001..10 log}, {@code t=2,4,8} or
     * {@code steel=A,B}. Levels in double quotes are text.
     *
     * @throws InputException if the text is anything else
     */
    public static DesignFactor parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            throw new InputException(
                    "Cannot read the factor '" + text + "'. Write it as T_f=480..560, as t=2,4,8 or as steel=A,B.");
        }
        return parse(form.group(1), form.group(2) == null ? "" : form.group(2).strip(), form.group(3));
    }

    /** As {@link #parse(String)}, with the text after the equals sign apart, as a form has it. */
    public static DesignFactor parse(String name, String unit, String values) {
        Matcher log = LOGARITHMIC.matcher(values.strip());
        if (log.matches()) {
            DesignFactor linear = parseLinear(name, unit, log.group(1) + log.group(2));
            if (!linear.isCategorical()) {
                return linear.withLogarithmic(true);
            }
        }
        return parseLinear(name, unit, values);
    }

    private static DesignFactor parseLinear(String name, String unit, String values) {
        Matcher range = RANGE.matcher(values.strip());
        if (range.matches()) {
            Interval ends = Phrases.span(name, Phrases.number(range.group(1)), Phrases.number(range.group(2)));
            double step = range.group(3) == null ? 0 : Phrases.number(range.group(3));
            return new DesignFactor(new Factor.Numeric(name, unit, ends), step, List.of(), false);
        }
        List<String> items = Phrases.items(values);
        if (items.size() < 2
                || items.stream()
                        .anyMatch(item ->
                                Phrases.unquoted(item).isBlank() || (item.contains("..") && !item.startsWith("\"")))) {
            throw new InputException("Cannot read '" + values.strip() + "' as the values of " + name
                    + ". Give a range with decimal points,"
                    + " as in 0.5..2 or 480..560 step 5, or two or more levels, as in 2,4,8 or A,B.");
        }
        if (items.stream().allMatch(item -> item.matches(Phrases.NUMBER))) {
            List<Double> levels = items.stream().map(Phrases::number).toList();
            Interval ends = Phrases.span(name, Collections.min(levels), Collections.max(levels));
            return new DesignFactor(new Factor.Numeric(name, unit, ends), 0, levels, false);
        }
        return of(new Factor.Categorical(
                name, unit, items.stream().map(Phrases::unquoted).distinct().toList(), List.of()));
    }

    @Override
    public String name() {
        return factor.name();
    }

    @Override
    public String unit() {
        return factor.unit();
    }

    public Interval range() {
        return factor.range();
    }

    public boolean isCategorical() {
        return factor instanceof Factor.Categorical;
    }
}
