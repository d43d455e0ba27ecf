package org.camber.doe.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.rules.Condition;
import org.camber.core.shared.message.SuspectedGroup;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.QualityWording;
import org.camber.core.table.Named;
import org.camber.doe.Goal;
import org.camber.doe.internal.failures.FailureRisk;
import org.camber.doe.internal.production.ProductionResponse;
import org.camber.doe.internal.production.Wandering;
import org.camber.doe.shared.ProductionGoals;
import org.camber.doe.shared.RegionGoals;
import org.camber.doe.shared.ResponseScale;
import org.camber.doe.shared.StudyNames;
import org.camber.effects.ambiguity.RivalModel;

/** The inputs that some models share by name, and the values that the goals leave each of them. */
public final class SearchSpace {

    /** So many states of the wandering inputs serve a search, and so many more the answer. */
    private static final int COARSE_STATES = 16;

    private static final int FINE_STATES = 256;

    private final List<Model> models;
    private final List<ResponseScale> scales;
    private final SharedDomain domain;
    private final List<Factor> inputs;
    private final StudyRegion region;
    private final List<String> notes;
    private final List<String> guessedNames;
    private final List<ProductionResponse> production;
    private final boolean ofProduction;
    private final Wandering wandering;
    private final Wandering.Sample states;
    private final FailureRisk failures;

    /** Joins the models' domains, and narrows them by the goals. */
    public SearchSpace(List<Model> models, List<Goal> goals) {
        this.models = List.copyOf(models);
        domain = new SharedDomain(this.models);
        inputs = domain.inputs();
        scales = models.stream().map(ResponseScale::of).toList();
        List<List<Goal>> ofInputs = inputs.stream()
                .map(input -> goals.stream()
                        .filter(goal ->
                                !RegionGoals.includes(goal) && subject(goal).equals(input))
                        .toList())
                .toList();
        JoinedRegions stated = new JoinedRegions(this.models, inputs, goals, this::otherLevels);
        notes = new ArrayList<>(domain.notes());
        region = StudyRegion.of(
                stated,
                IntStream.range(0, inputs.size())
                        .mapToObj(j -> InputRestrictions.settableValues(
                                inputs.get(j),
                                stated.settable(
                                        inputs.get(j), domain.selections().range(inputs.get(j))),
                                otherLevels(inputs.get(j)),
                                ofInputs.get(j),
                                notes::add))
                        .toList());
        production = models.stream().map(ProductionResponse::new).toList();
        ofProduction = goals.stream().anyMatch(ProductionGoals::includes);
        wandering = new Wandering(
                inputs,
                IntStream.range(0, inputs.size())
                        .mapToObj(
                                j -> region.isComponent(j) ? region.settables().get(j) : region.given(j))
                        .toList(),
                ofInputs,
                region.mixtures());
        states = wandering.sample(COARSE_STATES);
        failures = FailureRisk.NONE;
        guessedNames = goals.stream()
                .flatMap(RegionGoals::names)
                .distinct()
                .flatMap(name -> StudyNames.guessed(name, models).stream())
                .toList();
    }

    private SearchSpace(SearchSpace other, StudyRegion region, Wandering.Sample states, FailureRisk failures) {
        this.region = region;
        this.states = states;
        this.failures = failures;
        models = other.models;
        scales = other.scales;
        domain = other.domain;
        inputs = other.inputs;
        notes = other.notes;
        guessedNames = other.guessedNames;
        production = other.production;
        ofProduction = other.ofProduction;
        wandering = other.wandering;
    }

    /**
     * The settings of production, where an uncontrolled input has none and stands at its middle. In an experiment it can be set.
     *
     * @throws InputException if no setting stays in the region whatever those inputs do
     */
    public SearchSpace controlled() {
        return new SearchSpace(this, region.controlled(wandering), states, failures);
    }

    /** With means and spreads that are accurate enough to report, and too slow to search the whole space with. */
    public SearchSpace refined() {
        return new SearchSpace(this, region, wandering.sample(FINE_STATES), failures);
    }

    /** With predictions and risks for the very point that is given, as in an experiment. */
    public SearchSpace withoutWandering() {
        return new SearchSpace(this, region, Wandering.Sample.EXACT, failures);
    }

    /** Without the settings at which runs are likely to fail, unless that would leave none. */
    public SearchSpace avoiding(FailureRisk risk) {
        SearchSpace safe = new SearchSpace(this, region, states, risk);
        return risk.isNone()
                        || Stream.concat(
                                        runs().stream().map(run -> at(fractions(run))),
                                        spread(FINE_STATES).stream().map(this::at))
                                .anyMatch(safe::allows)
                ? safe
                : this;
    }

