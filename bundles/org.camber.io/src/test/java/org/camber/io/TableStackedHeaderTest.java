package org.camber.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.io.Tables.cells;
import static org.camber.io.Tables.labels;
import static org.camber.io.Tables.read;

import org.junit.jupiter.api.Test;

/** Headers of two rows, as merged cells leave them. */
class TableStackedHeaderTest {
    @Test
    void takesEachNameFromTheRowThatHasIt() {
        String text = "Trials\nT [°C];feed;Hardness [HV];\n;;left;right\n100;1;2,5;3\n200;2;3,5;4\n";
        Reading reading = read(text);
        assertThat(labels(reading)).containsExactly("T [°C]", "feed", "left [HV]", "right [HV]");
        assertThat(cells(reading, "left")).containsExactly("2.5", "3.5");
        assertThat(reading.warnings()).isEmpty();
        assertThat(Tables.content(read(text, reading.decided()).table())).isEqualTo(Tables.content(reading.table()));
    }

    @Test
    void tellsRecurringNamesApartByTheirGroups() {
        assertThat(labels(read("speed,Force,,Depth,\n,mean,peak,mean,peak\nrpm,N,N,mm,mm\n1,2,3,4,5\n6,7,8,9,10\n")))
                .containsExactly(
                        "speed [rpm]", "Force mean [N]", "Force peak [N]", "Depth mean [mm]", "Depth peak [mm]");
    }

    @Test
    void joinsTheTwoLevelsThatPandasWrites() {
        assertThat(labels(read("speed,y,y,z,z\n,mean,peak,mean,peak\n1,2,3,4,5\n6,7,8,9,10\n")))
                .containsExactly("speed", "y mean", "y peak", "z mean", "z peak");
    }
}
