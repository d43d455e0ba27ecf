package org.camber.product;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;

/** A screen for these tests alone, so that they can press keys while those of the workbench do. */
final class Desktop {
    static final String DISPLAY = open();

    private Desktop() {}

    private static String open() {
        try {
            Process server =
                    start(new ProcessBuilder("Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1366x768x24"));
            String display = ":" + server.inputReader(StandardCharsets.UTF_8).readLine();
            start(new ProcessBuilder("env", "DISPLAY=" + display, "openbox").redirectOutput(Redirect.DISCARD));
            return display;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Process start(ProcessBuilder builder) throws IOException {
        Process process = builder.redirectError(Redirect.DISCARD).start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process;
    }
}
