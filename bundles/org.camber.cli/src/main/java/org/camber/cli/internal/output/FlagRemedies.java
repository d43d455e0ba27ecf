package org.camber.cli.internal.output;

import java.util.List;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.RemedyWording;
import org.camber.core.shared.message.Setting;
import org.camber.project.shared.files.ReadSetting;

/** Words remedies as the command line's flags and commands. */
public final class FlagRemedies implements RemedyWording {
    public static final RemedyWording WORDING = new FlagRemedies();

    private FlagRemedies() {}

    @Override
    public String instruction(Remedy remedy) {
        String flags = remedy.names(FlagRemedies::flag);
        return switch (remedy.action()) {
            case SET -> set(remedy.settings().get(0), remedy.values());
            case CHECK -> "see " + flags;
            case CLEAR -> "leave out " + flags;
            case VIEW_TABLE -> "see how the file is read with 'camber table'";
            case FIT_MODEL -> "save one with 'camber fit TABLE --response Y --out FILE'";
        };
    }

    /** A full stop would be copied along with a list of names. */
    @Override
    public String ending(Remedy remedy) {
        return remedy.settings().contains(Setting.INPUTS) && !remedy.values().isEmpty() ? "" : ".";
    }

    private static String set(Setting setting, List<String> values) {
        String given = flag(setting) + (values.isEmpty() ? "" : " " + shellWord(String.join(",", values)));
        return switch (setting) {
            case INPUTS -> (values.isEmpty() ? "name the inputs with " : "name the inputs, as in ") + given;
            case COLUMN_TYPE -> "give --number-columns or --text-columns with its name";
            case COUNTS -> "give " + flag(setting);
            default -> "give " + given;
        };
    }

    private static String flag(Setting setting) {
        return switch (setting) {
            case MISSING_MARKS -> "--missing";
            case COLUMN_TYPE, TEXT_COLUMNS -> "--text-columns";
            case INPUTS -> "--inputs";
            case BLOCK -> "--block";
            case WHOLE_PLOT -> "--whole-plot";
            case WEIGHTS -> "--weights";
            case TRIALS -> "--trials";
            case COUNTS -> "--counts";
            case EVENT -> "--event";
            case MIXTURE -> "--mixture";
            case TERMS -> "--terms";
            case SCALE -> "--scale";
            case DEGREE -> "--degree";
            case SHEET,
                    ENCODING,
                    DELIMITER,
                    DECIMAL_MARK,
                    HEADER_LINE,
                    UNITS_LINE,
                    LAST_LINE,
                    TRANSPOSE,
                    STACK,
                    STACK_INTO,
                    STACK_BY -> "--" + ReadSetting.of(setting).orElseThrow().key();
        };
    }

    /** The text as one word of a shell. */
    public static String shellWord(String text) {
        return text.matches("[\\p{L}\\p{N}_.,:-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
