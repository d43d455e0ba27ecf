package org.camber.io.internal.table.text;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.io.internal.table.cells.ReadingRemarks;

/**
 * The code page of a text that is not in UTF-8. A text that reads well as Windows-1252 stays so. Another page is chosen
 * only if nearly all words are well spelt in it; where several are, the detector's statistics rank them.
 *
 * @param rivals other pages that are nearly as likely, and read differently
 * @param excerpt the first cells that tell the readings apart, which are usually the header's; a character for each byte
 */
record CodePageGuess(CodePage page, List<CodePage> rivals, String excerpt) {
    private static final int MAX_WORDS = 200;
    private static final int MAX_WORD_LENGTH = 100;
    private static final int MAX_RIVALS = 3;
    private static final double WELL_SPELT = 0.75;

    /** What a page without statistics counts as: more than chance gives the others, and less than their own texts. */
    private static final double LATIN_TYPICALITY = 0.5;

    /** How far a page's score must lead to leave no doubt. */
    private static final double LEAD = 0.1;

    /** No code page has a byte below {@code @} within a character. */
    private static final Pattern WORD = Pattern.compile("[@-\u00ff]+");

    private record Candidate(CodePage page, double wellSpelt, double score) {}

    /** Returns nothing for Windows-1252 that is beyond doubt or has no rival, and for UTF-8 with a few stray bytes. */
    static Optional<CodePageGuess> of(byte[] sample) {
        String text = new String(sample, StandardCharsets.ISO_8859_1);
        List<byte[]> all = WORD.matcher(text)
                .results()
                // The sample may end within a character.
                .filter(word -> word.end() < Encoding.SAMPLE_BYTES)
                .map(MatchResult::group)
                .filter(word -> !isAscii(word) && word.length() <= MAX_WORD_LENGTH)
                .distinct()
                .limit(MAX_WORDS)
                .map(CodePageGuess::bytes)
                .toList();
        List<byte[]> words =
                all.stream().filter(word -> !Encoding.isUtf8(word, true)).toList();
        if (words.isEmpty() || 2 * words.size() < all.size()) {
            return Optional.empty();
        }
        double western = CodePage.WESTERN.wellSpelt(words);
        List<String> asWestern = read(words, CodePage.WESTERN);
        if (western == 1 && CodePage.inOneOf(Alphabets.WESTERN, asWestern) == 1) {
            return Optional.empty();
        }
        List<Candidate> likely = likely(all, western);
        if (likely.isEmpty()) {
            return Optional.empty();
        }
        Candidate best = likely.get(0);
        List<CodePage> pages = new ArrayList<>(likely.stream()
                .filter(candidate -> candidate.score > best.score - LEAD)
                .map(Candidate::page)
                .toList());
        // Turkish has its own letters just where Windows-1252 has Iceland's.
        if (western == 1 || CodePage.inOneOf(Alphabets.ICELANDIC, asWestern) == 1) {
            pages.add(0, CodePage.WESTERN);
        } else if (Math.round((1 - western) * words.size()) < 2
                && asWestern.stream().noneMatch(Alphabets::isCrowded)) {
            // One odd word may be a Western one that the alphabets lack.
            pages.add(best.wellSpelt < 1 ? 0 : 1, CodePage.WESTERN);
        }
        Set<List<String>> readings = new HashSet<>();
        pages.removeIf(page -> !readings.add(read(all, page)));
        return Optional.of(new CodePageGuess(
                pages.get(0), pages.stream().skip(1).limit(MAX_RIVALS).toList(), excerpt(text, pages)));
    }

    /** Says how the file was read, with a warning that shows each reading if there are several. */
    void report(ReadingRemarks remarks) {
        String read = "The file is not in UTF-8, and was read as " + page.option() + " (" + page.label() + ")";
        if (!rivals.isEmpty()) {
            remarks.warn(
                    read + ", which gives " + shown(page) + ".",
                    rivals.stream()
                            .map(rival -> Remedy.set(Setting.ENCODING, List.of(rival.option()))
                                    .after("For " + shown(rival) + " (" + rival.label() + "),"))
                            .toArray(Remedy[]::new));
        } else if (page != CodePage.WESTERN) {
            remarks.note(read + ".");
        }
    }

    private String shown(CodePage reading) {
        return ReadingRemarks.quote(new String(bytes(excerpt), reading.charset()));
    }

    /** The pages that read the words better than Windows-1252 does, or without a fault, the best first. */
    private static List<Candidate> likely(List<byte[]> words, double western) {
        List<Candidate> likely = new ArrayList<>();
        for (CodePage page : CodePage.values()) {
            double spelt = page != CodePage.WESTERN && page.isInstalled() ? page.wellSpelt(words) : 0;
            if (spelt >= WELL_SPELT && (spelt > western || spelt == 1)) {
                double rare = page.compareTo(CodePage.GREEK) >= 0 ? LEAD / 2 : 0;
                likely.add(new Candidate(
                        page, spelt, spelt + page.typicality(words).orElse(LATIN_TYPICALITY) / 2 - rare));
            }
        }
        likely.sort(Comparator.comparingDouble(candidate -> -candidate.score));
        return likely;
    }

    private static String excerpt(String text, List<CodePage> pages) {
        Predicate<String> differs = part -> pages.stream()
                        .map(page -> new String(bytes(part), page.charset()))
                        .distinct()
                        .count()
                > 1;
        return pages.size() == 1
                ? ""
                : Stream.of(text.lines().filter(differs).findFirst().orElse("").split("[,;\t]", -1))
                        .filter(differs)
                        .map(String::trim)
                        .collect(Collectors.joining(", "));
    }

    private static List<String> read(List<byte[]> words, CodePage page) {
        return words.stream().map(word -> new String(word, page.charset())).toList();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static boolean isAscii(String word) {
        return word.chars().allMatch(c -> c < 0x80);
    }
}
