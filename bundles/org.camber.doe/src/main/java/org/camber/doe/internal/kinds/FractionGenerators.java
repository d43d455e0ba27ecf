package org.camber.doe.internal.kinds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.design.DesignFactor;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Phrases;
import org.camber.core.shared.text.Words;

/**
 * The generators of a two-level fraction, such as {@code D = A*B, E = -A*C}. The factors without one form a full factorial.
 *
 * @param names of the factors
 * @param base the factors without a generator
 * @param columns each factor as a product of the base factors, with a bit for each of those
 * @param negated the factors that are minus their products
 */
record FractionGenerators(List<String> names, List<Integer> base, List<Integer> columns, Set<Integer> negated) {
    /** A generator as it is written: its factors may have generators of their own. */
    private record Product(List<Integer> factors, boolean negated) {}

    /** Those of a principal fraction whose first columns are the base. */
    static FractionGenerators of(List<String> names, RegularFraction fraction) {
        List<Integer> columns = fraction.columns();
        return new FractionGenerators(
                names,
                IntStream.range(0, names.size())
                        .filter(j -> Integer.bitCount(columns.get(j)) == 1)
                        .boxed()
                        .toList(),
                columns,
                Set.of());
    }

    /**
     * Reads generators with commas between them. Names of one letter need no star.
     *
     * @throws InputException if the text is anything else, or gives two factors the same column, with the nearest way out
     */
    static FractionGenerators parse(String text, List<DesignFactor> factors) {
        List<String> names = Names.of(factors);
        Map<Integer, Product> products = read(text, factors);
        List<Integer> base = IntStream.range(0, names.size())
                .filter(j -> !products.containsKey(j))
                .boxed()
                .toList();
        int most = Integer.numberOfTrailingZeros(RegularFraction.MAX_RUNS);
        if (base.size() > most) {
            throw new InputException("The " + base.size() + " factors without a generator take " + (1L << base.size())
                    + " runs, and a fraction has at most " + RegularFraction.MAX_RUNS + ". Give "
                    + Words.count(base.size() - most, "more generator") + ".");
        }
        Integer[] columns = new Integer[names.size()];
        base.forEach(j -> columns[j] = 1 << base.indexOf(j));
        Set<Integer> negated = new HashSet<>();
        for (int round = 0; round < products.size(); round++) {
            int next = products.keySet().stream()
                    .filter(j -> columns[j] == null
                            && products.get(j).factors().stream().allMatch(part -> columns[part] != null))
                    .findFirst()
                    .orElseThrow(() -> new InputException("The generators define "
                            + Words.list(products.keySet().stream()
                                    .filter(j -> columns[j] == null)
                                    .map(names::get)
                                    .toList())
                            + " in a circle. Write each as a product of factors that have no generator."));
            Product product = products.get(next);
            columns[next] =
                    product.factors().stream().map(part -> columns[part]).reduce(0, (a, b) -> a ^ b);
            if (product.negated()
                    == (product.factors().stream().filter(negated::contains).count() % 2 == 0)) {
                negated.add(next);
            }
        }
        FractionGenerators generators = new FractionGenerators(names, base, List.of(columns), negated);
        products.keySet().forEach(generators::requireOwnColumn);
        return generators;
    }

    private static Map<Integer, Product> read(String text, List<DesignFactor> factors) {
        Map<Integer, Product> products = new TreeMap<>();
        for (String item : Phrases.items(text).stream()
                .flatMap(part -> Phrases.items(part, ';').stream())
                .toList()) {
            List<String> sides = Phrases.items(item, '=');
            if (sides.size() != 2 || sides.stream().anyMatch(side -> side.matches("[-−+]?"))) {
                throw new InputException(
                        "Cannot read the generator '" + item + "'. Write generators as in D=A*B, E=-A*C.");
            }
            int factor = index(sides.get(0), factors);
            List<Integer> parts = Phrases.items(sides.get(1).replaceFirst("^[-−+]", ""), '*').stream()
                    .flatMap(part -> letters(part, factors))
                    .map(part -> index(part, factors))
                    .toList();
            if (products.put(factor, new Product(parts, sides.get(1).matches("(?s)[-−].*"))) != null) {
                throw new InputException(factors.get(factor).name() + " has two generators. Keep one.");
            }
        }
        return products;
    }

    /** ABC is A, B and C, unless a factor has that name. */
    private static Stream<String> letters(String word, List<DesignFactor> factors) {
        List<String> letters = word.codePoints().mapToObj(Character::toString).toList();
        return !word.isEmpty()
                        && Names.find(word, factors).isEmpty()
                        && letters.stream()
                                .allMatch(letter -> Names.find(letter, factors).isPresent())
                ? letters.stream()
                : Stream.of(word);
    }

    private static int index(String name, List<DesignFactor> factors) {
        return factors.indexOf(Names.get(Phrases.unquoted(name), factors, "factor"));
    }

    private void requireOwnColumn(int factor) {
        int column = columns.get(factor);
        OptionalInt twin = IntStream.range(0, columns.size())
                .filter(j -> (j < factor || base.contains(j)) && columns.get(j) == column)
                .findFirst();
        if (column == 0) {
            throw new InputException("The generator of " + names.get(factor)
                    + " cancels out, so that factor would never change. " + wayOut(factor));
        }
        if (twin.isPresent()) {
            throw new InputException("The generators alias " + names.get(factor) + " with " + names.get(twin.getAsInt())
                    + ": the two would always change together, and their effects could not be told apart. "
                    + wayOut(factor));
        }
    }

    /** The free column that aliases least, or else more runs. */
    private String wayOut(int factor) {
        if (names.size() >= runs()) {
            return Words.count(runs(), "run") + " hold at most " + Words.count(runs() - 1, "factor")
                    + ". Leave out the generator of " + names.get(factor) + ", which doubles them.";
        }
        int[] others = columns.stream()
                .mapToInt(Integer::intValue)
                .filter(column -> column != 0)
                .distinct()
                .toArray();
        int best = IntStream.range(1, runs())
                .filter(column -> !columns.contains(column))
                .boxed()
                .min(Comparator.comparing(
                        column -> RegularFraction.of(
                                IntStream.concat(Arrays.stream(others), IntStream.of(column))
                                        .toArray(),
                                runs()),
                        RegularFraction.byAberration()))
                .orElseThrow();
        return "Take " + names.get(factor) + " = " + product(best) + " instead.";
    }

    int runs() {
        return 1 << base.size();
    }

    RegularFraction fraction() {
        return RegularFraction.of(columns.stream().mapToInt(Integer::intValue).toArray(), runs());
    }

    /** The runs, coded as -1 and 1, in Yates' order. */
    List<double[]> points() {
        List<double[]> points = fraction().points();
        points.forEach(point -> negated.forEach(j -> point[j] = -point[j]));
        return points;
    }

    /** Each generator in the base factors. */
    List<String> texts() {
        return IntStream.range(0, names.size())
                .filter(j -> !base.contains(j))
                .mapToObj(j -> names.get(j) + " = " + (negated.contains(j) ? "-" : "") + product(columns.get(j)))
                .toList();
    }

    private String product(int column) {
        return IntStream.range(0, base.size())
                .filter(bit -> (column >> bit & 1) == 1)
                .mapToObj(bit -> names.get(base.get(bit)))
                .collect(Collectors.joining("*"));
    }
}
