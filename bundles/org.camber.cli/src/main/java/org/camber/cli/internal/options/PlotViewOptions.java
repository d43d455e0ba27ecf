package org.camber.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.charts.Camera;
import org.camber.charts.InputSettings;
import org.camber.charts.ModelCharts;
import org.camber.core.InputException;
import org.camber.core.model.Model;
import org.camber.doe.shared.StudyNames;
import picocli.CommandLine.Option;

/** The options that say where a chart cuts through a model, and from where it is seen. */
public final class PlotViewOptions {
    @Option(
            names = "--x",
            order = 10,
            paramLabel = "INPUT",
            description = "The input across. Default: the most influential.")
    private String across;

    @Option(names = "--y", order = 11, paramLabel = "INPUT", description = "The second input of a map or a surface.")
    private String up;

    @Option(
            names = "--at",
            order = 12,
            paramLabel = "INPUT=VALUE",
            description = "Hold an input here, not at the middle of its range. Several, with commas.")
    private List<String> held = new ArrayList<>();

    @Option(names = "--azimuth", order = 13, paramLabel = "DEGREES", description = "Turn a surface. Default: 40.")
    private Double azimuth;

    @Option(
            names = "--elevation",
            order = 14,
            paramLabel = "DEGREES",
            description = "See it from 0 to 90. Default: 26.")
    private Double elevation;

    public Camera camera() {
        return new Camera(
                Objects.requireNonNullElse(azimuth, Camera.DEFAULT.azimuth()),
                Objects.requireNonNullElse(elevation, Camera.DEFAULT.elevation()));
    }

    /** The exact names of the inputs that were asked for. */
    public List<String> axes(Model model) {

        Optional<String> first = Optional.ofNullable(across)
                .map(name -> StudyNames.input(name, List.of(model)).name());
        if (up == null) {
            return first.stream().toList();
        }
        String second = StudyNames.input(up, List.of(model)).name();
        if (first.equals(Optional.of(second))) {
            throw new InputException("--x and --y both name " + second + ". Choose two different inputs.");
        }
        Optional<String> other = first.or(() -> ModelCharts.influential(model).stream()
                .filter(name -> !name.equals(second))
                .findFirst());
        return Stream.concat(other.stream(), Stream.of(second)).toList();
    }

    /** The given settings, with those of {@code --at}. */
    public InputSettings settings(InputSettings start, List<Model> models) {

        InputSettings settings = start;
        for (String assignment : GoalOptions.assignments(held)) {
            String[] sides = assignment.split("=", 2);
            if (sides.length < 2) {
                throw new InputException(
                        "--at takes an input and its value, as in --at 'T_f=900', not '" + assignment + "'.");
            }
            settings = settings.withTyped(StudyNames.input(sides[0], models), sides[1]);
        }
        return settings;
    }
}
