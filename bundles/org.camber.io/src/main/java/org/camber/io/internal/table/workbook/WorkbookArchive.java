package org.camber.io.internal.table.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ReadAheadInputStream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.io.internal.table.cells.TableSizeLimits;

/** The ZIP archive of a workbook, whose parts are XML files. */
final class WorkbookArchive implements Closeable {

    /** A larger part is unpacked by a second thread, since that takes half as long as parsing it. */
    private static final int READ_AHEAD_BYTES = 1 << 20;

    /** A call into the XML parser. */
    interface Parsing<T> {
        T call() throws IOException, XMLStreamException;
    }

    /** Takes an element at its start tag. */
    interface ElementVisitor {
        void visit(XMLStreamReader element) throws XMLStreamException;
    }

    private final ZipFile zip;
    private final Progress progress;
    private final XMLInputFactory parsers = new InputFactoryImpl();
    /** By their names in small letters, since letter case does not count there. */
    private final Map<String, ZipEntry> parts = new HashMap<>();

    private WorkbookArchive(ZipFile zip, Progress progress) {
        this.zip = zip;
        this.progress = progress;
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    }

    /**
     * Opens the archive, and checks its size.
     *
     * @throws InputException if it is damaged, too large, or no workbook
     */
    static WorkbookArchive open(Path file, Progress progress) throws IOException {
        try {
            WorkbookArchive archive =
                    new WorkbookArchive(new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1), progress);
            try {
                archive.list();
                return archive;
            } catch (RuntimeException e) {
                archive.close();
                throw e;
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    /** A parser meets damage with whatever exception comes first. */
    static <T> T guarded(Parsing<T> parsing) {
        try {
            return parsing.call();
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(e);
        }
    }

    /** An attribute of the current element, in whichever namespace, or the empty string. */
    static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    /** Whether an attribute's value is XML Schema's "true". */
    static boolean isTrue(String value) {
        return value.equals("1") || value.equals("true");
    }

    /** Passes over the current element. */
    static void skip(XMLStreamReader xml) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamReader.START_ELEMENT ? 1 : event == XMLStreamReader.END_ELEMENT ? -1 : 0;
        }
    }

    boolean has(String part) {
        return parts.containsKey(part.toLowerCase(Locale.ROOT));
    }

    /** Hands over each element of a part, if the archive has it. */
    void visit(String part, ElementVisitor visitor) {
        if (!has(part)) {
            return;
        }

        guarded(() -> {
            try (InputStream in = open(part)) {
                XMLStreamReader xml = parser(in);
                while (xml.hasNext()) {
                    if (xml.next() == XMLStreamReader.START_ELEMENT) {
                        visitor.visit(xml);
                    }
                }
                return part;
            }
        });
    }

    /** A part's bytes. They are held against its declared size and checksum, since a parser misses a changed digit. */
    InputStream open(String part) throws IOException {
        ZipEntry entry = entry(part);
        InputStream bytes = zip.getInputStream(entry);
        if (entry.getSize() > READ_AHEAD_BYTES) {
            bytes = ReadAheadInputStream.builder()
                    .setInputStream(bytes)
                    .setBufferSize(READ_AHEAD_BYTES)
                    .get();
        }
        return new CheckedInputStream(bytes, new CRC32()) {
            private long size;

            @Override
            public int read(byte[] buffer, int from, int length) throws IOException {
                progress.checkCancelled();
                int count = super.read(buffer, from, length);
                size += Math.max(0, count);
                if (size > entry.getSize() || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
                    throw new ZipException(part);
                }
                return count;
            }
        };
    }

    XMLStreamReader parser(InputStream part) throws XMLStreamException {
        return parsers.createXMLStreamReader(part);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private ZipEntry entry(String part) throws ZipException {
        if (!has(part)) {
            throw new ZipException(part);
        }
        return parts.get(part.toLowerCase(Locale.ROOT));
    }

    private void list() {
        long declared = 0;
        for (ZipEntry entry : zip.stream().toList()) {
            parts.put(entry.getName().replace('\\', '/').toLowerCase(Locale.ROOT), entry);
            TableSizeLimits.checkBytes(entry.getSize());
            declared += Math.max(0, entry.getSize());
            TableSizeLimits.checkBytes(declared);
        }
        refuseForeign(parts.keySet());
    }

    static InputException damaged(Exception cause) {
        return new InputException(
                "The workbook is damaged or cut off. Open it in a spreadsheet, and save it again as .xlsx or as CSV.",
                cause);
    }

    static InputException encrypted() {
        return new InputException("The workbook is protected by a password."
                + " Open it in a spreadsheet, and save a copy without one, or as CSV.");
    }

    private static void refuseForeign(Set<String> names) {
        if (names.contains("encrypted-package")) {
            throw encrypted();
        }
        if (names.contains("xl/workbook.bin")) {
            throw new InputException("It is a binary workbook (.xlsb). Open it in Excel, and choose File > Save As with"
                    + " the type Excel Workbook (.xlsx) or CSV.");
        }
        if (names.stream().noneMatch(name -> name.contains("workbook") || name.equals(OdsParser.CONTENT))) {
            throw new InputException("It is a ZIP archive or another program's file, not a workbook. Unpack it, or save"
                    + " the table as .xlsx or CSV.");
        }
    }
}
