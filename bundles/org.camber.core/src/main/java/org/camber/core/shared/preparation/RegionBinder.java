package org.camber.core.shared.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Provenance;
import org.camber.core.model.Region;
import org.camber.core.rules.Condition;
import org.camber.core.rules.RuleException;
import org.camber.core.rules.RuleFile;
import org.camber.core.rules.StatedRule;
import org.camber.core.shared.binding.LevelNames;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.RegionRules;
import org.camber.core.shared.syntax.ErrorLocator;
import org.camber.core.shared.syntax.RuleParser;
import org.camber.core.shared.text.LinearLimitText;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.RegionWording;
import org.camber.core.table.Column;
import org.camber.core.table.Named;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.TextColumn;

/**
 * Reads a region, which speaks of a table's columns, as the region of one model. A column that was constant is replaced by its
 * value. What needs any other column that is no input is set aside, with a warning.
 */
public final class RegionBinder {

    private final Domain domain;
    private final Provenance table;
    private final List<Named> columns;
    private final Remarks remarks;

    private RegionBinder(Domain domain, Provenance table, Remarks remarks) {
        this.domain = domain;
        this.table = table;
        this.remarks = remarks;
        columns = Stream.of(
                        domain.inputs(),
                        List.of(domain.response()),
                        table.otherColumns().orElse(List.of()))
                .<Named>flatMap(List::stream)
                .toList();
    }

    /**
     * The domain, cut by a further region's limits and combinations, and with its steps and values.
     *
     * @param table tells the columns that are no inputs
     * @throws InputException if a name is no column, or no room is left
     */
    public static Domain bind(Domain domain, Region stated, Provenance table, Remarks remarks) {
        RegionBinder binder = new RegionBinder(domain, table, remarks);
        Region region = domain.region();
        for (String limit : stated.limits()) {
            region = binder.limit(limit).map(region::withLimit).orElse(region);
        }
        for (String combination : stated.forbidden()) {
            region = binder.combination(combination).map(region::withForbidden).orElse(region);
        }
        for (Map.Entry<String, Double> step : stated.steps().entrySet()) {
            Optional<String> input = binder.numericInput(step.getKey());
            region = input.isPresent() ? region.withStep(input.get(), step.getValue()) : region;
        }
        for (Map.Entry<String, List<Double>> values : stated.values().entrySet()) {
            Optional<String> input = binder.numericInput(values.getKey());
            region = input.isPresent() ? region.withValues(input.get(), values.getValue()) : region;
        }
        Domain cut = domain.withRegion(region);
        if (region.cutsBox()) {
            requireRoom(FeasibleRegion.of(cut));
        }
        return cut;
    }

    /**
     * The domain, cut by the limits and combinations in some files of rules.
     *
     * @throws RuleException with the first line that does not suit the domain, or leaves no room
     */
    public static Domain bind(Domain domain, List<RuleFile> files, Provenance table, Remarks remarks) {
        Domain cut = domain;
        for (StatedRule stated : RegionRules.in(files)) {
            try {
                cut = bind(cut, RegionRules.of(stated.rule()), table, remarks);
            } catch (InputException e) {
                throw new RuleException(List.of(ErrorLocator.on(stated, "", e.getMessage())));
            }
        }
        return cut;
    }

    /**
     * The domain with those of a region's logarithmic scales that its inputs can have. A warning names the others.
     *
     * @param settings for each input, its value in each run
     */
    static Domain withLogarithms(Domain domain, Region stated, Provenance table, double[][] settings, Remarks remarks) {
        RegionBinder binder = new RegionBinder(domain, table, remarks);
        Region region = domain.region();
        for (String name : stated.logarithmic().stream()
                .flatMap(written -> binder.numericInput(written).stream())
                .toList()) {
            int input = domain.indexOf(name);
            double lowest = Arrays.stream(settings[input])
                    .reduce(domain.input(input).range().low(), Math::min);
            if (lowest > 0 && !domain.isComponent(input)) {
                region = region.withLogarithmic(name);
            } else {
                remarks.warn(name + " is taken on a linear scale, and not on the logarithmic one that was stated: "
                        + (lowest > 0
                                ? "it is a component of a mixture."
                                : Numbers.exact(lowest) + " has no logarithm."));
            }
        }
        return domain.withRegion(region);
    }

    private static void requireRoom(FeasibleRegion region) {
        region.requireRoom();
        if (!region.forbidden().isEmpty() && region.sample(1, 0).isEmpty()) {
            throw new InputException("No setting is left beside what is forbidden: "
                    + String.join("; ", region.stated().forbidden())
                    + ". Drop a combination, or narrow it by a further condition.");
        }
    }

    /** Warns of the runs that a stated limit or combination shuts out. */
    static void warnOfRunsOutside(FeasibleRegion region, double[][] settings, IntUnaryOperator line, Remarks remarks) {
        Map<String, List<Integer>> lines = new LinkedHashMap<>();
        for (int run = 0; run < settings[0].length; run++) {
            int row = run;
            region.brokenBy(Arrays.stream(settings)
                            .mapToDouble(input -> input[row])
                            .toArray())
                    .ifPresent(text -> lines.computeIfAbsent(text, key -> new ArrayList<>())
                            .add(line.applyAsInt(row)));
        }
        lines.forEach(
                (text, broken) -> remarks.warn(
                        "In " + Words.lines(broken) + ", " + RegionWording.breach(region.stated(), text)
                                + ". Such runs inform the fit, but no rule holds out there, and no such setting is recommended."));
    }

