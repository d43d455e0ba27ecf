package org.camber.core.shared.binding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Finding;
import org.camber.core.model.Provenance;
import org.camber.core.model.Requirement;
import org.camber.core.model.Verdict;
import org.camber.core.rules.Condition;
import org.camber.core.rules.Rule;
import org.camber.core.rules.RuleError;
import org.camber.core.rules.RuleException;
import org.camber.core.rules.RuleFile;
import org.camber.core.rules.StatedRule;
import org.camber.core.shared.region.RegionRules;
import org.camber.core.shared.syntax.ErrorLocator;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Spelling;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.Named;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;

/** Turns the user's rules into the requirements of one model, and finds every name in them that does not fit. */
public final class RuleBinder {
    private final List<StatedRule> rules;
    private final List<RuleError> errors = new ArrayList<>();
    private final LevelOrders orders = new LevelOrders(errors);
    private final List<? extends Named> columns;
    private final String noun;

    /**
     * Reads the names in the rules as those of the given columns.
     *
     * @param noun what messages call a column
     * @throws RuleException with every syntax error and every unknown name
     */
    public RuleBinder(List<RuleFile> files, List<? extends Named> columns, String noun) {
        this.columns = columns;
        this.noun = noun;
        rules = new ArrayList<>();
        for (RuleFile file : files) {
            int before = errors.size();
            errors.addAll(file.errors());
            for (StatedRule stated : file.rules()) {
                if (RegionRules.of(stated.rule()).cutsBox()) {
                    stated.rule().inputs().forEach(name -> resolve(stated, name));
                } else {
                    rules.addAll(AtomicRules.split(stated, name -> resolve(stated, name)));
                }
            }
            errors.subList(before, errors.size())
                    .sort(Comparator.comparingInt(error -> error.place().line()));
        }
        throwErrors();
    }

    private String resolve(StatedRule stated, String name) {
        try {
            return Names.get(name, columns, noun).name();
        } catch (InputException e) {
            errors.add(ErrorLocator.on(stated, name, e.getMessage()));
            return name;
        }
    }

    /** The columns that the rules for this response, and the ranges, treat as inputs. */
    public List<String> inputs(String response) {
        return rules.stream()
                .map(StatedRule::rule)
                .filter(rule -> rule.responses().isEmpty() || rule.responses().contains(response))
                .flatMap(rule -> Stream.concat(
                        rule.inputs().stream(), rule.where().stream().map(Condition::name)))
                .filter(name -> !name.equals(response))
                .distinct()
                .toList();
    }

    /** The columns that the rules from files, or else those given directly, treat as responses. */
    public List<String> responses(boolean fromFiles) {
        return rules.stream()
                .filter(stated -> stated.place().isInFile() == fromFiles)
                .flatMap(stated -> stated.rule().responses().stream())
                .distinct()
                .toList();
    }

