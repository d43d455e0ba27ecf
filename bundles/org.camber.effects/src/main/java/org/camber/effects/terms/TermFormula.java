package org.camber.effects.terms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Spelling;
import org.camber.core.shared.text.Words;

/**
 * The terms that a user asks for: a sum such as {@code a + b + a*b + a^2}, or the word "select". A name that holds
 * {@code +}, {@code *} or {@code ^} goes in double quotes. In a sum, these words stand for several terms, of which
 * none has a power that its input's levels cannot show:
 *
 * <ul>
 *   <li>{@code linear}: the main effects;
 *   <li>{@code interactions}: those, and the products of two inputs;
 *   <li>{@code quadratic} and {@code cubic}: all terms up to degree 2 and 3;
 *   <li>{@code all}: the products of any number of different inputs, and the squares.
 * </ul>
 *
 * <p>With a mixture the words stand for {@link ScheffeTerms}, among them {@code special cubic} and {@code full cubic}, and the linear
 * blending is always there. A product of two words, such as {@code quadratic*linear}, crosses a model of the components with one of the
 * process inputs. A term of the full cubic is written {@code a*b*(a-b)}.
 *
 * @param terms in order. For "select" they are the candidates, which are those of {@code quadratic}
 * @param named those of the terms that the user wrote out. The runs must be able to estimate them
 * @param selects whether forward selection is to choose among the terms
 */
public record TermFormula(List<Term> terms, List<Term> named, boolean selects) {
    /** The option of every method and analysis that takes terms. */
    public static final Option.Text OPTION = Option.Text.named("terms", "Terms")
            .withDescription("The model's terms, as in a + b + a*b + a^2; or linear, interactions, quadratic, cubic or"
                    + " all. With select, Camber chooses those that the data support. A mixture also takes special cubic, and"
                    + " quadratic*linear for its components times the process inputs.")
            .withDefault("to suit the design");

    /** The word that asks for forward selection. */
    public static final String SELECT = "select";

    private static final List<String> KEYWORDS =
            List.of("linear", "interactions", "quadratic", "cubic", "special cubic", "full cubic", "all", SELECT);

    private static final String PART = "(\"(?:[^\"]|\"\")*+\"|[^-−+*^\"]++)";

    /** The factor {@code (a-b)}. */
    private static final String DIFFERENCE =
            "\\(\\s*+" + PART + "\\s*+[-−]\\s*+(\"(?:[^\"]|\"\")*+\"|[^+*^\"]+)\\s*+\\)";

    private static final String EXAMPLE = " Write terms as in a + b + a*b + a^2.";
    private static final Pattern FACTOR = Pattern.compile(
            "\\s*+(?:\"(?<quoted>(?:[^\"]|\"\")*+)\"|[“„](?<curly>[^“”]*+)[“”]" + "|(?<bare>" + DIFFERENCE
                    + "(?=\\s*+(?:[+*]|$))|[^+*^\"]*+))\\s*+(?:\\^\\s*+(?<power>[^+*]*+))?(?<next>[+*]|$)");

    public TermFormula {
        terms = terms.stream().distinct().sorted().toList();
        named = named.stream().distinct().sorted().toList();
    }

    /**
     * The formula in the task's option, if it has one. A draft's runs may have lost a level, so its powers are not checked.
     *
     * @throws InputException as {@link #parse} does
     */
    public static Optional<TermFormula> in(Task task) {
        return OPTION.in(task.options())
                .map(text -> parse(text, TermCandidates.of(task.domain(), task.runs()), task.draft()));
    }

    /**
     * Reads a formula.
     *
     * @throws InputException if it is malformed, names no input, or has a power that its input's levels cannot show
     */
    public static TermFormula parse(String text, TermCandidates candidates) {
        return parse(text, candidates, false);
    }

