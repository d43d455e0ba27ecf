package org.camber.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Capability;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Comparison;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Experiment;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.solver.Methods;
import org.junit.jupiter.api.Test;

/** A method never ignores a part of its task in silence. */
class CapabilityTest {
    private static final Table RUNS = Table.of(List.of(
            new NumberColumn("block", "", 1, 1, 1, 1, 2, 2, 2, 2),
            new NumberColumn("x", "", 1, 2, 3, 4, 1, 2, 3, 4),
            new NumberColumn("y", "", 1, 2.1, 2.9, 4, 6, 7.1, 7.9, 9)));

    private final List<Runs> given = new ArrayList<>();
    private final Fitter fitter = new Fitter(Catalog.of(
            List.of(new Recording("old", Set.of(), given), new Recording("new", Set.of(Capability.BLOCKS), given))));

    /** Notes the runs that it is given. */
    private record Recording(String id, Set<Capability> capabilities, List<Runs> given) implements Method {
        private static final Method PLAIN = Catalog.of(Methods.all()).method("siamor");

        @Override
        public String description() {
            return id;
        }

        @Override
        public List<Option> options() {
            return List.of();
        }

        @Override
        public Fit fit(Task task, Progress progress) {
            given.add(task.runs());
            return PLAIN.fit(task, progress);
        }

        @Override
        public Surface read(JsonObject json, Domain domain) {
            return PLAIN.read(json, domain);
        }
    }

    @Test
    void statedBlocksAreRefusedWithTheNameOfAMethodThatCan() {
        Recipe recipe = Recipe.of("y").withExperiment(Experiment.UNSTATED.withBlock("Block"));
        assertThatThrownBy(() -> fitter.fit(RUNS, recipe.withMethod("old"), Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("old cannot allow for the blocks", "Fit with new.");
        assertThat(given).isEmpty();
        Comparison comparison = fitter.compare(RUNS, recipe, List.of(), Progress.NONE);
        assertThat(comparison.fitted()).extracting(Comparison.Fitted::method).containsExactly("new");
        assertThat(given.get(0).blocks().orElseThrow().labels()).containsExactly("1", "2");
    }

    @Test
    void blocksThatWereOnlyRecognisedAreLeftOutWithAWarning() {
        Model model = fitter.fit(RUNS, Recipe.of("y").withMethod("old"), Progress.NONE)
                .model();
        assertThat(given.get(0).blocks()).isEmpty();
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("cannot allow for the blocks"));
        Recipe none = Recipe.of("y").withMethod("old").withExperiment(Experiment.UNSTATED.withBlock(Experiment.NONE));
        assertThat(fitter.fit(RUNS, none, Progress.NONE).model().warnings()).isEmpty();
    }
}
