package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import org.camber.core.fit.Catalog;
import org.camber.project.Camber;

/** What one call of the command line printed and returned. */
record CommandResult(int status, String out, String err) {
    static CommandResult camber(Object... arguments) {
        return camberWith(Camber::catalog, arguments);
    }

    static CommandResult camberWith(Supplier<Catalog> catalog, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(catalog, new PrintWriter(out), new PrintWriter(err), words);
        return new CommandResult(status, out.toString(), err.toString());
    }

    /** A file of the checkout. */
    static Path file(String path) {
        return Path.of(System.getProperty("camber.root"), path);
    }

    /** A table of other people's data beside the checkout. The test is skipped where it is absent. */
    static Path shared(String path) {
        Path file = file("../shared/data/" + path);
        assumeTrue(Files.exists(file), "no shared data");
        return file;
    }

    CommandResult succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    void refused(String... words) {
        assertThat(status).as(out + err).isEqualTo(2);
        assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
    }
}