    private Optional<String> numericInput(String name) {
        return Names.find(name, columns)
                .filter(Factor.Numeric.class::isInstance)
                .map(Named::name);
    }

    private Named column(String name, String subject) {
        Named column;
        try {
            column = Names.get(name, columns, "column");
        } catch (InputException e) {
            throw new InputException(StructuredMessage.prefixed(subject + " cannot be used. ", e.message()), e);
        }
        if (column.equals(domain.response())) {
            throw new InputException(subject + " names the response " + column.name()
                    + ", but it can only say which settings can be run. To bound the response, state a rule.");
        }
        return column;
    }

    private boolean isUnknown(Named column, String subject) {
        boolean unknown = column instanceof Column other && other.size() == 0;
        if (unknown) {
            remarks.warn(subject + " is set aside: " + column.name() + " is not among the inputs.");
        }
        return unknown;
    }

    private Optional<String> limit(String text) {
        String subject = "The limit '" + text + "'";
        LinearLimitText read = LinearLimitText.parse(text);
        List<LinearLimitText.Term> terms = new ArrayList<>();
        double constant = 0;
        for (LinearLimitText.Term term : read.terms()) {
            Named column = column(term.name(), subject);
            if (column instanceof TextColumn || column instanceof Factor.Categorical) {
                throw new InputException(
                        subject + " names " + column.name() + ", which holds text. Forbid a combination instead.");
            }
            if (isUnknown(column, subject)) {
                return Optional.empty();
            }
            if (column instanceof NumberColumn fixed) {
                constant += term.weight() * fixed.value(0);
            } else {
                terms.add(new LinearLimitText.Term(term.weight(), column.name()));
            }
        }
        OptionalDouble blended = blended(terms);
        if (terms.isEmpty() || blended.isPresent()) {
            constant += blended.orElse(0);
            if (!read.limits().contains(Numbers.round(constant, 12))) {
                remarks.warn(subject + " is set aside: its sum is constant, and every run breaks it.");
            }
            return Optional.empty();
        }
        Interval rest = new Interval(
                Numbers.round(read.limits().low() - constant, 14),
                Numbers.round(read.limits().high() - constant, 14));
        return Optional.of(terms.equals(read.terms()) ? text : new LinearLimitText(terms, rest).toString());
    }

    /** The value of a sum that is the same for all blends. */
    private OptionalDouble blended(List<LinearLimitText.Term> terms) {
        Set<String> names = terms.stream().map(LinearLimitText.Term::name).collect(Collectors.toSet());
        return domain.region().mixture().stream()
                .filter(mixture -> terms.size() == names.size() && names.equals(Set.copyOf(mixture.components())))
                .filter(mixture -> terms.stream()
                        .allMatch(term -> term.weight() == terms.get(0).weight()))
                .mapToDouble(mixture -> terms.get(0).weight() * mixture.total())
                .findFirst();
    }

    private Optional<String> combination(String text) {
        String subject = "The forbidden combination '" + text + "'";
        List<Condition> read = Condition.parse(text);
        List<Condition> kept = new ArrayList<>();
        for (Condition condition : read) {
            Named column = column(condition.name(), subject);
            if (isUnknown(column, subject) || (column instanceof Column fixed && !isMet(condition, fixed))) {
                return Optional.empty();
            }
            if (column instanceof Factor.Categorical factor) {
                List<String> levels = levelsAmong(condition, factor.name(), factor.levels());
                if (levels.isEmpty()) {
                    remarks.warn(subject + " is set aside: no row used has " + condition + ". The levels of "
                            + factor.name() + " are " + Words.list(factor.levels()) + ".");
                    return Optional.empty();
                }
                kept.add(new Condition.OneOf(factor.name(), levels));
            } else if (column instanceof Factor) {
                kept.add(onNumbers(condition, column.name(), subject));
            }
        }
        if (kept.isEmpty()) {
            remarks.warn(subject + " is set aside: every run has it.");
            return Optional.empty();
        }
        return Optional.of(
                kept.equals(read)
                        ? text
                        : kept.stream().map(Condition::toString).collect(Collectors.joining(" and ")));
    }

    private static Condition onNumbers(Condition condition, String name, String subject) {
        if (condition instanceof Condition.Within within) {
            return within.withName(name);
        }
        List<String> levels = ((Condition.OneOf) condition).levels();
        if (levels.stream().anyMatch(level -> RuleParser.number(level).isEmpty())) {
            throw new InputException(subject + " compares " + name + " with text, but it holds numbers.");
        }
        return new Condition.OneOf(name, levels);
    }

    private boolean isMet(Condition condition, Column constant) {
        return constant instanceof NumberColumn numbers
                ? condition.accepts(numbers.value(0))
                : !levelsAmong(condition, constant.name(), List.of(constant.text(0)))
                        .isEmpty();
    }

    private List<String> levelsAmong(Condition condition, String name, List<String> known) {
        List<String> written = condition instanceof Condition.OneOf oneOf
                ? oneOf.levels()
                : List.of(((Condition.Within) condition).asLevel());
        return written.stream()
                .flatMap(level -> LevelNames.find(level, known, table.similarLevels(name)).stream())
                .toList();
    }
}
