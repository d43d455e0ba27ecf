package org.camber.io;

import java.util.List;
import org.camber.core.Message;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.table.Table;

/**
 * A table, and how it was read.
 *
 * @param decided the options that were given, with the guesses filled in; the decimal mark stays empty where the
 *     columns differ in it
 * @param sheets the names of a workbook's sheets, or none for a text file
 * @param notes sentences on what was passed over or changed without doubt, such as title lines
 * @param warnings sentences on what may have been misread, each with its remedy; a user should always see them
 * @param noteMessages the notes, with their remedies
 * @param warningMessages the warnings, with their remedies
 */
public record Reading(
        Table table,
        ReadOptions decided,
        List<String> sheets,
        List<String> notes,
        List<String> warnings,
        List<Message> noteMessages,
        List<Message> warningMessages) {
    public Reading {
        sheets = List.copyOf(sheets);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
        noteMessages = List.copyOf(noteMessages);
        warningMessages = List.copyOf(warningMessages);
    }

    /** A reading whose notes and warnings are only text. */
    public Reading(Table table, ReadOptions decided, List<String> sheets, List<String> notes, List<String> warnings) {
        this(table, decided, sheets, notes, warnings, messages(notes), messages(warnings));
    }

    private static List<Message> messages(List<String> texts) {
        return texts.stream().<Message>map(StructuredMessage::of).toList();
    }
}
