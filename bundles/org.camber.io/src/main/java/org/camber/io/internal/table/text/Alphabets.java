package org.camber.io.internal.table.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells whether a word is spelt as some language spells its words. A table has too few letters beyond ASCII for their
 * frequencies to tell one Latin code page from another, but a wrong page soon gives a word that no language has.
 */
final class Alphabets {
    /** Punctuation and the signs of units, each where it usually stands. */
    private static final Pattern SIGNS = Pattern.compile(String.join(
            "|",
            "[\u00a0\u00ad–—’]|(?<!\\p{L})[‘‚“”„«»…]|[‘‚“”„«»…](?!\\p{L})",
            "(?<![\\p{L}&&\\P{ASCII}])Ø(?![\\p{L}&&[^dD]]|.\\p{L})",
            "(?<![^\\x00-\\x7f²³°\u00a0])[°±×÷§©®™€‰•·´](?![^\\x00-\\x7f²³°µ\u00a0])",
            "(?<!\\P{ASCII})µ(?!\\P{ASCII})|(?<=[±·\u00a0])µ",
            "(?<!\\P{ASCII})²(?![^\\x00-\\x7f·°\u00a0])",
            "(?<![^\\p{ASCII}°éß])[³¹½¼¾ºª£¥¢†‡](?![\\p{L}¹³])",
            "(?<=(?<![a-z])(?:[µmcdkN]?m|in|ft))³",
            "(?<!\\p{L})[º˚](?=[CFKBP])|(?<![\\p{L}°])[£¥¼½¾](?=[A-Z]|[km]\\b|in)",
            "^[¿¡](?=[A-ZÁÉÚ][a-záéíóú])"));

    private static final Pattern RUN_OF_THREE = Pattern.compile("[^\\x00-\\x7f\u00a0…]{3}");
    private static final Pattern PAIR_ALONE = Pattern.compile("(?<!\\p{L})\\P{ASCII}{2}(?!\\p{L})");

    private static final Pattern INNER_CAPITAL =
            Pattern.compile("\\p{Ll}[\\p{Lu}&&\\P{ASCII}]|\\p{L}[\\p{Lu}&&\\P{ASCII}]\\p{Ll}");

    /** French, German, Spanish and Portuguese, Catalan, Italian, Dutch, Danish and Norwegian, Swedish and Finnish. */
    static final List<Pattern> WESTERN = latin(
            "[àâçéëîïôûüÿ]|è(?![aeiouy])|ê(?=[clmnpqrtv])|(?<=o)ù|œ(?=[udis])",
            "[äöüßé]",
            "[áéíóúüàâôç]|ê(?![a-hj-lo-ru-z])|ñ(?=[aeiouáéíóú])|ã(?!u)|õ(?=e)",
            "[àçéíïóúü]|è(?![aeouy])|ò(?=[a-z])",
            "[éó]|[àèìòù](?![a-z])",
            "[éëïöüóá]|è(?![aeiouy])",
            "[øåéó]|(?<![aeiouy])æ",
            "[åäöé]");

    static final List<Pattern> ICELANDIC = latin("(?!.*[cqwz])(?:[áéíóúæöøþ]|ý(?!.*ý))|(?<=\\p{L})ð");

    /** Polish, Czech, Slovak, Hungarian, Slovene and Croatian, Romanian. */
    static final List<Pattern> CENTRAL_EUROPEAN =
            latin("[ąćęłńóśźż]", "[áčďéěíňóřšťúůýž]", "[áäčďéíĺľňóôŕšťúýž]", "[áéíóöőúüű]", "[čćđšž]", "[ăâîşţ]");

    static final List<Pattern> TURKISH = latin("[çıİöşüâîû]|(?<=[aeıiİoöuüâ])ğ");

    static final List<Pattern> CYRILLIC = List.of(script("А-ЯЁЄІЇҐЎЈЉЊЋЂЏ", "а-яёєіїґўјљњћђџ"));

    static final List<Pattern> GREEK = List.of(script("Α-ΩΆΈΉΊΌΎΏ", "α-ωάέήίόύώϊϋΐ"));

    private Alphabets() {}

    /** Whether the language has such a word. The word may have signs around it. */
    static boolean spells(Pattern language, String word) {
        return language.matcher(SIGNS.matcher(word).replaceAll(" ")).matches();
    }

    /** Whether characters beyond ASCII stand closer than Western languages put them. */
    static boolean isCrowded(String word) {
        return RUN_OF_THREE.matcher(word).find()
                || PAIR_ALONE.matcher(SIGNS.matcher(word).replaceAll(" ")).find();
    }

    /** Whether a capital beyond ASCII stands within a word of small letters. */
    static boolean hasInnerCapital(String word) {
        return INNER_CAPITAL.matcher(word).find();
    }

    /** Takes each language's letters beyond ASCII. */
    private static List<Pattern> latin(String... languages) {
        return Stream.of(languages)
                .map(letters -> Pattern.compile("(?:\\p{ASCII}|(?iu:(?=\\P{ASCII})(?:" + letters + ")))*+"))
                .toList();
    }

    /** Words that have no Latin letter, and mix capitals and small letters only as units do. */
    private static Pattern script(String capitals, String small) {
        String word = "(?:[" + capitals + "]?[" + small + "]+|[" + capitals + "]+|[" + small + "]?[" + capitals
                + "]{1,2}[" + small + "]{0,2})(?!\\p{L})";
        return Pattern.compile("(?:\\p{ASCII}|№|(?<!\\p{L})" + word + ")*+");
    }
}
