package org.camber.core.shared.roles;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;

/**
 * Knows the columns that organise an experiment without being part of it, by their names in English, German, French
 * and a few other languages, and in Minitab, JMP and Design-Expert. A name that could also be a quantity counts only if the
 * values fit.
 */
final class BookkeepingColumns {
    private static final Set<String> EXCLUDED =
            ColumnNames.words("excluded exclude ausgeschlossen ausschliessen exclu exclus exclure inclexcl");
    private static final Set<String> BLOCKS = ColumnNames.words(
            "block blocks blk blocke bloecke bloc blocs bloque bloques bloco blocos blocco blocchi blok блок блоки 区组");
    private static final Set<String> WHOLE_PLOTS = ColumnNames.words("wholeplot wholeplots randomblock");
    private static final Set<String> COUNTERS = ColumnNames.words("no nr num number nummer numero id");
    private static final Set<String> REMARKS = ColumnNames.words(
            "comment comments note notes remark remarks kommentar kommentare bemerkung bemerkungen anmerkung anmerkungen"
                    + " notiz notizen commentaire commentaires remarque remarques");
    private static final Set<String> DATES =
            ColumnNames.words("date datum timestamp zeitstempel datetime uhrzeit horodatage");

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
            "run order", "run trial versuch lauf durchlauf essai experiment exp expt iteration",
            "replicate",
                    "rep reps rept replicate replication repeat wiederholung wdh replikation repetition replique replica repeticion repeticao",
            "label", "id sample specimen probe echantillon eprouvette batch lot charge"));

    /** Reasons by whole name, for columns that number the rows in some order. */
    private static final Map<String, String> SERIAL = reasons(Map.of(
            "run order", "order reihenfolge ordre sequence seq test messung mesure",
            "standard order", "std standard",
            "row index", "index idx row obs observation case zeile ligne no nr num number nummer numero point punkt"));

    private BookkeepingColumns() {}

    /** Why the column is bookkeeping, if it is. */
    static Optional<String> reason(Column column) {
        List<String> words = ColumnNames.wordsOf(column.name());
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
                        || ColumnNames.joined(column.name()).matches(".*(duration|dauer|duree|hold|halte|dwell).*"));
    }

    /** Whether a word is one such as "no" or "id". */
    static boolean isCounter(String word) {
        return COUNTERS.contains(word);
    }

    /** Whether the name is one such as "tool no" or "weldnumber". */
    static boolean namesNumbering(Column column) {
        List<String> words = ColumnNames.wordsOf(column.name());
        return (words.size() > 1 && isCounter(words.get(words.size() - 1)))
                || ColumnNames.joined(column.name()).matches(".+(number|nummer|nr)");
    }

    static boolean marksExcluded(Column column) {
        return EXCLUDED.contains(ColumnNames.joined(column.name()));
    }

    static boolean namesBlocks(String column) {
        return BLOCKS.contains(ColumnNames.joined(column));
    }

    static boolean namesWholePlots(String column) {
        return WHOLE_PLOTS.contains(ColumnNames.joined(column));
    }

    /** Whether the first column counts up under a name that a program gave it, as pandas' and R's indexes do. */
    static boolean isNamelessIndex(Table table) {
        Column first = table.columns().get(0);
        boolean nameless = first.name().matches("column\\d+|\\.\\.\\.1")
                && !table.columns().get(1).name().matches("column\\d+");
        return ColumnValues.isWhole(first)
                && ColumnValues.increases(first)
                && (nameless || (first.name().matches("column\\d+|X") && ColumnValues.isDense(first)));
    }

    private static Optional<String> ofNumbers(NumberColumn column, String name, String last) {
        // Reynolds and his like have numbers too, so only the things that a laboratory counts are taken.
        String counted = COUNTERS.contains(last) ? name.substring(0, name.length() - last.length()) : name;
        boolean sign = name.isEmpty() || column.name().matches("(?i)n[°º].*");
        boolean numbered = namesNumbering(column);
        if (!(sign || numbered || COUNTERS.contains(last) || WHOLE.containsKey(name) || SERIAL.containsKey(name))
                || !ColumnValues.isWhole(column)) {
            return Optional.empty();
        }
        if (WHOLE.containsKey(counted) && (ColumnValues.isDense(column) || !name.equals("charge"))) {
            return Optional.of(WHOLE.get(counted));
        }
        if (last.equals("id") || (numbered && name.endsWith("nr") && last.equals("nr"))) {
            return Optional.of("label");
        }
        boolean serial =
                ColumnValues.isDense(column) && ValueRepeats.of(column).distinct() > Math.min(5, column.size() - 1);
        return serial ? Optional.of(SERIAL.getOrDefault(name, sign ? "row index" : "serial number")) : Optional.empty();
    }

    private static Map<String, String> reasons(Map<String, String> namesByReason) {
        Map<String, String> reasons = new HashMap<>();
        namesByReason.forEach((reason, names) -> ColumnNames.words(names).forEach(name -> reasons.put(name, reason)));
        return reasons;
    }
}