    /** The levels of an input that are not searched, but that a model or its table has. */
    public List<String> otherLevels(Factor input) {
        List<String> known = new ArrayList<>();
        for (Model model : models) {
            int index = model.domain().indexOf(input.name());
            if (index >= 0 && model.domain().input(index) instanceof Factor.Categorical factor) {
                known.addAll(factor.levels());
                known.addAll(model.provenance().similarLevels(input.name()));
            }
        }
        if (input instanceof Factor.Categorical searched) {
            known.removeAll(searched.levels());
        }
        return known.stream().distinct().toList();
    }

    /** The input or the response that a goal is about. */
    public Named subject(Goal goal) {
        List<Named> all = new ArrayList<>(responses());
        all.addAll(inputs);
        return StudyNames.find(goal.name(), models)
                .map(exact -> all.get(Names.of(all).indexOf(exact)))
                .orElseThrow(() -> new InputException("The models know no '" + goal.name() + "'."
                        + StudyNames.hint(goal.name(), models, all)
                        + (goal instanceof Goal.Limit && goal.name().contains("-")
                                ? " A difference needs spaces, as in a - b."
                                : "")
                        + " They predict "
                        + Words.list(Names.of(responses())) + " from " + Words.list(Names.of(inputs)) + "."));
    }

    public List<Factor> inputs() {
        return inputs;
    }

    public List<Model> models() {
        return models;
    }

    public List<Response> responses() {
        return models.stream().map(model -> model.domain().response()).toList();
    }

    public Response response(int model) {
        return models.get(model).domain().response();
    }

    public ResponseScale scale(int model) {
        return scales.get(model);
    }

    public List<SettableValues> settableValues() {
        return region.settables();
    }

    public StudyRegion region() {
        return region;
    }

    public boolean isOfProduction() {
        return ofProduction;
    }

    public Wandering wandering() {
        return wandering;
    }

    /** The indexes of the inputs that cannot be set in production. */
    public int[] uncontrolled() {
        return IntStream.range(0, inputs.size())
                .filter(wandering::isUncontrolled)
                .toArray();
    }

    public ProductionResponse inProduction(int model) {
        return production.get(model);
    }

    /** The failures that this space keeps away from. */
    public FailureRisk failures() {
        return failures;
    }

    /** The least room that a point leaves to the limits on sums, and to where runs fail; negative beyond either. */
    public double margin(double[] point) {
        double margin = region.margin(point);
        return failures.isNone() || margin < 0 ? margin : Math.min(margin, failureMargin(point));
    }

    /** By how much the chance of failing at some settings lies below what is tolerated. */
    public double failureMargin(double[] point) {
        return failures.margin(states.around(point));
    }

    public boolean allows(double[] point) {
        return margin(point) >= 0;
    }

    /** The exception for a search that found no setting that is allowed. */
    public InputException empty() {
        return failures.isNone()
                ? new InputException(
                        "No setting was found that keeps the limits on sums with the other goals for inputs. Loosen a limit, or choose finer steps.")
                : new InputException(
                        "No setting was found that the goals for inputs allow, and at which runs are unlikely to fail. Allow other settings.");
    }

    /** A point as fractions of the ranges, or the nearest point within them. */
    public double[] fractions(double[] point) {
        return region.fractions(point);
    }

    /** The settings for a fraction of each input's range. They lie in the region, wherever such are found. */
    public double[] at(double[] fractions) {
        return region.at(fractions);
    }

    /** Evenly spread points that are allowed, as fractions of the ranges. There may be fewer than were asked for. */
    public List<double[]> inside(int count, long seed) {
        return region.inside(count, seed, this::allows);
    }

    /** The conditions by which the models' rows were selected, on columns that are no inputs, under their exact names. */
    public List<Condition> otherConditions() {
        return domain.selections().apartFrom(inputs);
    }

    public int size() {
        return inputs.size();
    }

    /** Remarks that start with what there is to say of the shared domain. */
    public Remarks remarks() {
        Remarks remarks = new Remarks();
        notes.forEach(remarks::note);
        guessedNames.forEach(remarks::warn);
        models.stream()
                .flatMap(model -> model.warnings().stream())
                .flatMap(warning -> SuspectedGroup.in(warning).stream())
                .filter(SuspectedGroup::input)
                .forEach(group -> remarks.warn(group.warningOfSettings()));
        models.forEach(model -> QualityWording.repeated(model).forEach(remarks::warn));
        return remarks;
    }

