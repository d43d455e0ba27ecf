package org.camber.core.shared.cells;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camber.core.model.Censoring;
import org.camber.core.shared.text.Numbers;

/**
 * A cell that gives a limit instead of a value, such as {@code <1.0}, {@code ≥ 8064} or {@code 8064+}. A column of numbers
 * keeps it as text, in the form that {@link #with} gives.
 *
 * @param sign one of {@code <}, {@code <=}, {@code >} and {@code >=}
 * @param numeral the rest as it is written, which in {@code <LOD} or {@code n.d.} is no number
 */
public record LimitText(String sign, String numeral) {
    private static final String VARIANTS = "≤≦⩽≥≧⩾＜＞";
    private static final List<String> MEANT = List.of("<=", "<=", "<=", ">=", ">=", ">=", "<", ">");
    private static final Pattern SIGNED = Pattern.compile("(=?[<>]=?)[\\s\\h]*+([^<>=]+)");
    private static final Pattern OPEN_ENDED = Pattern.compile("(\\d[\\d.,'\\h]*)\\+");
    private static final Pattern PLAIN_NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    /** What laboratories write for a value below their limit, in small letters and without points and spaces. */
    private static final Set<String> UNDETECTED = Set.of(
            "nd",
            "nn",
            "bdl",
            "blq",
            "bloq",
            "lod",
            "loq",
            "notdetected",
            "belowlod",
            "belowloq",
            "nichtnachweisbar",
            "nondétecté");

    /** The parts of a cell's text, if it gives a limit. */
    public static Optional<LimitText> of(String text) {
        String plain = text.strip();
        int variant = plain.isEmpty() ? -1 : VARIANTS.indexOf(plain.charAt(0));
        if (variant >= 0) {
            plain = MEANT.get(variant) + plain.substring(1);
        }
        Matcher signed = SIGNED.matcher(plain);
        if (signed.matches()) {
            String sign = signed.group(1);
            return Optional.of(
                    new LimitText((sign.contains("<") ? "<" : ">") + (sign.contains("=") ? "=" : ""), signed.group(2)));
        }
        Matcher open = OPEN_ENDED.matcher(plain);
        if (open.matches()) {
            return Optional.of(new LimitText(">", open.group(1).strip()));
        }
        return UNDETECTED.contains(
                        plain.toLowerCase(Locale.ROOT).replace(".", "").replace(" ", ""))
                ? Optional.of(new LimitText("<", ""))
                : Optional.empty();
    }

    /** Where the true value lies. */
    public Censoring side() {
        return sign.startsWith("<") ? Censoring.BELOW : Censoring.ABOVE;
    }

    /** The limit, or NaN unless the numeral is a plain number with a decimal point. */
    public double value() {
        double value = PLAIN_NUMBER.matcher(numeral).matches() ? Double.parseDouble(numeral) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The cell's text with this number, written so that it no longer depends on a decimal mark. */
    public String with(double limit) {
        return sign + Numbers.exact(limit);
    }
}
