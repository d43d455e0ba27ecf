package org.camber.tests;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camber.tests.Bundle.Source;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Keeps the layout of bundles and packages that docs/development.md describes. */
class ArchitectureTest {
    /** A qualified name of a type, in an import or anywhere else. The group is its package. */
    private static final Pattern REFERENCE = Pattern.compile("\\b(org\\.camber(?:\\.[a-z]\\w*)+)\\.[A-Z]");

    private static final List<Source> SOURCES = new ArrayList<>();
    private static final Map<String, String> BUNDLE_OF_PACKAGE = new HashMap<>();

    @BeforeAll
    static void readTheSources() {
        for (Bundle bundle : Bundle.product()) {
            for (Source source : bundle.sources()) {
                SOURCES.add(source);
                assertThat(BUNDLE_OF_PACKAGE.computeIfAbsent(source.packageName(), name -> bundle.id()))
                        .as("The one bundle of " + source.packageName())
                        .isEqualTo(bundle.id());
            }
        }
        assertThat(BUNDLE_OF_PACKAGE.values()).contains("org.camber.core", "org.camber.ui");
    }

    private static String bundleOf(Source source) {
        return BUNDLE_OF_PACKAGE.get(source.packageName());
    }

    /** The packages of other bundles that a source names. */
    private static Stream<String> foreignPackages(Source source) {
        return REFERENCE
                .matcher(source.text())
                .results()
                .map(match -> match.group(1))
                .filter(BUNDLE_OF_PACKAGE::containsKey)
                .filter(name -> !BUNDLE_OF_PACKAGE.get(name).equals(bundleOf(source)))
                .distinct();
    }

    /** The bundles that one uses, directly or through others. */
    private static Set<String> neededBy(String bundle) {
        List<String> found = new ArrayList<>(List.of(bundle));
        for (int i = 0; i < found.size(); i++) {
            String user = found.get(i);
            found.addAll(SOURCES.stream()
                    .filter(source -> bundleOf(source).equals(user))
                    .flatMap(ArchitectureTest::foreignPackages)
                    .map(BUNDLE_OF_PACKAGE::get)
                    .filter(used -> !found.contains(used))
                    .distinct()
                    .toList());
        }
        return new TreeSet<>(found.subList(1, found.size()));
    }

    @Test
    void noTwoTypesHaveTheSameSimpleName() {
        assertThat(SOURCES.stream()
                        .filter(source -> !source.isPackageInfo())
                        .collect(groupingBy(Source::simpleName, mapping(Source::type, toList())))
                        .values()
                        .stream()
                        .filter(types -> types.size() > 1))
                .isEmpty();
    }

    @Test
    void noBundleUsesAnotherOnesInternalPackage() {
        assertThat(SOURCES.stream()
                        .flatMap(source -> foreignPackages(source)
                                .filter(name -> List.of(name.split("\\.")).contains("internal"))
                                .map(name -> source.type() + " uses " + name)))
                .isEmpty();
    }

    @Test
    void everyPackageSaysWhatItIsFor() {
        assertThat(SOURCES.stream()
                        .filter(source ->
                                source.isPackageInfo() && source.text().contains("/**"))
                        .map(Source::packageName))
                .as("Packages with a comment in package-info.java")
                .containsAll(BUNDLE_OF_PACKAGE.keySet());
    }

    @Test
    void thePlatformDoesNotNeedTheCommandLine() {
        assertThat(neededBy("org.camber.platform"))
                .contains("org.camber.project", "org.camber.solver")
                .doesNotContain("org.camber.cli");
        Bundle platform = Bundle.named("org.camber.platform");
        assertThat(Bundle.read(platform.folder().resolve("META-INF/MANIFEST.MF")))
                .as("The manifest, apart from the friends of its exports")
                .satisfies(text -> assertThat(text.replaceAll("\"[^\"]*\"", "")).doesNotContain("org.camber.cli"));
    }

    @Test
    void designsAndOptimisationNeedNoMethod() {
        assertThat(neededBy("org.camber.doe")).containsExactlyInAnyOrder("org.camber.core", "org.camber.effects");
        assertThat(Bundle.read(Bundle.named("org.camber.doe").folder().resolve("pom.xml"))
                        .lines()
                        .filter(line -> line.contains("<artifactId>org.camber.io<")))
                .allMatch(line -> line.contains("<scope>test</scope>"));
    }
}
