package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.doe.StudyCases.refused;

import java.util.Optional;
import java.util.OptionalDouble;
import org.camber.core.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GoalTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "maximize y",
                "minimize y from -5 to 9 weight 2 shape 0.5",
                "target y = 90",
                "target y = 1e-9 within 1e-10 from 0 to 1",
                "limit y <= 3",
                "limit y >= -1",
                "limit a + 2*b <= 10",
                "limit -a - 1e-9*\"2nd, b-c\" + \"3d\" between -1 and 3",
                "limit 1*a >= 0",
                "values nozzle = -1, 0.25, 4",
                "forbid tool = \"A\" and speed > 150",
                "limit \"a <= b\" between 1 and 3",
                "fix steel = 22MnB5",
                "fix \"the \"\"x\"\" = 1\" = \"a, b\"",
                "fix x = -0.5",
                "step \"from 1 to 2\" = 0.25",
                "whole n_c",
                "uncontrolled \"air, wet\"",
                "varies \"a by 2\" by 0.5",
                "steady y",
                "steady y weight 3",
                "maximize \"y weight 2\""
            })
    void aLineReadsBack(String line) {
        assertThat(Goal.parse(line)).hasToString(line);
    }

    @Test
    void otherSpellingsMeanTheSame() {
        assertThat(Goal.parse("Maximise tool life=1..2"))
                .isEqualTo(
                        new Goal.Maximize("tool life", new Goal.Desirability(Optional.of(new Interval(1, 2)), 1, 1)));
        assertThat(Goal.parse("target y=90±1"))
                .isEqualTo(new Goal.Target("y", 90, OptionalDouble.of(1), Goal.Desirability.DEFAULT));
        assertThat(Goal.parse("limit 1<y<3")).isEqualTo(new Goal.Limit("y", new Interval(1, 3)));
        assertThat(Goal.parse("limit Mn-content <= 3")).isEqualTo(new Goal.Limit("Mn-content", Interval.atMost(3)));
        assertThat(Goal.parse("limit a + 1 >= 2 b")).hasToString("limit a - 2*b >= -1");
        assertThat(Goal.parse("limit a>=b")).isEqualTo(new Goal.Sum("a - b >= 0"));
    }

    @Test
    void nonsenseIsRefused() {
        refused(() -> Goal.parse("maximze y"), "Did you mean 'maximize'");
        refused(() -> Goal.parse("target y"), "target y = 90");
        refused(() -> Goal.parse("limit y = 3"), "target y = 3");
        refused(() -> Goal.parse("limit y between 3 and 3"), "2.97..3.03");
        refused(() -> Goal.parse("target y = 9 from 1 to 2"), "within its ends");
        refused(() -> Goal.parse("limit y <= 3,5"), "limit y <= 3");
        refused(() -> Goal.parse("limit y <="), "limit y <= 3");
        refused(() -> Goal.parse("maximize y weight 0"), "weight");
        refused(() -> Goal.parse("step x = 0"), "above 0");
        refused(() -> Goal.parse("values steel = A, B"), "0.25, 0.4, 0.6", "forbid steel");
        refused(() -> Goal.parse("values x = 1,,2"), "0.25, 0.4, 0.6");
        refused(() -> Goal.parse("forbid tool A"), "forbid tool = \"A\" and");
        refused(() -> Goal.parse("varies x by -2"), "above 0");
        refused(() -> Goal.parse("varies x by 2 %"), "standard deviation in the input's unit");
        refused(() -> Goal.parse("steady y weight 0"), "weight");
    }

    @Test
    void aSumIsNamedWithoutItsLimits() {
        assertThat(new Goal.Sum("a + 2*b <= 10").name()).isEqualTo("a + 2*b");
        assertThat(new Goal.Sum("\"a <= 1\" - \"x >= y\" between 1 and 3").name())
                .isEqualTo("\"a <= 1\" - \"x >= y\"");
    }
}
