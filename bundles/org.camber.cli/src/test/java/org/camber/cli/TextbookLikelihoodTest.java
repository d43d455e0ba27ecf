package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published experiments with counts, proportions and lives. The figures are from R's {@code glm} and {@code survreg}. */
class TextbookLikelihoodTest {
    /** Five digits. */
    private static final Percentage CLOSE = withinPercentage(0.001);

    private static JsonObject run(String command, String table, String options) {
        List<Object> words = new ArrayList<>(
                List.of(command, CommandResult.shared("textbook/" + table + ".csv"), "--json", "--response"));
        words.addAll(List.of(options.split(" ", -1)));
        return CommandResult.camber(words.toArray()).succeeded().json();
    }

    private static JsonObject find(JsonArray objects, String key, String value) {
        return objects.asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(object -> object.get(key).getAsString().equals(value))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "web_signup, signups --trials visitors --terms linear, constant, -3.7923318, 0.03475485",
        "web_signup, signups --trials visitors --terms linear, [background = a2], 0.1544633, 0.04726756",
        "coupons, redeemed --trials n --terms interactions, B*C, -0.0410198, 0.0254339",
        "wave_solder, defects --counts --terms linear, speed, 0.614375, 0.111962",
        "motorettes, hours --event failed --terms linear, temp, -0.0465411, 0.00485343",
        "motorettes, hours --event failed --terms linear --scale linear, constant, 26115.033, 3029.0697",
        "capacitors, hours --event failed --terms linear, constant, 13.2887, 2.61008",
        "capacitors, hours --event failed --terms linear --scale log, voltage, -0.00629124, 0.00130227",
        "router_bit, life --event failed --terms linear, G, -0.696439, 0.167847"
    })
    void polynomialGivesTheEstimates(String table, String options, String term, double estimate, double error) {
        JsonObject listing = find(run("fit", table, options).getAsJsonArray("listings"), "id", "real_coefficients");
        JsonObject row = find(listing.getAsJsonArray("rows"), "term", term);

        assertThat(row.get("estimate").getAsDouble()).isCloseTo(estimate, CLOSE);
        assertThat(row.get("standard error").getAsDouble()).isCloseTo(error, CLOSE);
    }

    /** For wave_solder, p is that of the scaled deviance as an F ratio with 40 degrees of freedom. */
    @ParameterizedTest
    @CsvSource({
        "web_signup, signups --trials visitors --terms linear, font, 0.0301677, false",
        "coupons, redeemed --trials n, B*C, 0.106713, false",
        "wave_solder, defects --counts --terms linear, flux, 0.005206776, true"
    })
    void effectsAreTestedByTheLikelihoodRatio(
            String table, String options, String term, double p, boolean overdispersed) {
        JsonObject answer = run("effects", table, options);

        assertThat(find(answer.getAsJsonArray("terms"), "term", term).get("p").getAsDouble())
                .isCloseTo(p, CLOSE);
        assertThat(answer.get("overdispersed").getAsBoolean()).isEqualTo(overdispersed);
        assertThat(answer.get("analysis").getAsString()).isEqualTo("likelihood_ratio");
        assertThat(answer.get("residual_sd").isJsonNull()).isTrue();
    }
}
