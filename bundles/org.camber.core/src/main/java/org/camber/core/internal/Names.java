package org.camber.core.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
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
                candidate -> fold(candidate.name()).equals(typed),
                candidate ->
                        fold(candidate.label()).equals(typed.replace('(', '[').replace(')', ']')));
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

    private static String fold(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
