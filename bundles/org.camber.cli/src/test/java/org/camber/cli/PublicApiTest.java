package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Guards the packages that the bundles export to everyone. docs/development.md tells how to renew the listing. */
class PublicApiTest {
    /** The source of each type in those packages, by its name. */
    private static final Map<String, Path> SOURCES = new TreeMap<>();

    private static final List<String> LINES = new ArrayList<>();

    @BeforeAll
    static void readTheBundles() throws IOException, ClassNotFoundException {
        for (Path bundle : list(CommandResult.file("bundles"))) {
            for (String name : exportedPackages(bundle)) {
                for (Path source : list(bundle.resolve("src/main/java/" + name.replace('.', '/')))) {
                    String file = source.getFileName().toString();
                    if (file.endsWith(".java")) {
                        SOURCES.put(name + "." + file.replace(".java", ""), source);
                    }
                }
            }
        }
        for (String name : SOURCES.keySet()) {
            if (!name.endsWith("package-info")) {
                Signatures.of(Class.forName(name)).sorted().forEach(LINES::add);
            }
        }
    }

    private static List<String> exportedPackages(Path bundle) throws IOException {
        Properties instructions = new Properties();
        if (Files.exists(bundle.resolve("bnd.bnd"))) {
            try (var reader = Files.newBufferedReader(bundle.resolve("bnd.bnd"))) {
                instructions.load(reader);
            }
        }
        return Stream.of(instructions
                        .getProperty("-exportcontents", "")
                        .replaceAll("\"[^\"]*\"", "")
                        .split(","))
                .map(String::strip)
                .filter(clause -> !clause.isEmpty() && !clause.matches(".*;x-(friends|internal).*"))
                .map(clause -> clause.split(";")[0])
                .toList();
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }

    private static ApiListing released() throws IOException {
        return new ApiListing(Files.readAllLines(CommandResult.file("releng/released/api.txt")));
    }

    @Test
    void stillRunsProgramsOfTheRelease() throws IOException {
        assertThat(released().breaksIn(new ApiListing(LINES))).isEmpty();
    }

    @Test
    void hasNoNewTypeWithAPositionalConstructor() throws IOException {
        assertThat(released().positionalConstructorsIn(new ApiListing(LINES)))
                .as("A new type grows by a builder or with-methods, so make it a class with a static factory")
                .isEmpty();
    }

    @Test
    void isTheOneThatIsListed() throws IOException {
        Path file = CommandResult.file("releng/api.txt");
        if (System.getProperty("camber.renewApi") != null) {
            Files.writeString(file, String.join("\n", LINES) + "\n");
        }
        List<String> listed = Files.readAllLines(file);
        assertThat(listed.stream().filter(line -> !LINES.contains(line)))
                .as("Gone from the API. If no release had it, renew releng/api.txt")
                .isEmpty();
        assertThat(LINES.stream().filter(line -> !listed.contains(line)))
                .as("New in the API. Hide it, or renew releng/api.txt as docs/development.md says")
                .isEmpty();
    }

    @Test
    void namesNoTypeThatItDoesNotExport() {
        Pattern type = Pattern.compile("([a-z]\\w*\\.)+[A-Z][\\w$]*");
        List<String> exported = LINES.stream().map(line -> line.split(" ")[0]).toList();
        assertThat(exported).contains("org.camber.core.model.Model").noneMatch(name -> name.contains(".internal."));
        assertThat(LINES.stream()
                        .flatMap(line -> type.matcher(line).results().map(MatchResult::group))
                        .filter(name -> !exported.contains(name)))
                .containsOnly("com.google.gson.JsonObject");
    }

    /** Only "./build install" makes the Javadoc, and that is too late to learn of a broken link. */
    @Test
    void hasJavadocWithoutWarnings(@TempDir Path folder) {
        List<String> arguments = new ArrayList<>(List.of("-quiet", "-Werror", "-Xdoclint:all,-missing", "-noindex"));
        arguments.addAll(List.of("-encoding", "UTF-8", "-d", folder.toString()));
        arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
        SOURCES.values().forEach(source -> arguments.add(source.toString()));
        StringWriter messages = new StringWriter();
        PrintWriter out = new PrintWriter(messages, true);

        int status = ToolProvider.findFirst("javadoc").orElseThrow().run(out, out, arguments.toArray(String[]::new));

        assertThat(status).as(messages.toString()).isZero();
    }
}
