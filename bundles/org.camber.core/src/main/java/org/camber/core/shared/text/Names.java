package org.camber.core.shared.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.table.Named;

/** Matches a name as the user typed it, without regard to letter case, surrounding spaces or the unit. */
public final class Names {
    private Names() {}

    /**
     * The candidate that the name means. An exact match wins over a loose one.
     *
     * @throws InputException if the name fits several candidates equally well
     */
    public static <T extends Named> Optional<T> find(String name, List<T> candidates) {
        String typed = fold(name);
        List<Predicate<T>> tests = List.of(
                candidate -> candidate.name().equals(name),
                candidate -> candidate.name().equals(name.strip())
                        || candidate.label().equals(name.strip()),
                candidate -> fold(candidate.name()).equals(typed),
                candidate -> isWithUnit(typed, candidate),
                candidate -> bare(fold(candidate.name())).equals(typed));
        for (Predicate<T> test : tests) {
            List<T> matches = candidates.stream().filter(test).toList();
            if (matches.size() > 1) {
                throw new InputException(
                        "'" + name + "' could mean " + Words.list(quoted(matches), "or") + ". Write the name exactly.");
            }
            if (matches.size() == 1) {
                return Optional.of(matches.get(0));
            }
        }
        return Optional.empty();
    }

    /**
     * The candidate that the name means.
     *
     * @param noun what the candidates are, such as "column"
     * @throws InputException if there is none, with the nearest name
     */
    public static <T extends Named> T get(String name, List<T> candidates, String noun) {
        return find(name, candidates)
                .orElseThrow(() -> new InputException("There is no " + noun + " '" + name + "'."
                        + Spelling.suggestion(name, of(candidates)) + " The " + noun + "s are "
                        + Words.list(of(candidates)) + "."));
    }

    /** The candidates' names. */
    public static List<String> of(List<? extends Named> candidates) {
        return candidates.stream().map(Named::name).toList();
    }

    private static List<String> quoted(List<? extends Named> candidates) {
        return candidates.stream()
                .map(candidate -> "'" + candidate.name() + "'")
                .toList();
    }

    /** Whether the text is the name and its unit, joined in any of the ways in which a header may join them. */
    private static boolean isWithUnit(String typed, Named candidate) {
        String name = fold(candidate.name()).replace(" ", "");
        String unit = fold(candidate.unit()).replace(" ", "");
        String dense = typed.replace(" ", "");
        if (unit.isEmpty()) {
            return dense.replace('(', '[')
                            .replace(')', ']')
                            .equals(name.replace('(', '[').replace(')', ']'))
                    && name.contains("[");
        }
        return dense.replace("[" + unit + "]", "").equals(name)
                || Stream.of("(" + unit + ")", "/" + unit, "," + unit, "in" + unit, "en" + unit)
                        .anyMatch(end -> dense.equals(name + end));
    }

    /** Without a bracket at its end, which may be a unit that the reader did not know, or Design-Expert's "A:". */
    private static String bare(String name) {
        int bracket = name.endsWith(")") ? name.lastIndexOf('(') : name.endsWith("]") ? name.lastIndexOf('[') : -1;
        String front = bracket > 0 ? name.substring(0, bracket) : name;
        return (front.indexOf(':') == 1 ? front.substring(2) : front).strip();
    }

    /** Compatibility forms make one of the micro sign and mu, of all kinds of space, and of both ways to store ä. */
    private static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }
}
