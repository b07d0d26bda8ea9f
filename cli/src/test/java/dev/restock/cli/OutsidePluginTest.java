package dev.restock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.restock.api.Plugins;
import dev.restock.cli.internal.startup.PluginPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lognormal example, as it is and spoiled, through the command line. */
class OutsidePluginTest {
    private static final Path EXAMPLE = Run.ROOT.resolve("examples/lognormal-plugin/src/main");
    private static final String SERVICES = "META-INF/services/dev.restock.api.DemandModel";
    private static final String ITEM = " --demand-mean 100 --demand-sd 50 --lead-time-days 14 --method operational"
            + " --order-cover-days 14 --format csv";
    private static final String SHOP = " examples/shop/sales.csv --lead-time-days 14 --format csv";
    private static final String LOGNORMAL = " --demand-model lognormal --plugin-path";

    private static Path plugin;

    @TempDir
    Path folder;

    @BeforeAll
    static void compileTheExample(@TempDir Path classes) throws IOException {
        plugin = example(classes, "Normal", "Normal");
    }

    private static Path example(Path classes, String original, String replacement) throws IOException {
        String source = Files.readString(EXAMPLE.resolve("java/com/example/lognormal/LognormalModel.java"));
        assertThat(source).contains(original);
        Sources.compile(source.replace(original, replacement), classes);
        Files.createDirectories(classes.resolve(SERVICES).getParent());
        Files.copy(EXAMPLE.resolve("resources").resolve(SERVICES), classes.resolve(SERVICES));
        return classes;
    }

    @Test
    void itsFieldShowsInTheHelpAndChangesThePolicy() {
        assertThat(Run.of("solve --help --plugin-path=" + plugin).out()).contains("--steady-share");
        assertThat(Run.of("solve --help").out()).doesNotContain("--steady-share");
        assertThat(Run.of("solve --steady-share 70%" + ITEM + LOGNORMAL, plugin).number("reorder_point"))
                .isNotEqualTo(Run.of("solve" + ITEM + LOGNORMAL, plugin).number("reorder_point"));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "7, 0.3"})
    void deliversItsPredictedFillRate(int reviewDays, double steadyShare) {
        Run run = Run.of(
                "simulate" + ITEM + LOGNORMAL, plugin, "--review-days", reviewDays, "--steady-share", steadyShare);

        assertThat(run.number("simulated_fill_rate")).isCloseTo(run.number("expected_fill_rate"), within(0.005));
    }

    @Test
    void plansAndBacktests() {
        Run plan = Run.of("plan" + SHOP + LOGNORMAL, plugin);
        Run backtest = Run.of("backtest" + SHOP + LOGNORMAL, plugin);

        assertThat(plan.exit()).as(plan.err()).isZero();
        assertThat(plan.item("COF-101")).containsEntry("demand_model", "lognormal");
        assertThat(backtest.exit()).as(backtest.err()).isZero();
        assertThat(backtest.out()).isNotEqualTo(Run.of("backtest" + SHOP).out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            return Double.NaN;                | returned NaN
            throw new AssertionError("todo"); | failed in
            """)
    void aFaultFailsItsItemsAndAutoPassesItOver(String fault, String message) throws IOException {
        example(folder, "return moment * Normal.tail(score - order * sigma);", fault);

        Run named = Run.of("solve" + ITEM + LOGNORMAL, folder);
        Run auto = Run.of("plan" + SHOP + " --plugin-path", folder);

        assertThat(named.exit()).isNotZero();
        assertThat(named.err()).contains("Plugin 'lognormal' " + message).doesNotContain("\tat ");
        assertThat(auto.exit()).as(auto.err()).isZero();
        assertThat(auto.item("COF-101").get("note")).contains("auto passed over lognormal", message);
    }

    @ParameterizedTest
    @CsvSource({
        "steady_share, order_cost, its field order_cost",
        "steady_share, threads, its field threads",
        "\"lognormal\", \"gamma\", Restock itself has that name"
    })
    void aClashIsNamedAndTheOthersWork(String original, String replacement, String message) throws IOException {
        example(folder, original, replacement);

        Run listed = Run.of("plugins --plugin-path", folder);
        Run solved = Run.of("solve" + ITEM + " --demand-model gamma --plugin-path", folder);

        assertThat(listed.exit()).isEqualTo(1);
        assertThat(listed.err()).containsOnlyOnce(message);
        assertThat(listed.out()).contains("gamma").doesNotContain("long right tail");
        assertThat(solved.exit()).isZero();
        assertThat(solved.err()).contains(message);
    }

    @Test
    void anEmptyPathDoesNotStandForTheCurrentFolder() {
        Run run = Run.of("plugins --plugin-path", "");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("--plugin-path: is empty");
    }

    @Test
    void thePluginsFolderIsThatOfTheInstallation() {
        assertThat(PluginPaths.folderBeside(folder.resolve("lib/cli.jar"))).isEqualTo(folder.resolve("plugins"));
        assertThat(PluginPaths.folderBeside(folder.resolve("target/launcher/build-1/lib/cli.jar")))
                .isEqualTo(folder.resolve("plugins"));
        assertThat(PluginPaths.folderBeside(folder.resolve("cli.jar"))).isNull();
    }

    @Test
    void bundledPluginsAreNotWrapped() {
        assertThat(Plugins.load().hasOutside()).isFalse();
    }
}