    /** Warns of the rules about those of some columns that are neither the domain's response nor its inputs. */
    public static void warnOfOtherResponses(List<String> responses, Domain domain, Remarks remarks) {
        String own = domain.response().name();
        List<String> others = responses.stream()
                .filter(name -> !name.equals(own) && domain.indexOf(name) < 0)
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            remarks.warn("The rules about " + Words.list(others) + " are set aside: this model predicts " + own + ".");
        }
    }

    /**
     * The domain of a new model, with the ranges and orders that the rules state. Ordered levels are listed in their order, so
     * that every chart and export shows them so.
     */
    public Domain toFit(Domain measured, Table table) {
        Domain domain = withOrders(withRanges(measured), Provenance.UNKNOWN, name -> LevelNames.of(table.column(name)));
        return domain.withInputs(domain.inputs().stream()
                .map(input -> input instanceof Factor.Categorical factor && factor.isOrdered()
                        ? new Factor.Categorical(factor.name(), factor.unit(), factor.order(), factor.order())
                        : input)
                .toList());
    }

    /** The domain with the ranges that the rules state. */
    public Domain withRanges(Domain domain) {
        List<Factor> inputs = new ArrayList<>(domain.inputs());
        Map<Integer, StatedRule> seen = new HashMap<>();
        for (StatedRule stated : rules) {
            if (!(stated.rule() instanceof Rule.Range range)) {
                continue;
            }
            String name = range.inputs().get(0);
            int input = domain.indexOf(name);
            if (name.equals(domain.response().name())) {
                errors.add(
                        ErrorLocator.on(stated, name, "Only an input has a range. Bound a response with 'between'."));
            } else if (input >= 0 && domain.input(input) instanceof Factor.Categorical) {
                errors.add(ErrorLocator.on(
                        stated, name, name + " holds text, so it has levels and no range. Drop this rule."));
            } else if (input >= 0) {
                StatedRule earlier = seen.putIfAbsent(input, stated);
                if (earlier != null && !earlier.rule().equals(range)) {
                    errors.add(
                            ErrorLocator.on(stated, name, name + " has a range already: " + earlier + ". Keep one."));
                } else if (Double.isInfinite(range.range().width())) {
                    errors.add(ErrorLocator.on(
                            stated, name, "This range is too wide. Give the settings that can be run."));
                } else {
                    inputs.set(input, new Factor.Numeric(name, inputs.get(input).unit(), range.range()));
                }
            }
        }
        throwErrors();
        return domain.withInputs(inputs);
    }

    /**
     * The domain with the orders that the rules state. Each level keeps its index.
     *
     * @param levelsInTable gives a column's levels in all rows, or none if the table is not at hand
     * @throws RuleException with every order that does not suit its input
     */
    public Domain withOrders(Domain domain, Provenance table, Function<String, List<String>> levelsInTable) {
        List<Factor> inputs = new ArrayList<>(domain.inputs());
        for (StatedRule stated : rules) {
            if (stated.rule() instanceof Rule.Order order) {
                String name = order.inputs().get(0);
                int input = domain.indexOf(name);
                if (name.equals(domain.response().name())) {
                    errors.add(ErrorLocator.on(stated, name, "Only an input that holds text has levels to order."));
                } else if (input >= 0) {
                    inputs.set(
                            input,
                            orders.apply(
                                    stated, inputs.get(input), levelsInTable.apply(name), table.similarLevels(name)));
                }
            }
        }
        throwErrors();
        return domain.withInputs(inputs);
    }

    /**
     * The rules about one response.
     *
     * @param setAside those that cannot apply to the model, each undecided with the reason
     */
    public record Bound(List<Requirement> requirements, List<Finding> setAside) {}

    /**
     * Binds the rules about the domain's response.
     *
     * @param table tells the columns that the rows used hold at one value, and the levels that they lack
     * @throws RuleException with every rule that makes no sense for this domain
     */
    public Bound bind(Domain domain, Provenance table, Remarks remarks) {
        List<Requirement> requirements = new ArrayList<>();
        List<Finding> setAside = new ArrayList<>();
        for (StatedRule stated : rules) {
            if (stated.rule().responses().contains(domain.response().name())) {
                for (StatedRule part : splitByLevelsUsed(stated, domain, table)) {
                    Optional<String> reason = whyInapplicable(part, domain, table);
                    if (reason.isPresent()) {
                        setAside.add(undecided(part, reason.get()));
                    } else {
                        bind(part, domain, table, remarks).ifPresent(requirements::add);
                    }
                }
            } else if (stated.rule().responses().isEmpty()
                    && domain.indexOf(stated.rule().inputs().get(0)) < 0) {
                remarks.warn(stated + " is set aside: " + stated.rule().inputs().get(0) + " is not among the inputs.");
            } else if (stated.rule().responses().stream().anyMatch(name -> domain.indexOf(name) >= 0)) {
                remarks.warn(stated + " is set aside: it is about an input of this model, not its response. An input's"
                        + " limits are written as 'x ranges from 1 to 2'.");
            }
        }
        throwErrors();
        return new Bound(requirements, setAside);
    }

    /** The single rules that are about one of some columns, each undecided for the reason that its column gives. */
    public List<Finding> undecided(List<String> responses, UnaryOperator<String> reason) {
        return rules.stream()
                .filter(stated -> stated.rule().responses().stream().anyMatch(responses::contains))
                .map(stated ->
                        undecided(stated, reason.apply(stated.rule().responses().get(0))))
                .toList();
    }

    private static Finding undecided(StatedRule stated, String reason) {
        return new Finding(new Requirement(stated, Optional.empty()), new Verdict.Undecided(reason));
    }

    /** A rule that names levels which the rows used have, and others which they lack, is one rule for each kind. */
    private List<StatedRule> splitByLevelsUsed(StatedRule stated, Domain domain, Provenance table) {
        for (Condition condition : stated.rule().where()) {
            if (condition instanceof Condition.OneOf oneOf && !leavesNoStep(stated, oneOf, domain, table)) {
                Map<Boolean, List<String>> lacking = oneOf.levels().stream()
                        .collect(Collectors.partitioningBy(level -> isLacking(oneOf.name(), level, domain, table)));
                if (!lacking.get(true).isEmpty() && !lacking.get(false).isEmpty()) {
                    List<StatedRule> parts = new ArrayList<>(
                            splitByLevelsUsed(withLevels(stated, oneOf, lacking.get(false)), domain, table));
                    parts.add(withLevels(stated, oneOf, lacking.get(true)));
                    return parts;
                }
            }
        }
        return List.of(stated);
    }

    /** Whether a trend is stated across some levels, of which the rows used lack all but one at most. */
    private boolean leavesNoStep(StatedRule stated, Condition condition, Domain domain, Provenance table) {
        List<String> named = levels(condition);
        long lacking = named.stream()
                .filter(level -> isLacking(condition.name(), level, domain, table))
                .count();
        return stated.rule().inputs().contains(condition.name()) && lacking > 0 && lacking == named.size() - 1;
    }

    private static StatedRule withLevels(StatedRule stated, Condition.OneOf condition, List<String> levels) {
        Rule rule = AtomicRules.narrowed(
                        stated,
                        stated.rule().where().stream()
                                .map(each -> each.equals(condition) ? new Condition.OneOf(each.name(), levels) : each)
                                .toList())
                .rule();
        return new StatedRule(rule, rule.toString(), stated.place());
    }

    /** Whether no row used has a level. For an input, one that the whole table lacks too is a mistake, and does not count. */
    private boolean isLacking(String name, String level, Domain domain, Provenance table) {
        if (domain.indexOf(name) < 0) {
            return !holdsThroughout(new Condition.OneOf(name, List.of(level)), table);
        }
        return domain.input(domain.indexOf(name)) instanceof Factor.Categorical factor
                && LevelNames.find(level, factor.levels(), table.similarLevels(name))
                        .isEmpty()
                && (table.similarLevels(name).contains(level)
                        || (Names.get(name, columns, noun) instanceof Column column
                                && LevelNames.find(level, texts(column), List.of())
                                        .isPresent()));
    }

    private static List<String> texts(Column column) {
        return IntStream.range(0, column.size())
                .mapToObj(column::text)
                .distinct()
                .toList();
    }

    /** A rule does not apply if it needs a column that is no input. A condition that all rows used meet needs none. */
    private Optional<String> whyInapplicable(StatedRule stated, Domain domain, Provenance table) {
        Optional<String> lacking = Stream.concat(
                        stated.rule().inputs().stream(),
                        stated.rule().where().stream()
                                .filter(condition -> !holdsThroughout(condition, table))
                                .map(Condition::name))
                .filter(name -> domain.indexOf(name) < 0)
                .findFirst();
        if (lacking.isEmpty()
                && stated.rule().where().stream()
                        .anyMatch(condition -> leavesNoStep(stated, condition, domain, table))) {
            return Optional.of("the rows used have only one of its levels");
        }
        if (lacking.isEmpty()) {
            return stated.rule().where().stream()
                    .filter(condition -> domain.indexOf(condition.name()) >= 0
                            && levels(condition).stream()
                                    .allMatch(level -> isLacking(condition.name(), level, domain, table)))
                    .findFirst()
                    .map(condition -> "no row used has " + condition);
        }
        return lacking.map(name -> {
            Optional<Column> constant = constant(name, table);
            if (name.equals(domain.response().name())) {
                errors.add(ErrorLocator.on(stated, name, name + " is the response. Name an input here."));
            } else if (constant.isPresent()) {
                return name + " is constant, " + constant.get().text(0) + " in every row used";
            } else if (!stated.place().isInFile()) {
                String hint = Spelling.suggestion(
                        name,
                        Names.of(domain.inputs()).stream()
                                .filter(name::equalsIgnoreCase)
                                .toList());
                errors.add(ErrorLocator.on(
                        stated,
                        name,
                        name + " is not among the inputs."
                                + (hint.isEmpty() ? " Fit the model with it, or drop this rule." : hint)));
            }
            return name + " is not among the inputs";
        });
    }

    private Optional<Requirement> bind(StatedRule stated, Domain domain, Provenance table, Remarks remarks) {
        int errorsBefore = errors.size();
        if (!stated.rule().inputs().stream()
                .allMatch(name -> orders.allows(stated, domain.input(domain.indexOf(name))))) {
            return Optional.empty();
        }
        List<Condition> where = stated.rule().where().stream()
                .filter(condition -> !holdsThroughout(condition, table))
                .map(condition -> fitted(stated, condition, domain.input(domain.indexOf(condition.name())), table))
                .toList();
        for (Condition condition : stated.rule().where()) {
            if (condition instanceof Condition.Within within
                    && !within.limits().isPoint()
                    && holdsThroughout(condition, table)) {
                remarks.warn(stated + " is decided only at " + within.name() + " = "
                        + constant(within.name(), table).orElseThrow().text(0) + ", its value in every row used.");
            }
        }
        Requirement requirement = new Requirement(AtomicRules.narrowed(stated, where), Optional.empty());
        if (errors.size() == errorsBefore) {
            RuleRegionCheck.check(stated, requirement, domain, errors, remarks);
        }
        return Optional.of(requirement);
    }

    private static Optional<Column> constant(String name, Provenance table) {
        return table.otherColumns().orElse(List.of()).stream()
                .filter(column -> column.name().equals(name) && column.size() > 0)
                .findFirst();
    }

    private static boolean holdsThroughout(Condition condition, Provenance table) {
        return constant(condition.name(), table)
                .filter(column -> column instanceof NumberColumn numbers
                        ? condition.accepts(numbers.value(0))
                        : levels(condition).stream()
                                .anyMatch(level -> LevelNames.find(
                                                level, List.of(column.text(0)), table.similarLevels(column.name()))
                                        .isPresent()))
                .isPresent();
    }

    /** The levels that a condition on a text column names, as they are written. */
    private static List<String> levels(Condition condition) {
        return condition instanceof Condition.OneOf oneOf
                ? oneOf.levels()
                : List.of(((Condition.Within) condition).asLevel());
    }

    /** A condition on a text column, with the levels spelt as the column spells them. */
    public static Condition withLevelsOf(Column column, Condition condition) {
        List<String> known = texts(column);
        return new Condition.OneOf(
                condition.name(),
                levels(condition).stream()
                        .map(level -> LevelNames.find(level, known, List.of()).orElse(level))
                        .toList());
    }

    /** The condition with the levels spelt as the table spells them. */
    private Condition fitted(StatedRule stated, Condition condition, Factor factor, Provenance table) {
        String name = factor.name();
        if (!(factor instanceof Factor.Categorical categorical)) {
            if (condition instanceof Condition.OneOf) {
                errors.add(ErrorLocator.on(
                        stated, name, name + " holds numbers. Compare it with one number, without quotes."));
            }
            return condition;
        }
        List<String> known = categorical.levels();
        List<String> levels = new ArrayList<>();
        for (String level : levels(condition)) {
            Optional<String> found = LevelNames.find(level, known, table.similarLevels(name));
            if (found.isEmpty()) {
                errors.add(ErrorLocator.on(stated, level, LevelOrders.noSuchLevel(name, level, known)));
            }
            levels.add(found.orElse(level));
        }
        return new Condition.OneOf(name, levels);
    }

    private void throwErrors() {
        if (!errors.isEmpty()) {
            throw new RuleException(errors.stream().distinct().toList());
        }
    }
}
