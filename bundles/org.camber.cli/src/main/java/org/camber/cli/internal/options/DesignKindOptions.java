package org.camber.cli.internal.options;

import java.util.HashMap;
import java.util.Map;
import org.camber.core.design.DesignRequest;
import org.camber.core.model.Options;
import picocli.CommandLine.Option;

/** The options of {@code camber design} that only some kinds of design read. */
public final class DesignKindOptions {
    private static final int FIRST = 200;

    @Option(
            names = "--levels",
            order = FIRST,
            paramLabel = "N",
            description =
                    "For factorial and orthogonal-array: the values of each range; by default 2, or as the array has.")
    private String levels;

    @Option(
            names = "--array",
            order = FIRST + 3,
            paramLabel = "NAME",
            description = "For orthogonal-array: L4, L8, L9, L12, L16, L18 or L27; by default the smallest that fits.")
    private String array;

    @Option(
            names = "--generators",
            order = FIRST + 4,
            paramLabel = "LIST",
            description = "For fractional: your own generators, such as 'D=A*B,E=-A*C'.")
    private String generators;

    @Option(
            names = "--alpha",
            order = FIRST + 1,
            paramLabel = "WORD",
            description =
                    "For central-composite and axial runs: rotatable (the default), orthogonal, face-centred or inscribed.")
    private String alpha;

    @Option(
            names = "--model",
            order = FIRST + 2,
            paramLabel = "WORD",
            description = "For optimal designs: linear, interactions, quadratic (the default) or cubic.")
    private String model;

    @Option(
            names = "--option",
            order = FIRST + 20,
            paramLabel = "NAME=VALUE",
            description = "Any option of the kind. Repeatable.")
    private Map<String, String> further = new HashMap<>();

    /** The request with these options. */
    public DesignRequest applyTo(DesignRequest request) {
        Options options = new Options(further);
        options = levels == null ? options : options.with("levels", levels);
        options = alpha == null ? options : options.with("alpha", alpha.replace("centered", "centred"));
        options = model == null ? options : options.with("model", model);
        options = array == null ? options : options.with("array", array);
        options = generators == null ? options : options.with("generators", generators);
        return request.withOptions(options);
    }
}