    private static TermFormula parse(String text, TermCandidates candidates, boolean anyPower) {
        if (text.strip().equalsIgnoreCase(SELECT)) {
            List<Term> offered = new ArrayList<>(candidates.upToDegree(2));
            candidates.mixture().ifPresent(scheffe -> {
                offered.addAll(candidates.linear());
                offered.addAll(scheffe.products(3));
            });
            return new TermFormula(offered, List.of(), true);
        }
        List<Term> terms = new ArrayList<>();
        List<Term> named = new ArrayList<>();
        List<Integer> factors = new ArrayList<>();
        List<Integer> contrasted = new ArrayList<>();
        Matcher factor = FACTOR.matcher(text);
        int at = 0;
        do {
            if (!factor.region(at, text.length()).lookingAt()) {
                throw new InputException(
                        "The terms cannot be read from '" + text.substring(at).strip() + "' on." + EXAMPLE
                                + " A name with symbols goes between two double quotes.");
            }
            at = factor.end();
            boolean last = !factor.group("next").equals("*");
            boolean first = factors.isEmpty() && contrasted.isEmpty();
            if (last && first && isKeyword(factor)) {
                terms.addAll(TermKeywords.expand(keyword(factor), candidates));
                continue;
            }
            if (first && candidates.mixture().isPresent() && isCrossing(text, factor)) {
                String ofBlend = keyword(factor);
                factor.region(at, text.length()).lookingAt();
                at = factor.end();
                terms.addAll(TermKeywords.crossed(ofBlend, keyword(factor), candidates));
                continue;
            }
            List<String> pair = candidates.mixture().isPresent() ? difference(factor) : List.of();
            if (pair.isEmpty()) {
                factors.addAll(
                        Collections.nCopies(power(factor.group("power")), input(name(factor), candidates.domain())));
            }
            pair.forEach(name -> contrasted.add(input(name, candidates.domain())));
            if (last) {
                Term term = product(factors, contrasted, candidates.domain());
                named.add(anyPower ? term : checked(term, candidates));
                factors.clear();
                contrasted.clear();
            }
        } while (!factor.group("next").isEmpty());
        terms.addAll(named);
        List<Term> all =
                candidates.mixture().map(scheffe -> scheffe.completed(terms)).orElse(terms);
        named.retainAll(new HashSet<>(all));
        return new TermFormula(all, named, false);
    }

    private static Term product(List<Integer> factors, List<Integer> contrasted, Domain domain) {
        if (!contrasted.isEmpty()
                && !(contrasted.size() == 2
                        && !contrasted.get(0).equals(contrasted.get(1))
                        && factors.containsAll(contrasted)
                        && contrasted.stream().allMatch(domain::isComponent))) {
            throw new InputException(
                    "A difference in the terms must be that of two components, times both, as in a*b*(a-b).");
        }
        return new Term(factors, contrasted);
    }

    /** Whether a factor and the next are a product of two keywords. */
    private static boolean isCrossing(String text, Matcher factor) {
        Matcher next = FACTOR.matcher(text).region(factor.end(), text.length());
        return factor.group("next").equals("*")
                && isKeyword(factor)
                && next.lookingAt()
                && isKeyword(next)
                && !next.group("next").equals("*");
    }

    /** The two names in a factor {@code (a-b)}, or none. */
    private static List<String> difference(Matcher factor) {
        Matcher parts = Pattern.compile(DIFFERENCE)
                .matcher(Objects.toString(factor.group("bare"), "").strip());
        return factor.group("power") == null && parts.matches()
                ? Stream.of(parts.group(1), parts.group(2))
                        .map(String::strip)
                        .map(name -> name.startsWith("\"")
                                ? name.substring(1, name.length() - 1).replace("\"\"", "\"")
                                : name)
                        .toList()
                : List.of();
    }

    /** Text that {@link #parse} reads as exactly these terms, of which there must be one. */
    public static String write(List<Term> terms, Domain domain) {
        return terms.stream()
                .map(term -> term.write(input -> quoted(domain.input(input).name())))
                .collect(Collectors.joining(" + "));
    }

