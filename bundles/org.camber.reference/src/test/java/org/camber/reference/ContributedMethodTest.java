package org.camber.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.BiFunction;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Requirement;
import org.camber.core.model.Surface;
import org.camber.core.model.Verdict;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;

/** A method cannot get a rule proved by handing back a weaker one. */
class ContributedMethodTest {
    /** Synthetic: y dips in x. */
    private static final Table VALLEY =
            Table.of(List.of(new NumberColumn("x", "", 0, 1, 2, 3, 4), new NumberColumn("y", "", 4, 1, 0, 1, 4)));

    private record Careless(BiFunction<Requirement, Domain, List<Requirement>> change) implements Method {
        @Override
        public String id() {
            return "careless";
        }

        @Override
        public String description() {
            return id();
        }

        @Override
        public List<Option> options() {
            return ReferenceCases.CATALOG.method("polynomial").options();
        }

        @Override
        public Fit fit(Task task, Progress progress) {
            Fit fit = ReferenceCases.CATALOG.method("polynomial").fit(task, progress);
            return new Fit(
                    fit.surface(),
                    change.apply(task.requirements().get(0), task.domain()),
                    fit.trace(),
                    List.of(),
                    List.of());
        }

        @Override
        public Surface read(JsonObject json, Domain domain) {
            throw new InputException("It is too new.");
        }
    }

    private static Model fit(Method method) {
        Recipe recipe =
                Recipe.of("y").withRules("y peaks in x").withMethod("careless").withOption("degree", 2);
        return new Fitter(Catalog.of(List.of(method)))
                .fit(VALLEY, recipe, Progress.NONE)
                .model();
    }

    @Test
    void aTurnThatLeavesNothingToProveIsNotTaken() {
        Model model = fit(new Careless((rule, domain) -> List.of(rule.turningAt(rule.span(domain)))));
        assertThat(model.findings().get(0).verdict()).isInstanceOf(Verdict.Violated.class);
    }

    @Test
    void aDroppedRuleIsAFault() {
        assertThatThrownBy(() -> fit(new Careless((rule, domain) -> List.of()))).hasMessageContaining("other rules");
    }
}
