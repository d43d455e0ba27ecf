package org.camber.core.shared.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.camber.core.InputException;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void nestedWorkComesBackInOrder() {
        List<List<Integer>> products = Parallel.map(20, i -> Parallel.map(20, j -> i * j));
        assertThat(products.get(7).get(9)).isEqualTo(63);
        assertThat(products.get(19)).isSorted().endsWith(361);
    }

    @Test
    void theFirstFailureIsThrownAsItIs() {
        assertThatThrownBy(() -> Parallel.map(50, i -> {
                    if (i >= 7) {
                        throw new InputException("piece " + i);
                    }
                    return i;
                }))
                .isInstanceOf(InputException.class)
                .hasMessage("piece 7");
    }
}
