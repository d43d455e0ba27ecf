package org.camber.io.shared.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellEntriesTest {
    /** With ' for a quote, | for a tab and / for a line end; the cells in brackets. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            steel|1/'|2/'|3/     ; [[steel, 1], [', 2], [', 3]]
            steel/'/'/alu/'      ; [[steel], ['], ['], [alu], [']]
            1|'|'/2|'|'          ; [[1, ', '], [2, ', ']]
            '                    ; [[']]
            ''|1/''|2            ; [['', 1], ['', 2]]
            'open|1/pipe 5'|2    ; [['open, 1], [pipe 5', 2]]
            'A' side|1/3/4'|2    ; [['A' side, 1], [3], [4', 2]]
            1|'two/lines'|2/3|x| ; [[1, two/lines, 2], [3, x, ]]
            'a ''b''/c'|''''     ; [[a 'b'/c, ']]
            1//2/                ; [[1], [], [2]]
            """)
    void aQuoteNeverMergesRuns(String clipboard, String cells) {
        for (String end : List.of("\n", "\r\n")) {
            String text = clipboard.replace('\'', '"').replace('|', '\t').replace("/", end);

            assertThat(CellEntries.split(text))
                    .hasToString(cells.replace('\'', '"').replace("/", end));
        }
    }
}
