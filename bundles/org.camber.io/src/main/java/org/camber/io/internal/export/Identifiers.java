package org.camber.io.internal.export;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Hands out distinct names of ASCII letters, digits and underscores. Each starts with a letter, so the names that a
 * template starts with an underscore are safe from them.
 */
final class Identifiers {
    private static final int MAX_LENGTH = 40;
    private static final Pattern GREEK = Pattern.compile("GREEK (SMALL|CAPITAL) LETTER (?:FINAL )?(\\w+)");

    private final Set<String> taken;

    Identifiers(Collection<String> reserved) {
        taken = new HashSet<>(reserved);
    }

    /** The text in ASCII, as near as it goes: {@code Größe (µm)} becomes {@code Grosse_mum}. It may be empty. */
    static String plain(String text) {
        StringBuilder spelt = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFKD).codePoints().forEach(c -> spelt.append(spell(c)));
        String name = spelt.toString().replaceAll("[^A-Za-z0-9]+", "_");
        return name.substring(0, Math.min(MAX_LENGTH, name.length())).replaceAll("^_|_$", "");
    }

    /**
     * As {@link #plain}, but always a valid name: the fallback replaces an empty one, and is put before a leading
     * digit.
     */
    static String name(String text, String fallback) {
        String name = plain(text);
        return name.isEmpty() ? fallback : Character.isDigit(name.charAt(0)) ? fallback + "_" + name : name;
    }

    private static String spell(int c) {
        if (c < 0x80) {
            return Character.toString(c);
        }
        Matcher greek = GREEK.matcher(Objects.requireNonNullElse(Character.getName(c), ""));
        if (greek.matches()) {
            String letter = greek.group(2).toLowerCase(Locale.ROOT).replace("lamda", "lambda");
            return greek.group(1).equals("SMALL") ? letter : greek.group(2).charAt(0) + letter.substring(1);
        }
        return c == 'ß' ? "ss" : Character.getType(c) == Character.NON_SPACING_MARK ? "" : "_";
    }

    /** The name, or else the first of {@code name_2}, {@code name_3} and so on that is free. */
    String claim(String name) {
        String free = name;
        for (int copy = 2; !taken.add(free); copy++) {
            free = name + "_" + copy;
        }
        return free;
    }

    /** A name for each input. One that is fit to be a name keeps it, even if an earlier one is cleaned to the same. */
    List<String> arguments(List<String> inputs, String prefix) {
        List<String> names = new ArrayList<>();
        for (String input : inputs) {
            names.add(input.equals(name(input, "x")) && taken.add(prefix + input) ? prefix + input : "");
        }
        for (int j = 0; j < names.size(); j++) {
            if (names.get(j).isEmpty()) {
                names.set(j, claim(prefix + name(inputs.get(j), "input" + (j + 1))));
            }
        }
        return names;
    }
}
