package org.camber.io.internal.table.cells;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class TableSizeLimitsTest {
    @Test
    void allowsFiftyMillionCellsAndNoMore() {
        assertThatCode(() -> TableSizeLimits.checkSize(50_000, 1_000)).doesNotThrowAnyException();
        assertThatThrownBy(() -> TableSizeLimits.checkSize(50_001, 1_000)).hasMessageContaining("50 million cells");
        assertThatThrownBy(() -> TableSizeLimits.checkSize(2_000_000, 26)).hasMessageContaining("50 million cells");
    }
}
