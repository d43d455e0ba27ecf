package org.camber.io.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camber.core.model.Expansion;
import org.camber.core.model.Factor;
import org.camber.core.shared.link.InverseLink;
import org.camber.io.internal.export.FormulaSheet.Cell;
import org.dhatim.fastexcel.Range;

/**
 * The sheets that compute a workbook's prediction. Each function of an input and each term has a cell of its own, so no
 * formula grows with the model towards Excel's limit of 8,192 characters.
 */
final class CalculationSheets {
    private static final int NAME = 0;
    private static final int STEP = 1;
    private static final int VALUE = 2;

    private final FormulaSheet basis;
    private final FormulaSheet terms;

    /** For each input so far, its functions from 1 on. */
    private final List<List<Cell>> functions = new ArrayList<>();

    /** The cells that state a scale. An even one makes no use of the origin. */
    private record Ends(Cell low, Cell high, Cell origin) {
        String growth() {
            return "LN((" + high + "-" + origin + ")/(" + low + "-" + origin + "))";
        }

        double logRatio(double x) {
            return Math.log((x - origin.value()) / (low.value() - origin.value()));
        }
    }

    /**
     * The levels of a categorical input.
     *
     * @param known the condition that the setting is one of them
     */
    record Levels(Range list, String known, List<Cell> indicators) {}

    CalculationSheets(FormulaWorkbook book) {
        basis = book.sheet("Basis", 28, 34, 24);
        basis.header("Quantity", "Step", "Value");
        terms = book.sheet("Terms", 24, 24);
        terms.header("Weight", "Term");
    }

    /** Adds the next input, which is numeric: its unit coordinate, and the Legendre polynomials of that. */
    void addNumber(Factor factor, Cell x, Expansion.Scale scale, int degree) {
        Ends ends = ends(factor.label(), scale);
        Cell low = ends.low();
        Cell high = ends.high();
        Cell u = scale.origin().isPresent()
                ? step(
                        "P1 = u, from -1 to 1",
                        "2*LN((" + x + "-" + ends.origin() + ")/(" + low + "-" + ends.origin() + "))/" + ends.growth()
                                + "-1",
                        2 * ends.logRatio(x.value()) / ends.logRatio(high.value()) - 1)
                : step(
                        "P1 = u, from -1 to 1",
                        "2*(" + x + "-" + low + ")/(" + high + "-" + low + ")-1",
                        2 * (x.value() - low.value()) / (high.value() - low.value()) - 1);
        List<Cell> p = new ArrayList<>(List.of(u));
        for (int k = 2; k <= degree; k++) {
            Cell last = p.get(k - 2);
            String before = k == 2 ? "1" : (k - 1) + "*" + p.get(k - 3);
            double beforeValue = k == 2 ? 1 : (k - 1) * p.get(k - 3).value();
            p.add(step(
                    "P" + k + ", Legendre polynomial",
                    "(" + (2 * k - 1) + "*" + u + "*" + last + "-" + before + ")/" + k,
                    ((2 * k - 1) * u.value() * last.value() - beforeValue) / k));
        }
        functions.add(p);
        basis.next();
    }

    /** Adds the next input, which is categorical and starts at some level: an indicator for each level. */
    Levels addLevels(Factor.Categorical factor, Cell setting, int start) {
        basis.text(NAME, factor.label());
        List<Cell> texts = new ArrayList<>();
        List<Cell> indicators = new ArrayList<>();
        for (String level : factor.levels()) {
            Cell text = basis.text(STEP, level);
            texts.add(text);
            // Unlike = and MATCH, EXACT heeds letter case and knows no wildcards.
            indicators.add(basis.formula(
                    VALUE, "IF(EXACT(" + setting + "," + text + "),1,0)", indicators.size() == start ? 1 : 0));
            basis.next();
        }
        functions.add(indicators);
        basis.next();
        int last = texts.size() - 1;
        return new Levels(
                basis.range(texts.get(0), texts.get(last)),
                "SUM(" + indicators.get(0).through(indicators.get(last)) + ")=1",
                indicators);
    }

    /** Adds the terms, once all inputs are there, and returns the cell of the response. */
    Cell addResponse(String label, Expansion expansion, Optional<InverseLink> link) {
        Cell f = addExpansion(label, expansion, link.isPresent() ? "f, the sum on this scale" : "response");
        return link.map(present -> step("response", formula(present, f), present.response(f.value())))
                .orElse(f);
    }

    private String formula(InverseLink link, Cell f) {
        if (link instanceof InverseLink.Logistic) {
            Cell low = constant("lower asymptote", link.image().low());
            Cell high = constant("upper asymptote", link.image().high());
            // Of the two forms of the logistic curve, each side takes the one that cannot overflow.
            Cell odds = step("odds of the farther asymptote", "EXP(-ABS(" + f + "))", Math.exp(-Math.abs(f.value())));
            String distance = "(" + high + "-" + low + ")*" + odds + "/(1+" + odds + ")";
            return "IF(0>" + f + "," + low + "+" + distance + "," + high + "-" + distance + ")";
        }
        return link instanceof InverseLink.Square ? "MAX(0," + f + ")^2" : "IF(" + f + ">0,1/" + f + ",NA())";
    }

    private Cell addExpansion(String label, Expansion expansion, String meaning) {
        List<Cell> products = expansion.terms().stream().map(this::term).toList();
        Ends ends = ends(label, expansion.response());
        Cell low = ends.low();
        Cell high = ends.high();
        Cell origin = ends.origin();
        Cell sum = step(
                "sum of the terms",
                "SUM(" + products.get(0).through(products.get(products.size() - 1)) + ")",
                products.stream().mapToDouble(Cell::value).sum());
        String share = "(" + sum + "+1)/2";
        double shareValue = (sum.value() + 1) / 2;
        return expansion.response().origin().isPresent()
                ? step(
                        meaning,
                        origin + "+(" + low + "-" + origin + ")*EXP(" + share + "*" + ends.growth() + ")",
                        origin.value()
                                + (low.value() - origin.value()) * Math.exp(shareValue * ends.logRatio(high.value())))
                : step(
                        meaning,
                        low + "+" + share + "*(" + high + "-" + low + ")",
                        low.value() + shareValue * (high.value() - low.value()));
    }

    private Cell term(Expansion.Term term) {
        StringBuilder formula = new StringBuilder(terms.number(0, term.weight()).toString());
        double value = term.weight();
        for (int j = 0; j < functions.size(); j++) {
            if (term.indexes().get(j) > 0) {
                Cell function = functions.get(j).get(term.indexes().get(j) - 1);
                formula.append('*').append(function);
                value *= function.value();
            }
        }
        Cell product = terms.formula(1, formula.toString(), value);
        terms.next();
        return product;
    }

    private Ends ends(String label, Expansion.Scale scale) {
        basis.text(NAME, label);
        Cell low = constant("scale from", scale.range().low());
        Cell high = constant("scale to", scale.range().high());
        return new Ends(
                low,
                high,
                scale.origin().isPresent()
                        ? constant("origin of the logarithm", scale.origin().getAsDouble())
                        : low);
    }

    private Cell constant(String meaning, double value) {
        return described(meaning, basis.number(VALUE, value));
    }

    private Cell step(String meaning, String formula, double value) {
        return described(meaning, basis.formula(VALUE, formula, value));
    }

    private Cell described(String meaning, Cell cell) {
        basis.text(STEP, meaning);
        basis.next();
        return cell;
    }
}
