package org.camber.io.shared.table;

import java.util.List;
import org.camber.core.Message;
import org.camber.core.shared.message.RemedyWording;
import org.camber.core.table.Table;
import org.camber.io.ReadOptions;
import org.camber.io.Reading;

/** Makes a {@link Reading} whose sentences are those of its messages. */
public final class Readings {
    /** Starts the note that merged cells were filled. */
    public static final String MERGED_NOTE = "Each merged cell in ";

    private Readings() {}

    /** Whether any run has a value from a merged cell. */
    public static boolean hasMergedCells(Reading reading) {
        return reading.notes().stream().anyMatch(note -> note.startsWith(MERGED_NOTE));
    }

    public static Reading of(
            Table table, ReadOptions decided, List<String> sheets, List<Message> notes, List<Message> warnings) {
        return new Reading(
                table,
                decided,
                sheets,
                RemedyWording.PLAIN.texts(notes),
                RemedyWording.PLAIN.texts(warnings),
                notes,
                warnings);
    }
}
