package org.camber.core.shared.message;

import java.util.List;
import org.camber.core.Message;

/**
 * A message that keeps what is the matter apart from what to do about it.
 *
 * @param summary whole sentences, which name no flag or field
 */
public record StructuredMessage(String summary, List<Remedy> remedies, Topic topic) implements Message {
    public StructuredMessage {
        remedies = List.copyOf(remedies);
    }

    /** What a message is about, for a front that has a better way to show that. */
    public enum Topic {
        GENERAL,
        /** Cells of a numeric column that hold no number. */
        UNREADABLE_CELLS
    }

    public static StructuredMessage of(String summary, Remedy... remedies) {
        return new StructuredMessage(summary, List.of(remedies), Topic.GENERAL);
    }

    /** The parts of any message. One that Camber did not make is all summary. */
    public static StructuredMessage from(Message message) {
        return message instanceof StructuredMessage parts ? parts : of(message.text());
    }

    /** A message with some text in front, and the same remedies. */
    public static StructuredMessage prefixed(String prefix, Message message) {
        StructuredMessage parts = from(message);
        return new StructuredMessage(prefix + parts.summary, parts.remedies, parts.topic);
    }

    public StructuredMessage about(Topic subject) {
        return new StructuredMessage(summary, remedies, subject);
    }

    @Override
    public String text() {
        return RemedyWording.PLAIN.text(this);
    }
}
