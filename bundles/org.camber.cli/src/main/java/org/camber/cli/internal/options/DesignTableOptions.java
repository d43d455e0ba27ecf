package org.camber.cli.internal.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.design.DesignRequest;
import picocli.CommandLine.Option;

/** The options of {@code camber design} that add runs to those of a table. */
public final class DesignTableOptions {
    private static final int FIRST = 300;
    private static final String FOLD_OVER = "fold-over";
    private static final String AXIAL_RUNS = "axial-runs";

    /** The kinds that the table's own runs may be of, which may therefore be named too. */
    private static final List<String> TWO_LEVEL =
            List.of("factorial", "fractional", "plackett-burman", "orthogonal-array");

    @Option(
            names = "--augment",
            order = FIRST,
            paramLabel = "TABLE",
            description =
                    "Runs already made, which the new ones complement. Without --factor, it gives the factors too.")
    private Path augmented;

    @Option(
            names = "--fold-over",
            order = FIRST + 1,
            paramLabel = "TABLE",
            description = "Mirror the runs of a screening design, as a new block.")
    private Path folded;

    @Option(
            names = "--fold-on",
            order = FIRST + 2,
            paramLabel = "NAME",
            description = "Reverse only this factor; by default all.")
    private String reversed;

    @Option(
            names = "--add-axial",
            order = FIRST + 3,
            paramLabel = "TABLE",
            description = "Add axial runs and centre points to a two-level design, as a new block.")
    private Path cube;

    @Option(names = "--append", order = FIRST + 4, description = "Add the new runs to that table's file.")
    private boolean append;

    /**
     * The table whose runs the design adds to, if any.
     *
     * @throws InputException if there are several, or none to append to
     */
    public Optional<Path> table() {
        List<Path> named =
                Stream.of(augmented, folded, cube).filter(Objects::nonNull).toList();
        if (named.size() > 1 || (named.isEmpty() && append)) {
            throw new InputException(
                    "Name the runs that were made with exactly one of --augment, --fold-over and --add-axial.");
        }
        return named.stream().findFirst();
    }

    public boolean appends() {
        return append;
    }

    /**
     * The kind that these options ask for, or else the named one.
     *
     * @throws InputException if they disagree
     */
    public Optional<String> kind(Optional<String> named) {
        if (folded == null && cube == null) {
            return named;
        }
        String own = folded == null ? AXIAL_RUNS : FOLD_OVER;
        if (named.filter(id ->
                        !id.equals(own) && !TWO_LEVEL.contains(id) && !(cube != null && id.equals("central-composite")))
                .isPresent()) {
            throw new InputException((cube == null ? "--fold-over" : "--add-axial")
                    + " is a design of its own. Leave out " + named.get() + ", or name the table with --augment.");
        }
        return Optional.of(own);
    }

    public DesignRequest applyTo(DesignRequest request) {
        return reversed == null ? request : request.withOption("fold-on", reversed);
    }
}
