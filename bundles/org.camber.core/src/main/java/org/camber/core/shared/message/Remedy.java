package org.camber.core.shared.message;

import java.util.List;
import java.util.function.Function;
import org.camber.core.shared.text.Words;

/**
 * What the user can do about a message. It becomes one sentence.
 *
 * @param lead the start of that sentence, such as "If it is a run,"; or the empty string
 * @param settings what the action is about: one to set, any number to check or clear, and otherwise none
 * @param values what to set it to, if Camber can tell; only the inputs take several
 */
public record Remedy(String lead, Action action, List<Setting> settings, List<String> values) {
    public Remedy {
        settings = List.copyOf(settings);
        values = List.copyOf(values);
    }

    /** The kinds of remedy. */
    public enum Action {
        SET,
        CHECK,
        CLEAR,
        VIEW_TABLE,
        FIT_MODEL
    }

    public static Remedy set(Setting setting) {
        return set(setting, List.of());
    }

    public static Remedy set(Setting setting, int value) {
        return set(setting, List.of(String.valueOf(value)));
    }

    public static Remedy set(Setting setting, List<String> values) {
        return new Remedy("", Action.SET, List.of(setting), values);
    }

    public static Remedy check(Setting... settings) {
        return new Remedy("", Action.CHECK, List.of(settings), List.of());
    }

    public static Remedy clear(Setting... settings) {
        return new Remedy("", Action.CLEAR, List.of(settings), List.of());
    }

    /** To look at how the table's file is read. */
    public static Remedy viewTable() {
        return new Remedy("", Action.VIEW_TABLE, List.of(), List.of());
    }

    /** To make the model that a file was expected to hold. */
    public static Remedy fitModel() {
        return new Remedy("", Action.FIT_MODEL, List.of(), List.of());
    }

    /** The same remedy, in a sentence that starts with these words. */
    public Remedy after(String words) {
        return new Remedy(words, action, settings, values);
    }

    /** The settings, as a front calls them. */
    public String names(Function<Setting, String> name) {
        return Words.list(settings.stream().map(name).toList());
    }
}
