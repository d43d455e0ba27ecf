package org.camber.charts.internal.draw;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.camber.charts.LogAxes;
import org.camber.core.Interval;
import org.camber.core.model.Expansion;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.model.Surface;

/**
 * What an axis spans when it is logarithmic.
 *
 * @param choices those under which it is
 */
public record LogarithmicRange(Interval range, Set<LogAxes> choices) {
    /** Over a smaller ratio, a logarithmic axis looks like a linear one. */
    private static final double MIN_DEFAULT_RATIO = 3;

    /** The leading digits of the ticks within a decade, from the finest to the coarsest choice. */
    private static final List<List<Integer>> DIGITS =
            List.of(List.of(10, 15, 20, 30, 50, 70), List.of(10, 20, 50), List.of(10, 30), List.of(10));

    /** Each surface is asked once, not for every frame of a drag. */
    private static final Map<Surface, List<String>> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    /** For a model's response; empty unless the range is positive. */
    public static Optional<LogarithmicRange> ofResponse(Model model, Interval shown) {
        Response response = model.domain().response();
        return of(shown, LogAxes.RESPONSE, isDefault(model, response.name(), response.range()));
    }

    /** For an input of some models; empty unless the range is positive. A mixture's component has none. */
    public static Optional<LogarithmicRange> ofInput(List<Model> models, Factor input, Interval shown) {
        List<Model> users = models.stream()
                .filter(model -> model.domain().indexOf(input.name()) >= 0)
                .toList();
        return input instanceof Factor.Categorical
                        || users.stream()
                                .map(Model::domain)
                                .anyMatch(domain -> domain.isComponent(domain.indexOf(input.name())))
                ? Optional.empty()
                : of(
                        shown,
                        LogAxes.INPUTS,
                        users.stream().anyMatch(model -> isDefault(model, input.name(), input.range())));
    }

    private static boolean isDefault(Model model, String name, Interval range) {
        return range.high() >= MIN_DEFAULT_RATIO * range.low()
                && KNOWN.computeIfAbsent(model.surface(), any -> logarithms(model))
                        .contains(name);
    }

    /** Without those of the distance to an upper limit, which stretch the other end of an axis. */
    private static List<String> logarithms(Model model) {
        return model.surface().logarithms().stream()
                .filter(name -> model.surface()
                        .expansion()
                        .map(found -> name.equals(model.domain().response().name())
                                ? found.response()
                                : found.inputs().get(model.domain().indexOf(name)))
                        .filter(axis -> axis instanceof Expansion.Scale scale
                                && scale.origin().orElse(0) > scale.range().high())
                        .isEmpty())
                .toList();
    }

    private static Optional<LogarithmicRange> of(Interval shown, LogAxes own, boolean byDefault) {
        return shown.low() > 0 && shown.high() > (1 + 1e-9) * shown.low()
                ? Optional.of(new LogarithmicRange(
                        shown, byDefault ? Set.of(own, LogAxes.ALL, LogAxes.AUTO) : Set.of(own, LogAxes.ALL)))
                : Optional.empty();
    }

    /** With room for marks at the ends. */
    public LogarithmicRange padded() {
        return widened(AxisScale.PADDING, AxisScale.PADDING);
    }

    LogarithmicRange widened(double below, double above) {
        return new LogarithmicRange(new Interval(at(range, -below), at(range, 1 + above)), choices);
    }

    /** The positive, finite value that lies so far along a range. */
    static double at(Interval range, double share) {
        double value = share == 1
                ? range.high()
                : range.low() * Math.exp(share * (Math.log(range.high()) - Math.log(range.low())));
        return Math.max(Double.MIN_NORMAL, Math.min(Double.MAX_VALUE, value));
    }

    /** How far along a range a value lies. One that is not positive lies far below it. */
    public static double share(Interval range, double value) {
        return (Math.log(Math.max(Double.MIN_NORMAL, value)) - Math.log(range.low()))
                / (Math.log(range.high()) - Math.log(range.low()));
    }

    /** The finest round values in a range of which there are at most one more than asked for. */
    static List<BigDecimal> roundValues(Interval range, double most) {
        double decades = Math.log10(range.high()) - Math.log10(range.low());
        List<Integer> digits = DIGITS.stream()
                .filter(each -> each.size() * decades <= most)
                .findFirst()
                .orElse(List.of(10));
        int every = (int) Math.max(1, Math.ceil(decades / Math.max(2, most)));
        return IntStream.rangeClosed(
                        (int) Math.floor(Math.log10(range.low())), (int) Math.ceil(Math.log10(range.high())))
                .filter(decade -> decade % every == 0)
                .boxed()
                .flatMap(decade -> digits.stream()
                        .map(digit -> BigDecimal.valueOf(digit, 1 - decade).stripTrailingZeros()))
                .filter(value -> Math.abs(share(range, value.doubleValue()) - 0.5) <= 0.5 + 1e-9)
                .toList();
    }
}