    /** The text with other names for its inputs, and all else as it is written. From a fault on, nothing changes. */
    public static String rename(String text, UnaryOperator<String> rename) {
        StringBuilder renamed = new StringBuilder();
        Matcher factor = FACTOR.matcher(text);
        int copied = 0;
        boolean first = true;
        boolean crossing = false;
        for (int at = 0; at < text.length() && factor.region(at, text.length()).lookingAt(); at = factor.end()) {
            boolean last = !factor.group("next").equals("*");
            String name = name(factor);
            boolean keyword = crossing || (first && (last ? isKeyword(factor) : isCrossing(text, factor)));
            crossing = keyword && !last;
            List<String> pair = rename.apply(name).equals(name) ? difference(factor) : List.of();
            boolean changes = !name.isEmpty()
                    && Stream.concat(Stream.of(name), pair.stream())
                            .anyMatch(old -> !rename.apply(old).equals(old));
            if (!keyword && changes) {
                int start = at
                        + factor.group().length()
                        - factor.group().stripLeading().length();
                int end = factor.group("bare") != null
                        ? start + name.length()
                        : Math.max(factor.end("quoted"), factor.end("curly")) + 1;
                renamed.append(text, copied, start)
                        .append(
                                pair.isEmpty()
                                        ? quoted(rename.apply(name))
                                        : pair.stream()
                                                .map(rename)
                                                .map(TermFormula::quoted)
                                                .collect(Collectors.joining("-", "(", ")")));
                copied = end;
            }
            first = last;
        }
        return renamed + text.substring(copied);
    }

    private static boolean isKeyword(Matcher factor) {
        return factor.group("bare") != null && factor.group("power") == null && KEYWORDS.contains(keyword(factor));
    }

    private static String keyword(Matcher factor) {
        return name(factor).toLowerCase(Locale.ROOT).replaceAll("[-\\s]+", " ");
    }

    private static String name(Matcher factor) {
        return factor.group("quoted") != null
                ? factor.group("quoted").replace("\"\"", "\"")
                : Objects.toString(factor.group("curly"), factor.group("bare")).strip();
    }

    private static String quoted(String name) {
        boolean plain = name.matches("[\\p{L}\\p{N}_.]+") && !KEYWORDS.contains(name.toLowerCase(Locale.ROOT));
        return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    private static int input(String name, Domain domain) {
        if (name.isEmpty()) {
            throw new InputException("The terms lack a name before or after a +, * or ^." + EXAMPLE);
        }
        List<String> inputs = Names.of(domain.inputs());
        Optional<Factor> input = Names.find(name, domain.inputs());
        if (input.isEmpty()) {
            String hint = name.matches("(?s).*[,:~²³].*")
                    ? EXAMPLE
                    : Spelling.suggestion(
                            name,
                            Stream.concat(inputs.stream(), KEYWORDS.stream()).toList());
            throw new InputException("The terms name '" + name + "', which is no input." + hint + " The inputs are "
                    + Words.list(inputs) + ".");
        }
        return domain.inputs().indexOf(input.get());
    }

    private static int power(String text) {
        if (text == null) {
            return 1;
        }
        int power = text.strip().matches("[0-9]{1,2}") ? Integer.parseInt(text.strip()) : 0;
        if (power < 1 || power > TermCandidates.MAX_POWER) {
            throw new InputException("A power in the terms must be a whole number from 1 to " + TermCandidates.MAX_POWER
                    + ", not '" + text.strip() + "'.");
        }
        return power;
    }

    private static Term checked(Term term, TermCandidates candidates) {
        for (int j : term.inputs()) {
            Factor input = candidates.domain().input(j);
            if (Collections.frequency(term.factors(), j) > candidates.maxPower(j)) {
                String cause = input instanceof Factor.Categorical
                        ? " is categorical, and so has no powers"
                        : term.power(j) > TermCandidates.MAX_POWER
                                ? " can have a power of " + TermCandidates.MAX_POWER + " at most"
                                : " has only " + (candidates.maxPower(j) + 1) + " levels, and that power needs "
                                        + (term.power(j) + 1);
                throw new InputException("The term " + term.name(candidates.domain()) + " cannot be estimated: "
                        + input.name() + cause + ". Leave it out.");
            }
        }
        return term;
    }
}
