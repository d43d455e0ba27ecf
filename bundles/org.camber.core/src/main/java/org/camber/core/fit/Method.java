package org.camber.core.fit;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Options;
import org.camber.core.model.Surface;

/**
 * A way to turn runs and rules into a surface. Plug-ins implement this; methods that are added later will have defaults.
 * Implementations hold no state, and any thread may call them.
 */
public interface Method {
    /** The name in recipes, model files and on the command line. It never changes. */
    String id();

    /** A few words for a list to choose from. By default the id without its vendor's prefix, written as words. */
    default String label() {
        String words = id().substring(id().lastIndexOf(':') + 1).replaceAll("[-_]+", " ");
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** What the method does, in one sentence. */
    String description();

    /** When an engineer should choose the method, in one line. By default its description. */
    default String whenToUse() {
        return description();
    }

    /** The options that the method reads, with none of them set. */
    List<Option> options();

    /**
     * The options that the method reads once some are set. One choice can bring in further options, as that of a
     * projection's reference method does, so a form asks again after each change.
     *
     * @throws InputException if such a choice is not one that its option takes
     */
    default List<Option> options(Options set) {
        return options();
    }

    /** The names of the options that only tune the solver, which a form shows on request. By default grid and tolerance. */
    default Set<String> solverOptions() {
        return Set.of("grid", "tolerance");
    }

    /** What the method can honour. By default nothing, so that it never ignores a part of a task in silence. */
    default Set<Capability> capabilities() {
        return Set.of();
    }

    /** What the method can honour with these options. It differs only where one of them chooses another method. */
    default Set<Capability> capabilities(Options set) {
        return capabilities();
    }

    /**
     * Fits a surface. The verdicts are not the method's to give: they come from {@link Surface#check}.
     *
     * @throws InputException if the task cannot be done, with the reason
     * @throws CancellationException if the progress says so
     */
    Fit fit(Task task, Progress progress);

    /**
     * Reads what {@link Surface#toJson} wrote.
     *
     * @throws JsonParseException if it is damaged
     * @throws InputException if a later version of this method wrote it; a refit then leaves the file as it is
     */
    Surface read(JsonObject json, Domain domain);

    /** The task's rules that its runs contradict beyond their noise, if the method can tell. */
    default List<Dispute> disputes(Task task, Progress progress) {
        return List.of();
    }
}
