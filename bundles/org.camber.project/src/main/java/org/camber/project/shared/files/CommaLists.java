package org.camber.project.shared.files;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.camber.core.InputException;
import org.camber.core.shared.text.Words;

/** Lists with commas, in which an item with a comma, a quote or an equals sign stands in double quotes. */
final class CommaLists {
    private static final String ITEM = "\\s*+(?:\"((?:[^\"]|\"\")*+)\"|([^\",=]*+))\\s*+";
    private static final Pattern ITEMS = Pattern.compile(ITEM + "(,|=|\\z)");

    private CommaLists() {}

    static List<String> items(String text) {
        return split(text, ",").stream().filter(item -> !item.isEmpty()).toList();
    }

    /** A value that is no list. It needs no quotes, but may have them. */
    static String single(String text) {
        return text.matches("\"(?:[^\"]|\"\")++\"") ? items(text).get(0) : text;
    }

    /** Reads {@code a = 1, b = 2}. */
    static Map<String, String> pairs(String text) {
        List<String> items = split(text, "=,");
        if (items.size() % 2 == 1) {
            throw new InputException("Write each entry as 'name = value', with commas between them.");
        }
        Map<String, String> pairs = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i += 2) {
            pairs.put(items.get(i), items.get(i + 1));
        }
        return pairs;
    }

    static String of(Collection<String> items) {
        return items.stream().map(CommaLists::quoted).collect(Collectors.joining(", "));
    }

    static String of(Map<String, String> pairs) {
        return pairs.entrySet().stream()
                .map(pair -> quoted(pair.getKey()) + " = " + quoted(pair.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** Splits at the given separators, which must come in turn. */
    private static List<String> split(String text, String separators) {
        List<String> items = new ArrayList<>();
        Matcher next = ITEMS.matcher(text);
        for (int at = 0; at < text.length(); at = next.end()) {
            char expected = separators.charAt(items.size() % separators.length());
            if (!next.region(at, text.length()).lookingAt()
                    || !(next.group(3).isEmpty() || next.group(3).charAt(0) == expected)) {
                throw new InputException("Expected '" + expected + "' after " + Words.count(items.size() + 1, "item")
                        + ". A name with a comma, a quote or an equals sign goes in double quotes.");
            }
            items.add(
                    next.group(1) == null
                            ? next.group(2).strip()
                            : next.group(1).replace("\"\"", "\""));
        }
        return items;
    }

    private static String quoted(String item) {
        boolean plain =
                !item.isEmpty() && item.equals(item.strip()) && item.chars().noneMatch(c -> ",=\"".indexOf(c) >= 0);
        return plain ? item : '"' + item.replace("\"", "\"\"") + '"';
    }
}
