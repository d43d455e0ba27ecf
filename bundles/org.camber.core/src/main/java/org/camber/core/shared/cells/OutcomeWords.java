package org.camber.core.shared.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The words in which a table tells how a run ended, in the commoner languages. Letter case and accents do not matter. */
public final class OutcomeWords {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}]+");

    /** More words are a remark, which may mention a failure without reporting one. */
    private static final int MAX_WORDS = 4;

    private static final Set<String> FAILURES = words(
            "fail fails failed failure broken broke breakage cracked fractured ruptured burst burnt burned destroyed"
                    + " damaged scrap scrapped aborted crashed collapsed jammed"
                    + " fehlgeschlagen fehlschlag fehlversuch gescheitert misslungen gebrochen zerbrochen bruch gerissen"
                    + " geplatzt verbrannt zerstort kaputt defekt ausgefallen ausfall abgebrochen abbruch ausschuss"
                    + " echec echoue echouee casse cassee rompu rompue rupture brise brisee fissure fissuree brule brulee rebut"
                    + " fallo falla fallido fallida fracaso roto rota rotura quebrado quebrada quemado abortado"
                    + " fallito fallita rotto rotta rottura guasto bruciato falha falhou quebrou"
                    + " mislukt gebroken kapot gefaald misslyckad misslyckades trasig nieudany nieudana awaria"
                    + " сбои брак отказ разрушен 失败 失敗 破損 破损 실패");
    private static final Set<String> NEGATIONS =
            words("no not non never without nicht kein keine ohne pas sans sin sem niet if");

    private static final Set<String> PASSED = words(
            "pass passed p ok okay good go accept accepted success intact io bestanden gut conforme bon reussi bueno"
                    + " aprobado buono goed ✓ ✔ 合格");
    private static final Set<String> REJECTED =
            words("f nok notok ko ng nogo bad reject rejected defective nio nichtbestanden durchgefallen schlecht"
                    + " nonconforme noconforme mauvais malo rechazado scarto fout ✗ ✘ 不合格");
    private static final Set<String> YES = words("yes y true ja j wahr oui vrai si sim verdadero vero");
    private static final Set<String> NO = words("no n false nein falsch non faux nao nee falso");
    private static final Set<String> SURVIVED =
            words("censored censor suspended suspension survived survivor running stillrunning runout stopped unbroken"
                    + " zensiert durchlaufer uberlebt censure censurado");

    private OutcomeWords() {}

    /** Whether the text reports a failure, as "failed" and "Probe gebrochen" do. "Not broken" and "tbd" do not. */
    public static boolean isFailure(String text) {
        List<String> words = NO_LETTERS
                .splitAsStream(plain(text))
                .filter(word -> !word.isEmpty())
                .toList();
        return words.size() <= MAX_WORDS
                && words.stream().anyMatch(FAILURES::contains)
                && words.stream().noneMatch(NEGATIONS::contains);
    }

    /** Whether the text says that a part passed its test. */
    public static boolean isPass(String text) {
        return PASSED.contains(joined(text));
    }

    /** Whether the text says that a part did not pass its test. */
    public static boolean isReject(String text) {
        return REJECTED.contains(joined(text)) || isFailure(text);
    }

    public static boolean isYes(String text) {
        return YES.contains(joined(text));
    }

    public static boolean isNo(String text) {
        return NO.contains(joined(text));
    }

    /** Whether the text says that a test was stopped while the part still worked. */
    public static boolean isSurvival(String text) {
        return SURVIVED.contains(joined(text));
    }

    private static String joined(String text) {
        return plain(text).replaceAll("[-_.!\\s]", "");
    }

    private static String plain(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    private static Set<String> words(String list) {
        return Set.of(plain(list).split(" ", -1));
    }
}
