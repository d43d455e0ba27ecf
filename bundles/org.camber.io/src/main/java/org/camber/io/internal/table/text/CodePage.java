package org.camber.io.internal.table.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.prober.Big5Prober;
import org.mozilla.universalchardet.prober.CharsetProber;
import org.mozilla.universalchardet.prober.EUCJPProber;
import org.mozilla.universalchardet.prober.EUCKRProber;
import org.mozilla.universalchardet.prober.GB18030Prober;
import org.mozilla.universalchardet.prober.SJISProber;
import org.mozilla.universalchardet.prober.SingleByteCharsetProber;
import org.mozilla.universalchardet.prober.sequence.Ibm866Model;
import org.mozilla.universalchardet.prober.sequence.Koi8rModel;
import org.mozilla.universalchardet.prober.sequence.Win1251Model;
import org.mozilla.universalchardet.prober.sequence.Win1253Model;

/** The encodings from before Unicode that Camber tells apart, the more usual first. */
enum CodePage {
    WESTERN("windows-1252", "Western"),
    CENTRAL_EUROPEAN("windows-1250", "Central European"),
    TURKISH("windows-1254", "Turkish"),
    CYRILLIC("windows-1251", "Cyrillic"),
    SIMPLIFIED_CHINESE("GBK", "Simplified Chinese"),
    JAPANESE("windows-31j", "Japanese"),
    KOREAN("x-windows-949", "Korean"),
    TRADITIONAL_CHINESE("x-windows-950", "Traditional Chinese"),
    GREEK("windows-1253", "Greek"),
    WESTERN_DOS("IBM850", "Western, from DOS"),
    WESTERN_MAC("x-MacRoman", "Western, from a Mac"),
    CYRILLIC_DOS("IBM866", "Cyrillic, from DOS"),
    CYRILLIC_UNIX("KOI8-R", "Cyrillic, from Unix"),
    JAPANESE_UNIX("EUC-JP", "Japanese, from Unix");

    /** The detector has no opinion on fewer characters than a header has, so it is shown them several times. */
    private static final int REPEATS = 8;

    private final String charset;
    private final String label;

    CodePage(String charset, String label) {
        this.charset = charset;
        this.label = label;
    }

    boolean isInstalled() {
        return Charset.isSupported(charset);
    }

    Charset charset() {
        return Charset.forName(charset);
    }

    /** As the option takes it. */
    String option() {
        return charset.toLowerCase(Locale.ROOT);
    }

    String label() {
        return label;
    }

    /** The share of the words that are spelt, in this code page, as its languages spell them. */
    double wellSpelt(List<byte[]> words) {
        List<String> texts =
                words.stream().map(word -> new String(word, charset())).toList();
        return switch (this) {
            // One Western table often has names from several languages.
            case WESTERN ->
                share(
                        texts,
                        text -> !Alphabets.isCrowded(text)
                                && Alphabets.WESTERN.stream().anyMatch(language -> Alphabets.spells(language, text)));
            case WESTERN_DOS, WESTERN_MAC ->
                texts.stream().anyMatch(Alphabets::isCrowded) ? 0 : inLatin(Alphabets.WESTERN, texts);
            case CENTRAL_EUROPEAN -> inLatin(Alphabets.CENTRAL_EUROPEAN, texts);
            case TURKISH -> inLatin(Alphabets.TURKISH, texts);
            case CYRILLIC, CYRILLIC_DOS, CYRILLIC_UNIX -> inOneOf(Alphabets.CYRILLIC, texts);
            case GREEK -> inOneOf(Alphabets.GREEK, texts);
            // Each standard puts signs first, then the characters of everyday use, and then the rare ones.
            case SIMPLIFIED_CHINESE -> everyday(texts, "[\u00a1-\u00a3\u00a6\u00b0-\u00d7][\u00a1-\u00fe]");
            case JAPANESE -> everyday(texts, "[\u0081-\u0083\u0087-\u0097].|\u0098[@-r]");
            case KOREAN -> everyday(texts, "[\u00a1-\u00a3\u00a5\u00a7\u00a8\u00b0-\u00c8][\u00a1-\u00fe]");
            case TRADITIONAL_CHINESE -> everyday(texts, "[\u00a1-\u00c5].|\u00c6[@-~]");
            case JAPANESE_UNIX -> everyday(texts, "[\u00a1-\u00a6\u00b0-\u00cf].");
        };
    }

    /** How usual the characters and their pairs are in the language, from 0 to 1, by Mozilla's detector. */
    OptionalDouble typicality(List<byte[]> words) {
        return prober().stream()
                .mapToDouble(prober -> {
                    ByteArrayOutputStream text = new ByteArrayOutputStream();
                    for (int copy = 0; copy < REPEATS; copy++) {
                        for (byte[] word : words) {
                            text.writeBytes(word);
                            text.write(' ');
                        }
                    }
                    prober.handleData(text.toByteArray(), 0, text.size());
                    return Math.max(0, Math.min(1, prober.getConfidence()));
                })
                .findFirst();
    }

    static double inOneOf(List<Pattern> languages, List<String> words) {
        return languages.stream()
                .mapToDouble(language -> share(words, word -> Alphabets.spells(language, word)))
                .max()
                .orElse(0);
    }

    private static double inLatin(List<Pattern> languages, List<String> words) {
        return inOneOf(languages, words) - share(words, Alphabets::hasInnerCapital);
    }

    private static double share(List<String> words, Predicate<String> test) {
        return (double) words.stream().filter(test).count() / words.size();
    }

    /** The share of the characters beyond ASCII whose bytes match, and that do not stand within a Latin word. */
    private double everyday(List<String> words, String bytes) {
        Pattern usual = Pattern.compile(bytes, Pattern.DOTALL);
        int all = 0;
        int found = 0;
        for (String word : words) {
            for (int at = 0; at < word.length(); at++) {
                char c = word.charAt(at);
                if (c == '\ufffd') {
                    return 0;
                }
                if (c >= 0x80) {
                    String code = new String(String.valueOf(c).getBytes(charset()), StandardCharsets.ISO_8859_1);
                    all++;
                    found += usual.matcher(code).matches() && !isAmongLatin(word, at) ? 1 : 0;
                }
            }
        }
        return (double) found / Math.max(1, all);
    }

    private static boolean isAmongLatin(String word, int at) {
        String beside =
                word.substring(Math.max(0, at - 1), at) + word.substring(at + 1, Math.min(word.length(), at + 2));
        return Character.isLetter(word.charAt(at)) && beside.matches("[A-Za-z]+");
    }

    private Optional<CharsetProber> prober() {
        return switch (this) {
            case WESTERN, CENTRAL_EUROPEAN, TURKISH, WESTERN_DOS, WESTERN_MAC -> Optional.empty();
            case CYRILLIC -> Optional.of(new SingleByteCharsetProber(new Win1251Model()));
            case CYRILLIC_DOS -> Optional.of(new SingleByteCharsetProber(new Ibm866Model()));
            case CYRILLIC_UNIX -> Optional.of(new SingleByteCharsetProber(new Koi8rModel()));
            case GREEK -> Optional.of(new SingleByteCharsetProber(new Win1253Model()));
            case SIMPLIFIED_CHINESE -> Optional.of(new GB18030Prober());
            case JAPANESE -> Optional.of(new SJISProber());
            case KOREAN -> Optional.of(new EUCKRProber());
            case TRADITIONAL_CHINESE -> Optional.of(new Big5Prober());
            case JAPANESE_UNIX -> Optional.of(new EUCJPProber());
        };
    }
}
