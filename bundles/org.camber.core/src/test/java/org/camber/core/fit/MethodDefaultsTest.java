package org.camber.core.fit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Surface;
import org.junit.jupiter.api.Test;

/** A method that implements only what the first release asked for. */
class MethodDefaultsTest {
    private record FirstRelease(String id, String description, List<Option> options) implements Method {
        @Override
        public Fit fit(Task task, Progress progress) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Surface read(JsonObject json, Domain domain) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void itHasAReadableNameAndALineOnItsUse() {
        Method method = new FirstRelease("example:power-law", "A product of powers.", List.of());
        assertThat(method.label()).isEqualTo("Power law");
        assertThat(method.whenToUse()).isEqualTo("A product of powers.");
    }
}
