package org.camber.io.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.io.ReadOptions;
import org.camber.io.Reading;
import org.camber.io.internal.table.cells.TableSizeLimits;
import org.camber.io.internal.table.columns.TableInterpreter;
import org.camber.io.internal.table.text.Encoding;
import org.camber.io.internal.table.text.TextSource;
import org.camber.io.internal.table.workbook.WorkbookFile;
import org.camber.io.shared.files.FileErrors;
import org.camber.io.shared.files.RegularFiles;

/** Opens a file and tells by its first bytes what it holds. */
public final class TableReader {
    private static final int HEAD_BYTES = 4096;

    private TableReader() {}

    public static Reading read(Path file, ReadOptions given, Progress progress) {
        ReadOptions options = given.firstReleaseLayout() ? given.withResponses(List.of()) : given;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(Encoding.SAMPLE_BYTES);
            boolean regular = RegularFiles.isRegular(file);
            TableSizeLimits.checkBytes(regular ? Files.size(file) : 0);
            String start = new String(head, 0, Math.min(head.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
            if (WorkbookFile.mayStartWith(start)) {
                if (!regular) {
                    throw new InputException("A workbook cannot be read from a pipe. Name its file.");
                }
                return WorkbookFile.read(file, start, options, progress);
            }
            refuseForeign(start);
            if (options.sheet().isPresent()) {
                throw new InputException(
                        StructuredMessage.of("It is a text file, which has no sheets.", Remedy.clear(Setting.SHEET)));
            }
            Encoding encoding = Encoding.of(head, options);
            TextSource.Bytes bytes = regular ? () -> Files.newInputStream(file) : readFully(head, in);
            return TableInterpreter.read(new TextSource(bytes, encoding, options), List.of(), options, progress);
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        } catch (InputException e) {
            throw new InputException(StructuredMessage.prefixed("Cannot read " + file + ". ", e.message()), e);
        }
    }

    /** A pipe can be read only once. */
    private static TextSource.Bytes readFully(byte[] head, InputStream in) throws IOException {
        byte[] rest = in.readNBytes((int) TableSizeLimits.BYTES);
        TableSizeLimits.checkBytes((long) head.length + rest.length);
        return () -> new SequenceInputStream(new ByteArrayInputStream(head), new ByteArrayInputStream(rest));
    }

    private static void refuseForeign(String start) {
        String text = (start.startsWith("\u00ef\u00bb\u00bf") ? start.substring(3) : start)
                .stripLeading()
                .toLowerCase(Locale.ROOT);

        if (start.startsWith("\u001f\u008b")) {
            throw new InputException("It is compressed. Unpack it, and name the table's file.");
        }
        if (Stream.of("<?xml", "<html", "<!doctype", "<table").anyMatch(text::startsWith)) {
            throw new InputException("It is a web page or XML. Open it in a spreadsheet, and save it as .xlsx or CSV.");
        }
        String dense = text.replace(" ", "").replace("\n", "").replace("\r", "").replace("\t", "");
        if (Stream.of("%pdf-", "{\"", "[{\"", "{\\rtf").anyMatch(dense::startsWith)) {
            throw new InputException("It is a document or JSON, not a table. Save the table as .xlsx or CSV.");
        }
    }
}
