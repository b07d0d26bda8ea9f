package dev.restock.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the index from the paper's equations to the code true. */
class EquationIndexTest {
    private static final Path ROOT = Path.of("..");
    private static final List<String> MODULES =
            List.of("planner", "model-api", "normal-mixture", "distribution-free", "crashing-costs", "em-estimator");
    private static final Pattern METHOD = Pattern.compile("`([A-Z]\\w+)\\.(\\w+)`");
    private static final Pattern EQUATION = Pattern.compile("\\(\\d+\\)");

    @Test
    void eachMethodExistsAndItsClassCitesTheEquation() throws IOException {
        List<String> lines = Files.readAllLines(ROOT.resolve("docs/model.md")).stream()
                .filter(line -> METHOD.matcher(line).find())
                .toList();
        assertThat(lines).isNotEmpty();
        for (String line : lines) {
            for (MatchResult method : METHOD.matcher(line).results().toList()) {
                String source = source(method.group(1));
                assertThat(source).as(line).containsPattern("[\\w>] " + method.group(2) + "\\(");
                if (line.startsWith("| (")) {
                    assertThat(source)
                            .as(line)
                            .contains(EQUATION.matcher(line)
                                    .results()
                                    .map(MatchResult::group)
                                    .toList());
                }
            }
        }
    }

    private static String source(String className) throws IOException {
        for (String module : MODULES) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(module + "/src/main/java"))) {
                List<Path> found =
                        files.filter(file -> file.endsWith(className + ".java")).toList();
                if (!found.isEmpty()) {
                    return Files.readString(found.get(0));
                }
            }
        }
        throw new AssertionError("docs/model.md names " + className + ", which does not exist.");
    }
}
