package org.camber.core.shared.message;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.Message;

/**
 * A sign in a table that a response is no plain measurement, though nobody has said so. A model keeps the message about it
 * as plain text, from which {@link #in} gets it back.
 *
 * @param role {@link Setting#WEIGHTS}, {@link Setting#TRIALS}, {@link Setting#EVENT} or {@link Setting#COUNTS}
 * @param column the column that would have that role; for counts, the response
 * @param input whether the column was taken as an input
 */
public record SuspectedKind(Setting role, String column, boolean input) {
    private static final String LOOKS_LIKE = " looks like ";
    private static final List<Setting> ROLES = List.of(Setting.WEIGHTS, Setting.TRIALS, Setting.EVENT, Setting.COUNTS);

    /** The sign that a plain text tells of, if it is this message. */
    public static Optional<SuspectedKind> in(String text) {
        int end = text.indexOf(LOOKS_LIKE);
        return ROLES.stream()
                .filter(role -> end > 0)
                .flatMap(role ->
                        Stream.of(true, false).map(input -> new SuspectedKind(role, text.substring(0, end), input)))
                .filter(kind -> kind.message().text().equals(text))
                .findFirst();
    }

    /** The message beside a fit or an analysis. */
    public StructuredMessage message() {
        String use = role == Setting.COUNTS
                ? ", but it is taken as a measurement, so predictions may be negative."
                : input ? ", but it is used as an input." : ", but it is not used.";
        String harm = role == Setting.EVENT
                ? " Runs that were stopped then count as ended, and the model comes out too low."
                : "";
        return StructuredMessage.of(column + LOOKS_LIKE + noun() + use + harm, remedy("If it is one,"));
    }

    /** A question about the inputs, with this as its first answer. */
    public StructuredMessage answering(Message question) {
        StructuredMessage asked = StructuredMessage.from(question);
        return new StructuredMessage(
                asked.summary(),
                Stream.concat(
                                Stream.of(remedy("If " + column + " is " + noun() + ",")),
                                asked.remedies().stream()
                                        .map(other -> other.lead().isEmpty() ? other.after("If not,") : other))
                        .toList(),
                asked.topic());
    }

    private Remedy remedy(String lead) {
        return Remedy.set(role, List.of(column)).after(lead);
    }

    private String noun() {
        return switch (role) {
            case WEIGHTS -> "a number of measurements that each run is the mean of";
            case TRIALS -> "a number of trials, among which the response counts successes";
            case EVENT -> "a record of which runs were stopped early";
            default -> "a count of events";
        };
    }
}
