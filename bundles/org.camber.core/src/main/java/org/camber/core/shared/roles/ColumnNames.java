package org.camber.core.shared.roles;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.camber.core.table.Column;

/** What the words of a column's name say about the quantity in it. */
final class ColumnNames {
    /** Words that name a result far more often than a setting. */
    private static final Set<String> RESULTS = words(
            "response result output yield strength hardness roughness elongation conversion purity efficiency selectivity"
                    + " wear defect defects cracks cracking scrap rating score failures porosity shrinkage warpage quality"
                    + " antwort zielgrosse ergebnis ausbeute festigkeit zugfestigkeit harte haerte rauheit rautiefe"
                    + " bruchdehnung verschleiss ausschuss wirkungsgrad reponse resultat rendement durete rugosite usure"
                    + " respuesta resposta resultado rendimiento rendimento dureza");

    /** Words of columns that a program computed from a response. */
    private static final Set<String> DERIVED = words(
            "predict predicted pred prediction fitted fits residual residuals resid resi sres tres residuum residuen residu");

    private static final Set<String> STATISTICS = words(
            "mean avg average sd std stdev se var min max low high err error log ln sqrt mittel mittelwert moyenne");

    private static final Set<String> TIMES = words(
            "t time age second seconds minute minutes min hour hours day days week weeks month months year years cycle"
                    + " cycles pass passes zeit alter stunde stunden tag tage woche wochen monat jahr zyklus zyklen temps"
                    + " heure heures jour jours semaine mois annee tiempo tempo hora horas dia dias semana mes ano ciclo");

    private ColumnNames() {}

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

    /** A name's words without anything between them. */
    static String joined(String name) {
        return String.join("", wordsOf(name));
    }

    static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }

    static boolean hasWord(Column column, Set<String> words) {
        return wordsOf(column.name()).stream().anyMatch(words::contains);
    }

    static boolean namesResult(Column column) {
        return hasWord(column, RESULTS) || column.name().matches("[yY]_?\\d+");
    }

    static boolean namesTime(Column column) {
        return hasWord(column, TIMES);
    }

    /** Design-Expert calls its factors "A:Temperature", "B:Time" and so on. */
    static boolean declaresFactor(Column column) {
        String name = column.name();
        return name.length() > 2 && name.charAt(1) == ':' && Character.isLetter(name.charAt(0));
    }

    /** Whether the name is that of a prediction or a residual, as "RESI1" and "Predicted yield" are. */
    static boolean namesDerived(Column column, List<Column> responses) {
        List<String> words = wordsOf(column.name());
        return hasWord(column, DERIVED)
                && (stem(column).size() == 1
                        || words.contains("formula")
                        || responses.stream().anyMatch(response -> words.containsAll(wordsOf(response.name()))));
    }

    /** Whether two names differ only in numbers or statistics, as MP1 and MP2 do, or y and y_sd. */
    static boolean areAlike(Column first, Column second) {
        return !stem(first).isEmpty() && stem(first).equals(stem(second));
    }

    /** Whether the name only numbers the column, as "column3" and "V3" do. */
    static boolean isPlaceholder(Column column) {
        return stem(column).size() == 1 && hasWord(column, Set.of("x", "column", "v", "c"));
    }

    private static List<String> stem(Column column) {
        return wordsOf(column.name()).stream()
                .filter(word -> !Character.isDigit(word.charAt(0)) && !STATISTICS.contains(word))
                .toList();
    }
}
