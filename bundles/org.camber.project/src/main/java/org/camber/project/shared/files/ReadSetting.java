package org.camber.project.shared.files;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.io.ReadOptions;

/** The options for reading a table, in the words that flags, columns files and dialogs share. */
public enum ReadSetting {
    SHEET(Setting.SHEET, "sheet", "Sheet"),
    ENCODING(Setting.ENCODING, "encoding", "Encoding"),
    DELIMITER(Setting.DELIMITER, "delimiter", "Delimiter"),
    DECIMAL(Setting.DECIMAL_MARK, "decimal", "Decimal mark"),
    HEADER_LINE(Setting.HEADER_LINE, "header-line", "Header line"),
    UNITS_LINE(Setting.UNITS_LINE, "units-line", "Units line"),
    LAST_LINE(Setting.LAST_LINE, "last-line", "Last line"),
    TRANSPOSE(Setting.TRANSPOSE, "transpose", "Runs in columns"),
    STACK(Setting.STACK, "stack", "Stack columns"),
    STACK_INTO(Setting.STACK_INTO, "stack-into", "Stack into"),
    STACK_BY(Setting.STACK_BY, "stack-by", "Stack by");

    /** The settings that change a table's shape. The first release had none of them. */
    public static final List<ReadSetting> RESHAPING = List.of(TRANSPOSE, STACK, STACK_INTO, STACK_BY);

    private static final Map<String, Character> MARKS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "space", ' ', "point", '.');

    private final Setting setting;
    private final String key;
    private final String label;

    ReadSetting(Setting setting, String key, String label) {
        this.setting = setting;
        this.key = key;
        this.label = label;
    }

    /** The option that a remedy names, if it is one of these. */
    public static Optional<ReadSetting> of(Setting setting) {
        return Stream.of(values()).filter(option -> option.setting == setting).findFirst();
    }

    /** The key in a columns file, and after two hyphens the flag. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** The setting's value in words, if the options have one. */
    public Optional<String> in(ReadOptions options) {
        return switch (this) {
            case SHEET -> options.sheet();
            case ENCODING -> options.encoding().map(charset -> charset.name().toLowerCase(Locale.ROOT));
            case DELIMITER -> options.delimiter().map(ReadSetting::word);
            case DECIMAL -> options.decimalMark().map(ReadSetting::word);
            case HEADER_LINE -> options.headerLine().map(String::valueOf);
            case UNITS_LINE -> options.unitsLine().map(String::valueOf);
            case LAST_LINE -> options.lastLine().map(String::valueOf);
            case TRANSPOSE -> options.transposed() ? Optional.of("yes") : Optional.empty();
            case STACK -> Optional.of(CommaLists.of(options.stack())).filter(list -> !list.isEmpty());
            case STACK_INTO -> Optional.of(CommaLists.of(options.stackInto())).filter(list -> !list.isEmpty());
            case STACK_BY -> options.stackBy();
        };
    }

    /**
     * The options with this setting.
     *
     * @throws InputException if the setting does not take that value
     */
    public ReadOptions set(ReadOptions options, String value) {
        return switch (this) {
            case SHEET -> options.withSheet(value);
            case ENCODING -> options.withEncoding(charset(value));
            case DELIMITER -> options.withDelimiter(mark(value, "comma, semicolon, tab, space or one character"));
            case DECIMAL -> options.withDecimalMark(mark(value, "point or comma"));
            case HEADER_LINE -> options.withHeaderLine(line(value));
            case UNITS_LINE -> options.withUnitsLine(line(value));
            case LAST_LINE -> options.withLastLine(line(value));
            case TRANSPOSE -> options.withTransposed(isOn(value));
            case STACK -> options.withStack(CommaLists.items(value));
            case STACK_INTO -> options.withStackInto(CommaLists.items(value));
            case STACK_BY -> options.withStackBy(value.strip());
        };
    }

    private static String word(char mark) {
        return MARKS.entrySet().stream()
                .filter(entry -> entry.getValue() == mark)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Character.isISOControl(mark) ? "none" : String.valueOf(mark));
    }

    private char mark(String word, String choices) {
        if (word.length() == 1) {
            return word.charAt(0);
        }
        Character mark = switch (word.toLowerCase(Locale.ROOT)) {
            case "\\t" -> Character.valueOf('\t');
            case "dot" -> Character.valueOf('.');
            case "none" -> Character.valueOf('\u001f');
            default -> MARKS.get(word.toLowerCase(Locale.ROOT));
        };
        if (mark == null) {
            throw refusal(choices, word);
        }
        return mark;
    }

    private boolean isOn(String word) {
        if (!word.matches("(?i)yes|no|true|false")) {
            throw refusal("yes or no", word);
        }
        return word.matches("(?i)yes|true");
    }

    private int line(String word) {
        if (!word.strip().matches("-?\\d{1,9}")) {
            throw refusal("the number of a line", word);
        }
        return Integer.parseInt(word.strip());
    }

    private InputException refusal(String choices, String word) {
        return new InputException(
                StructuredMessage.of("Expected " + choices + ", not '" + word + "'.", Remedy.check(setting)));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new InputException(
                    "There is no encoding '" + name
                            + "'. Usual ones are utf-8, utf-16, windows-1252, windows-1250 and cp850.",
                    unknown);
        }
    }
}
