package org.camber.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.io.Tables.labels;
import static org.camber.io.Tables.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableEncodingsTest {
    private static Reading readIn(String charset, String header) {
        String run = "1,".repeat(header.split(",", -1).length - 1) + "2\r\n";
        return read((header + "\r\n" + run + run).getBytes(Charset.forName(charset)), ReadOptions.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GBK           | 压力,转速,硬度
            GBK           | 温度 [℃],时间,收率
            x-windows-950 | 電壓,溫度,功率
            windows-31j   | 温度,圧力,引張強さ
            windows-31j   | 回転数,送り,表面粗さ
            EUC-JP        | 回転数,送り,表面粗さ
            x-windows-949 | 온도,압력,수율
            windows-1251  | Температура [°C],Давление [кПа],Выход
            windows-1251  | Швидкість,Подача,Шорсткість
            KOI8-R        | Температура,Давление,Выход
            IBM866        | Температура,Давление,Выход
            windows-1253  | Θερμοκρασία,Πίεση,Απόδοση
            windows-1250  | Prędkość,Siła [N],Twardość
            windows-1250  | Čas,Otáčky,Výtěžek
            windows-1250  | Hőmérséklet,Idő,Sűrűség
            windows-1254  | Sıcaklık,Basınç,Yoğunluk
            IBM850        | Größe,Härte,Tür
            """)
    void findsTheCodePageFromAHeaderAlone(String charset, String header) {
        Reading reading = readIn(charset, header);

        assertThat(labels(reading)).containsExactly(header.split(",", -1));
        assertThat(reading.decided().encoding()).contains(Charset.forName(charset));
        assertThat(reading.notes()).singleElement().asString().containsIgnoringCase("read as " + charset);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "T [°C]",
                "Ra [µm]",
                "Größe",
                "Maß",
                "Ø",
                "Ø20",
                "Ø innen",
                "Übermaß",
                "Q [m³/h]",
                "v [mm³min]",
                "T³",
                "R²",
                "Wert¹",
                "k [W/m²·K]",
                "d [Å]",
                "N° essai",
                "Nº",
                "Tª",
                "T [ºC]",
                "½ Zoll",
                "Preis [€/m²]",
                "±µm",
                "a×b",
                "„Güte“",
                "Matière",
                "Épaisseur",
                "Durée d’étuvage",
                "Cœur",
                "Tamaño",
                "¿Válido?",
                "Pressão",
                "Concentração",
                "Eficiência",
                "Velocità",
                "Tørstof",
                "Træ",
                "Lämpötila",
                "Päästö",
                "Crème",
                "Inconel®",
                "Dehnung [‰]",
                "x – y",
                "Müller-Peña"
            })
    void leavesWesternTextAsItIs(String name) {
        for (String charset : List.of("windows-1252", "UTF-8")) {
            Reading reading = readIn(charset, name + ",y");

            assertThat(labels(reading)).containsExactly(name, "y");
            assertThat(reading.warnings()).isEmpty();
            assertThat(labels(readIn(charset, name + ",Härte,T2 [°C]"))).containsExactly(name, "Härte", "T2 [°C]");
        }
    }

    @Test
    void showsTheHeaderInEachLikelyReading() {
        byte[] bytes = "Akım,y\n1,2\n".getBytes(Charset.forName("windows-1254"));

        assertThat(read(bytes, ReadOptions.NONE).warnings())
                .singleElement()
                .asString()
                .startsWith("The file is not in UTF-8, and was read as windows-1252 (Western), which gives 'Akým'."
                        + " For 'Akım' (Turkish), set the encoding to windows-1254.");
        Reading told = read(bytes, ReadOptions.NONE.withEncoding(Charset.forName("windows-1254")));
        assertThat(labels(told)).containsExactly("Akım", "y");
        assertThat(told.warnings()).isEmpty();
    }

    @Test
    void aStrayByteDoesNotSpoilUtf8() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes("电压,温度,".getBytes(StandardCharsets.UTF_8));
        bytes.writeBytes("T [°C]\n1,2,3\n".getBytes(StandardCharsets.ISO_8859_1));

        assertThat(labels(read(bytes.toByteArray(), ReadOptions.NONE))).containsExactly("电压", "温度", "T [°C]");
    }

    @Test
    void asksForTheEncodingOfAScriptThatItDoesNotKnow() {
        assertThat(readIn("x-windows-874", "อุณหภูมิ,ความดัน,ผลผลิต").warnings())
                .singleElement()
                .asString()
                .contains("set the encoding");
    }

    @Test
    void aRuleFileIsReadLikeItsTable(@TempDir Path folder) throws IOException {
        String rule = "功率 increases with 电压\n";

        assertThat(RuleFiles.open(Files.writeString(folder.resolve("a.rules"), rule, Charset.forName("GBK")))
                        .text())
                .isEqualTo(rule);
    }
}
