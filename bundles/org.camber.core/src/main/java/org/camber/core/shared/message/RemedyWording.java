package org.camber.core.shared.message;

import java.util.List;
import org.camber.core.Message;
import org.camber.core.shared.text.Words;

/** How one front words remedies. */
public interface RemedyWording {
    /** For the library, the report and stored files, which know no flags or fields. */
    RemedyWording PLAIN = remedy -> {
        String names = remedy.names(Setting::noun);
        return switch (remedy.action()) {
            case SET ->
                remedy.settings().contains(Setting.COUNTS)
                        ? "mark it as a count"
                        : "set " + names + (remedy.values().isEmpty() ? "" : " to " + Words.list(remedy.values()));
            case CHECK -> "check " + names;
            case CLEAR -> "leave " + names + " open";
            case VIEW_TABLE -> "look at how the table is read";
            case FIT_MODEL -> "fit a model to get one";
        };
    };

    /** The instruction, without its lead, a capital or a full stop: "set the header line to 3". */
    String instruction(Remedy remedy);

    /** The summary, and a sentence for each remedy. */
    default String text(Message message) {
        StructuredMessage given = StructuredMessage.from(message);
        StructuredMessage parts = given.remedies().isEmpty()
                ? SuspectedGroup.in(given.summary())
                        .map(SuspectedGroup::warning)
                        .or(() -> SuspectedKind.in(given.summary()).map(SuspectedKind::message))
                        .or(() -> SuspectedCodes.in(given.summary()).map(SuspectedCodes::warning))
                        .orElse(given)
                : given;
        StringBuilder text = new StringBuilder(parts.summary());
        for (Remedy remedy : parts.remedies()) {
            String sentence = (remedy.lead() + " " + instruction(remedy)).strip();
            text.append(' ').append(Words.capitalised(sentence)).append(ending(remedy));
        }
        return text.toString();
    }

    /** What closes a remedy's sentence. */
    default String ending(Remedy remedy) {
        return ".";
    }

    default List<String> texts(List<Message> messages) {
        return messages.stream().map(this::text).toList();
    }

    /** Notes and warnings that were kept as plain text, as a model's are, with the remedies that can be told from that. */
    default List<String> reworded(List<String> warnings) {
        return warnings.stream()
                .map(warning -> text(StructuredMessage.of(warning)))
                .toList();
    }
}
