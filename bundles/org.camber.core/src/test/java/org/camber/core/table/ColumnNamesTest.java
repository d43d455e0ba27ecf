package org.camber.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnNamesTest {
    private final Table table = Table.of(List.of(
            new NumberColumn("Härte", "HV"),
            new NumberColumn("T", "°C"),
            new NumberColumn("t", "s"),
            new NumberColumn("gap", "\u00b5m"),
            new NumberColumn("A:Speed", ""),
            new NumberColumn("count (bags)", ""),
            new NumberColumn("p [bar]", ""),
            new NumberColumn("p [psi]", "")));

    @ParameterizedTest
    @CsvSource({
        "' HÄRTE ',Härte",
        "Ha\u0308rte,Härte",
        "härte [hv],Härte",
        "Härte(HV),Härte",
        "Härte / HV,Härte",
        "T,T",
        "' t ',t",
        "t (°C),T",
        "gap [\u03bcm],gap",
        "speed,A:Speed",
        "count,count (bags)",
        "P (psi),p [psi]"
    })
    void matchesLoosely(String typed, String name) {
        assertThat(table.column(typed).name()).isEqualTo(name);
    }

    @Test
    void refusesWhatIsAmbiguousOrInAnotherUnit() {
        assertThatThrownBy(() -> table.column("p")).hasMessageContaining("'p [bar]' or 'p [psi]'");
        assertThat(table.find("gap [mm]")).isEmpty();
    }
}
