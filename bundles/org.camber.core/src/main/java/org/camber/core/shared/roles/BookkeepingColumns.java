package org.camber.core.shared.roles;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.TextColumn;

/**
 * Knows the columns that organise an experiment without being part of it, by their names in English, German and French
 * and in Minitab, JMP and Design-Expert. A name that could also be a quantity counts only if the values fit.
 */
final class BookkeepingColumns {
    private static final Set<String> EXCLUDED =
            words("excluded exclude ausgeschlossen ausschliessen exclu exclus exclure inclexcl");
    private static final Set<String> BLOCKS = words("block blocks blk blocke bloecke bloc blocs");
    private static final Set<String> WHOLE_PLOTS = words("wholeplot wholeplots randomblock");
    private static final Set<String> COUNTERS = words("no nr num number nummer numero id");
    private static final Set<String> REMARKS = words(
            "comment comments note notes remark remarks kommentar kommentare bemerkung bemerkungen anmerkung anmerkungen"
                    + " notiz notizen commentaire commentaires remarque remarques");
    private static final Set<String> DATES = words("date datum timestamp zeitstempel datetime uhrzeit horodatage");

    /** Reasons by whole name, whatever the values. */
    private static final Map<String, String> CERTAIN = reasons(Map.of(
            "run order",
                    "runorder runnumber runno runnr runid randomorder durchlaufreihenfolge dlaufrfolge versuchsreihenfolge"
                            + " versuchsnummer versuchsnr laufnummer ordessai ordreessai ordredessai ordredesessais",
            "standard order",
                    "stdorder standardorder stdord stdrfolge standardreihenfolge ordrestd ordrestandard runnostdrp runnoinstdorder",
            "point type",
                    "pttype pointtype centerpt centrept centerpoint spacetype buildtype punkttyp pkttyp zentrpkt zentralpunkt"
                            + " typept typedepoint ptcentr ptcentral pointcentral",
            "block", String.join(" ", BLOCKS) + " " + String.join(" ", WHOLE_PLOTS),
            "row index", "unnamed0 rownames rowid lfdnr"));

    /** Reasons by whole name, for columns of whole numbers. */
    private static final Map<String, String> WHOLE = reasons(Map.of(
            "run order", "run trial versuch lauf durchlauf essai experiment exp expt",
            "replicate", "rep reps replicate replication repeat wiederholung wdh replikation repetition replique",
            "label", "id sample specimen probe echantillon eprouvette batch lot charge"));

    /** Reasons by whole name, for columns that number the rows in some order. */
    private static final Map<String, String> SERIAL = reasons(Map.of(
            "run order", "order reihenfolge ordre sequence seq test messung mesure",
            "standard order", "std standard",
            "row index", "index idx row obs observation case zeile ligne no nr num number nummer numero point punkt"));

    private BookkeepingColumns() {}

    /** Why the column is bookkeeping, if it is. */
    static Optional<String> reason(Column column) {
        List<String> words = wordsOf(column.name());
        String name = String.join("", words);
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        if (marksExcluded(column)) {
            return Optional.of("marks excluded runs");
        }
        if ((column instanceof TextColumn text && text.holdsDates() && !holdsPlannedDurations(text))
                || DATES.contains(name)
                || (DATES.contains(last) && !last.equals("datum"))) {
            return Optional.of("date");
        }
        if (REMARKS.contains(name) && (column instanceof TextColumn || !name.equals("note"))) {
            return Optional.of("comment");
        }
        if (CERTAIN.containsKey(name)) {
            return Optional.of(CERTAIN.get(name));
        }
        if (column instanceof NumberColumn numbers) {
            return column.unit().isEmpty() ? ofNumbers(numbers, name, last) : Optional.empty();
        }
        if (words.stream().anyMatch(REMARKS::contains)) {
            return Optional.of("comment");
        }
        boolean coded = IntStream.range(0, column.size())
                .allMatch(row -> column.text(row).matches("[-+\u22120-9aA]*"));
        if (coded && Set.of("pattern", "muster", "configuration").contains(name)) {
            return Optional.of("design pattern");
        }
        return Optional.ofNullable(WHOLE.get(name)).filter(reason -> !reason.equals("label") || name.equals("id"));
    }

