package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Doctors the released listing in each way that breaks a program, and in some that do not. */
class ApiListingTest {
    private static final String METHOD = "org.camber.core.fit.Method";
    private static final String MODEL = "org.camber.core.model.";

    private final List<String> lines = new ArrayList<>();
    private ApiListing released;

    @BeforeEach
    void readTheRelease() throws IOException {
        lines.addAll(Files.readAllLines(CommandResult.file("releng/released/api.txt")));
        released = new ApiListing(lines);
    }

    private void add(String... more) {
        lines.addAll(List.of(more));
    }

    private List<String> breaks() {
        return released.breaksIn(new ApiListing(lines));
    }

    @Test
    void noLineMayGo() {
        String line = METHOD + " id(): abstract String";
        lines.remove(line);
        assertThat(breaks()).containsExactly("Removed or changed: " + line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fit.Method     | id(): abstract String      | id(): abstract CharSequence
            fit.Method     | id(): abstract String      | id(): abstract String throws IOException
            fit.Method     | is interface               | is sealed interface
            InputException | is class                   | is final class
            InputException | is class                   | is abstract class
            InputException | is a RuntimeException      | is a Exception
            InputException | new(String)                | new(String): protected
            model.Surface  | logarithms(): List<String> | logarithms(): abstract List<String>
            model.Surface  | logarithms(): List<String> | logarithms(): static List<String>
            """)
    void noLineMayChange(String type, String before, String after) {
        String prefix = "org.camber.core." + type + " ";
        lines.set(lines.indexOf(prefix + before), prefix + after);
        assertThat(breaks()).contains("Removed or changed: " + prefix + before);
    }

    @ParameterizedTest
    @ValueSource(strings = {METHOD, "org.camber.core.InputException", MODEL + "Uncertainty$Joint"})
    void whatUsersImplementGainsNoAbstractMethod(String type) {
        add(type + " weight(int): abstract double");
        assertThat(breaks()).containsExactly("New abstract method: " + type + " weight(int)");
    }

    @Test
    void norDoesItInheritOneWithoutADefault() {
        add(METHOD + " is a org.camber.Near<String>", "org.camber.Near is interface of T");
        add("org.camber.Near is a org.camber.Far", "org.camber.Far is interface");
        add("org.camber.Far id(): abstract String", "org.camber.Far weight(): abstract double");
        assertThat(breaks()).containsExactly("New abstract method: " + METHOD + " weight()");

        add(METHOD + " weight(): double");
        assertThat(breaks()).isEmpty();
    }

    @Test
    void norASupertypeWhoseMethodsAreNotListed() {
        add(METHOD + " is a AutoCloseable");
        assertThat(breaks()).singleElement().asString().endsWith(METHOD + " is a AutoCloseable");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Verdict", "Expansion$Axis"})
    void closedTypesGainNoCase(String type) {
        add("org.camber.Other is final class", "org.camber.Other is a " + MODEL + type);
        assertThat(breaks()).containsExactly("New case: " + MODEL + type + " has org.camber.Other");
    }

    @Test
    void theAdditionsThatTheManualAnnouncesPass() {
        add(METHOD + " weight(): double", MODEL + "Factor weight(): abstract double");
        add("org.camber.Other is final class", "org.camber.Other is a org.camber.core.rules.Rule");
        add("org.camber.Fresh is interface", "org.camber.Fresh weight(): abstract double");
        add(MODEL + "Finding new(String, String, int)", MODEL + "Finding weight(): int");
        lines.set(lines.indexOf(METHOD + " description(): abstract String"), METHOD + " description(): String");

        assertThat(breaks()).isEmpty();
        assertThat(released.positionalConstructorsIn(new ApiListing(lines))).isEmpty();
    }

    @Test
    void ofNewTypesOnlyExceptionsHavePositionalConstructors() {
        add("org.camber.Pair is record", "org.camber.Pair new(int, int)");
        add("org.camber.Builder is final class", "org.camber.Builder new()");
        add("org.camber.Fault is a org.camber.core.InputException", "org.camber.Fault new(String)");
        assertThat(released.positionalConstructorsIn(new ApiListing(lines)))
                .containsExactly("org.camber.Pair new(int, int)");
    }

    @Test
    void theListingShowsACaseThatIsNotPublic() {
        assertThat(Signatures.of(Sealed.class)).contains(Hidden.class.getName() + " is a " + Sealed.class.getName());
    }

    /** A public type with a case that users cannot name. */
    public sealed interface Sealed {}

    private record Hidden() implements Sealed {}
}