    /** A point as one model takes it. */
    public double[] pointOf(int model, double[] point) {
        return domain.pointOf(model, point);
    }

    public List<double[]> pointsOf(int model, List<double[]> points) {
        List<double[]> own = new ArrayList<>(points.size());
        points.forEach(point -> own.add(pointOf(model, point)));
        return own;
    }

    /** A box as one model takes it. Each categorical input must be at one level. */
    public List<Interval> boxOf(int model, List<Interval> box) {
        double[] low = pointOf(model, box.stream().mapToDouble(Interval::low).toArray());
        double[] high = pointOf(model, box.stream().mapToDouble(Interval::high).toArray());
        return IntStream.range(0, low.length)
                .mapToObj(j -> new Interval(low[j], high[j]))
                .toList();
    }

    /** One model's point as a point here. An input that it lacks, or a level that is not shared, is NaN. */
    public double[] pointFrom(int model, double[] own) {
        return domain.pointFrom(model, own);
    }

    /** The distinct settings of the models' runs, as far as the models keep them, and they set every input. */
    public List<double[]> runs() {
        Set<List<Double>> points = new LinkedHashSet<>();
        for (int m = 0; m < models.size(); m++) {
            int model = m;
            models.get(m)
                    .training()
                    .runs()
                    .ifPresent(runs -> IntStream.range(0, runs.size())
                            .mapToObj(run -> pointFrom(model, runs.point(run)))
                            .filter(point -> Arrays.stream(point).noneMatch(Double::isNaN))
                            .forEach(point -> points.add(Points.list(point))));
        }
        return points.stream().map(Points::array).toList();
    }

    /** One model's prediction at the very point. */
    public double predict(int model, double[] point) {
        return models.get(model).surface().predict(pointOf(model, point));
    }

    /** What the models expect of some settings: each one's mean, and after those each one's {@link #spreadIn spread}. */
    public double[] predict(double[] point) {
        double[] values = new double[2 * models.size()];
        for (int model = 0; model < models.size(); model++) {
            if (ofProduction) {
                put(moments(model, point), model, values);
            } else {
                values[model] = predict(model, point);
            }
        }
        return values;
    }

    /** What {@link #predict(double[])} gave for some settings, with a rival in the place of one model. */
    public double[] predictBy(RivalModel rival, int model, double[] point, double[] values) {
        double[] changed = values.clone();
        if (wandering.isNone()) {
            changed[model] = rival.predict(pointOf(model, point), values[model]);
        } else {
            put(production.get(model).moments(pointsOf(model, states.around(point)), rival::predict), model, changed);
        }
        return changed;
    }

    private void put(ProductionResponse.Moments moments, int model, double[] values) {
        values[model] = moments.mean();
        values[models.size() + model] = moments.spread();
    }

    /** A model's spread among the values of {@link #predict(double[])}. It is 0 unless the study is of production. */
    public static double spreadIn(double[] values, int model) {
        return values[values.length / 2 + model];
    }

    public ProductionResponse.Moments moments(int model, double[] settings) {
        return production.get(model).moments(pointsOf(model, states.around(settings)), (point, value) -> value);
    }

    /** How far two points differ in one input, as a share of its searched range; 1 for different levels. */
    public double gap(int input, double[] a, double[] b) {
        SettableValues settable = settableValues().get(input);
        if (settable.categorical()) {
            return a[input] == b[input] ? 0 : 1;
        }
        return Math.abs(a[input] - b[input])
                / (settable.range().isPoint() ? inputs.get(input).range() : settable.range()).width();
    }

    /** The greatest {@link #gap}. */
    public double distance(double[] a, double[] b) {
        double most = 0;
        for (int j = 0; j < a.length; j++) {
            most = Math.max(most, gap(j, a, b));
        }
        return most;
    }

    /** Evenly spread fractions of the ranges, many of them on faces and edges, and the corners if they are few. */
    public List<double[]> spread(int count) {
        List<double[]> fractions = new ArrayList<>(SobolPoints.outwards(count / 2, size(), 0.4, 1));
        fractions.addAll(inside(count / 2, 2));
        fractions.addAll(
                Math.pow(2, size()) <= count / 4.0
                        ? IntStream.range(0, 1 << size())
                                .mapToObj(corner -> IntStream.range(0, size())
                                        .mapToDouble(j -> corner >> j & 1)
                                        .toArray())
                                .toList()
                        : SobolPoints.outwards(count / 4, size(), 0.999, 3));
        fractions.addAll(region.vertices(count / 8, 4));
        return fractions;
    }
}