    /** A few times that recur are a factor if one is under an hour or the name says so; else they are times of day. */
    private static boolean holdsPlannedDurations(TextColumn column) {
        if (!ValueRepeats.of(column).areSettings()) {
            return false;
        }
        List<String> times = IntStream.range(0, column.size())
                .filter(row -> !column.isMissing(row))
                .mapToObj(column::text)
                .distinct()
                .toList();
        return times.stream().allMatch(time -> time.matches("\\d+:[\\d:.,]+"))
                && (times.stream().anyMatch(time -> time.matches("0+:.*[1-9].*"))
                        || String.join("", wordsOf(column.name()))
                                .matches(".*(duration|dauer|duree|hold|halte|dwell).*"));
    }

    static boolean marksExcluded(Column column) {
        return EXCLUDED.contains(String.join("", wordsOf(column.name())));
    }

    static boolean namesBlocks(String column) {
        return BLOCKS.contains(String.join("", wordsOf(column)));
    }

    static boolean namesWholePlots(String column) {
        return WHOLE_PLOTS.contains(String.join("", wordsOf(column)));
    }

    /** Whether the column counts up by one under a name that a program gave it, as pandas' and R's indexes do. */
    static boolean isNamelessIndex(Column column) {
        return column instanceof NumberColumn numbers
                && column.name().matches("column\\d+|X|\\.\\.\\.1")
                && column.size() > 2
                && isWhole(numbers)
                && IntStream.range(1, column.size()).allMatch(row -> numbers.value(row) > numbers.value(row - 1))
                && numbers.value(column.size() - 1) - numbers.value(0)
                        < (column.name().equals("X") ? 1 : 1.5) * column.size();
    }

    /** A name's words and numbers, in small letters and without accents: "RunOrder_2" gives run, order and 2. */
    static List<String> wordsOf(String name) {
        String plain = Normalizer.normalize(name.replace("ß", "ss"), Normalizer.Form.NFD);
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        char before = ' ';
        for (int at = 0; at <= plain.length(); at++) {
            char c = at < plain.length() ? plain.charAt(at) : ' ';
            if (Character.getType(c) == Character.NON_SPACING_MARK) {
                continue;
            }
            boolean starts = (Character.isUpperCase(c) && Character.isLowerCase(before))
                    || Character.isDigit(c) != Character.isDigit(before);
            if ((starts || !Character.isLetterOrDigit(c)) && !word.isEmpty()) {
                words.add(word.toString());
                word.setLength(0);
            }
            if (Character.isLetterOrDigit(c)) {
                word.append(Character.toLowerCase(c));
            }
            before = c;
        }
        return words;
    }

    static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }

    private static Optional<String> ofNumbers(NumberColumn column, String name, String last) {
        // Reynolds and his like have numbers too, so only the things that a laboratory counts are taken.
        String counted = COUNTERS.contains(last) ? name.substring(0, name.length() - last.length()) : name;
        boolean sign = name.isEmpty() || column.name().matches("(?i)n[°º].*");
        boolean numbered =
                name.length() > 2 && Stream.of("number", "nummer", "nr").anyMatch(name::endsWith);
        if (!(sign || numbered || COUNTERS.contains(last) || WHOLE.containsKey(name) || SERIAL.containsKey(name))
                || !isWhole(column)) {
            return Optional.empty();
        }
        if (WHOLE.containsKey(counted) && (isDense(column) || !name.equals("charge"))) {
            return Optional.of(WHOLE.get(counted));
        }
        if (last.equals("id") || (numbered && name.endsWith("nr") && last.equals("nr"))) {
            return Optional.of("label");
        }
        boolean serial = isDense(column) && ValueRepeats.of(column).distinct() > Math.min(5, column.size() - 1);
        return serial ? Optional.of(SERIAL.getOrDefault(name, sign ? "row index" : "serial number")) : Optional.empty();
    }

    static boolean isWhole(NumberColumn column) {
        return IntStream.range(0, column.size())
                .allMatch(row -> column.isMissing(row) || column.value(row) == Math.rint(column.value(row)));
    }

    /** Whether the values fill most of the whole numbers between their ends, as a count with a few runs dropped does. */
    static boolean isDense(NumberColumn column) {
        double[] values = IntStream.range(0, column.size())
                .filter(row -> !column.isMissing(row))
                .mapToDouble(column::value)
                .sorted()
                .distinct()
                .toArray();
        return values.length > 0 && values[values.length - 1] - values[0] < 1.5 * values.length;
    }

    private static Map<String, String> reasons(Map<String, String> namesByReason) {
        Map<String, String> reasons = new HashMap<>();
        namesByReason.forEach((reason, names) -> words(names).forEach(name -> reasons.put(name, reason)));
        return reasons;
    }
}
