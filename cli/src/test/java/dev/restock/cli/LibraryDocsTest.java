package dev.restock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the programs that show how to use Restock as a library. */
class LibraryDocsTest {
    private static final Pattern PROGRAM_AND_OUTPUT =
            Pattern.compile("```java\n(.*?)```(?:\\s*```text\n(.*?)```)?", Pattern.DOTALL);

    @TempDir
    Path folder;

    private Run run(String source) throws IOException, InterruptedException {
        String main = Sources.compile(source, folder);
        String classPath = folder + File.pathSeparator + Sources.CLASS_PATH;
        Run run = Forked.finish(new ProcessBuilder(
                        Forked.JAVA,
                        Forked.QUICK_COMPILER,
                        "-Duser.language=en",
                        "-cp",
                        classPath,
                        main,
                        "examples/shop/sales.csv")
                .directory(Run.ROOT.toFile())
                .start());
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    @Test
    void eachSnippetPrintsWhatThePageShows() throws IOException, InterruptedException {
        String page = Files.readString(Run.ROOT.resolve("docs/library.md")).replace("\r", "");
        List<MatchResult> snippets = PROGRAM_AND_OUTPUT.matcher(page).results().toList();

        assertThat(snippets).isNotEmpty();
        for (MatchResult snippet : snippets) {
            assertThat(run(snippet.group(1)).out()).isEqualToNormalizingNewlines(snippet.group(2));
        }
    }

    @Test
    void theExamplePlansTheShop() throws IOException, InterruptedException {
        Run run = run(Files.readString(Run.ROOT.resolve("examples/library/PlanSales.java")));

        assertThat(run.out()).hasLineCount(20).containsPattern("COF-101: order \\d+ at \\d+");
    }
}
