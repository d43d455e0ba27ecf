package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.cli.CommandResult.camber;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The options of {@code camber design} that say which runs the plant allows. */
class DesignOptionsTest {
    private static CommandResult design(String options) {
        return camber((Object[]) ("design " + options).split(" "));
    }

    @Test
    void theTotalFollowsTheRangesUnlessItIsGiven() {
        assertThat(design("simplex-lattice --factor a=0..1 --factor b=0..1 --mixture a,b")
                        .succeeded()
                        .out())
                .contains(",0.5,0.5");
        String percent = "simplex-lattice --factor a=0..100 --factor b=0..100";
        assertThat(design(percent + " --mixture a,b").succeeded().out()).contains(",50,50");
        assertThat(design(percent + " --mixture a,b --total 80").succeeded().out())
                .contains(",40,40");
        design(percent + " --total 80").refused("--mixture");
    }

    @Test
    void wholePlotsForbiddenValuesAndTermsReachTheDesign() {
        CommandResult result = design(
                        "d-optimal --factor oven=1,2,3 --factor a=0..1 --hard-to-change oven --whole-plots 4 --runs 8"
                                + " --forbid oven=3 --terms oven+a")
                .succeeded();
        List<String> lines = result.out().lines().toList();
        assertThat(lines.get(0)).isEqualTo("run_order,std_order,whole_plot,oven,a");
        assertThat(lines.stream().skip(1).map(line -> line.split(",")[3])).containsOnly("1", "2");
        assertThat(result.err()).contains("the chosen model of 3 terms", "4 whole plots of 2 runs");
    }
}
