package org.camber.cli.internal.options;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.charts.Camera;
import org.camber.charts.InputSettings;
import org.camber.charts.ModelCharts;
import org.camber.core.InputException;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.shared.text.Words;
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
            names = "--z",
            order = 11,
            paramLabel = "INPUT",
            description = "The component at a ternary plot's top; --x and --y are left and right.")
    private String top;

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

    /** The components of a ternary plot: those that were asked for in their places, and the most influential in the others. */
    public List<String> corners(Model model) {
        Domain domain = model.domain();
        List<Optional<String>> asked = Stream.of(across, up, top)
                .map(name -> Optional.ofNullable(name)
                        .map(text -> StudyNames.input(text, List.of(model)).name()))
                .toList();
        List<String> named = asked.stream().flatMap(Optional::stream).toList();
        if (named.isEmpty() || !ModelCharts.suitsTernary(model)) {
            return List.of();
        }
        if (named.stream()
                        .filter(name -> domain.isComponent(domain.indexOf(name)))
                        .distinct()
                        .count()
                < named.size()) {
            throw new InputException("A ternary plot's --x, --y and --z name different components, of "
                    + Words.list(domain.region().mixture().orElseThrow().components())
                    + ". For other inputs, use --kind contour.");
        }
        Iterator<String> spare = ModelCharts.influential(model).stream()
                .filter(name -> domain.isComponent(domain.indexOf(name)) && !named.contains(name))
                .iterator();
        return asked.stream().map(name -> name.orElseGet(spare::next)).toList();
    }

    /** The exact names of the inputs that were asked for. */
    public List<String> axes(Model model) {
        if (top != null) {
            throw new InputException("--z names the top of a ternary plot. Add --kind ternary, or leave it out.");
        }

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
        List<String> typed = new ArrayList<>();
        for (String assignment : GoalOptions.assignments(held)) {
            String[] sides = assignment.split("=", 2);
            if (sides.length < 2) {
                throw new InputException(
                        "--at takes an input and its value, as in --at 'T_f=900', not '" + assignment + "'.");
            }
            Factor input = StudyNames.input(sides[0], models);
            typed.add(input.name());
            settings = settings.withTyped(input, sides[1]);
        }
        for (Model model : models) {
            settings = settings.balanced(model.domain(), typed);
        }
        return settings.within(models.stream().map(Model::domain).toList());
    }
}
