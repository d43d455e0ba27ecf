package org.camber.io.internal.table;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LimitsTest {
    @Test
    void allowsFiftyMillionCellsAndNoMore() {
        assertThatCode(() -> Limits.checkSize(50_000, 1_000)).doesNotThrowAnyException();
        assertThatThrownBy(() -> Limits.checkSize(50_001, 1_000)).hasMessageContaining("50 million cells");
        assertThatThrownBy(() -> Limits.checkSize(2_000_000, 26)).hasMessageContaining("50 million cells");
    }
}
