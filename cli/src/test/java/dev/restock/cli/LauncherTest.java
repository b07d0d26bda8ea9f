package dev.restock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a small checkout, with scripts in place of Java and Maven that record how they are called. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a POSIX shell script")
class LauncherTest {
    private static final List<String> TOOLS = List.of(
            "awk",
            "cat",
            "chmod",
            "cksum",
            "cp",
            "dirname",
            "find",
            "head",
            "ln",
            "mkdir",
            "mktemp",
            "mv",
            "readlink",
            "rm",
            "sed",
            "sleep",
            "wc");
    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

    @TempDir
    Path folder;

    private Path bin;
    private Path source;
    private Path builds;

    @BeforeEach
    void layOutCheckout() throws IOException {
        Path root = folder.resolve("my checkout");
        source = Files.writeString(
                Files.createDirectories(root.resolve("cli/src/main")).resolve("Main.java"), "");
        Files.writeString(root.resolve("pom.xml"), "");
        Files.copy(Run.ROOT.resolve("restock"), root.resolve("restock"), StandardCopyOption.COPY_ATTRIBUTES);
        Path starter = Path.of("cli/src/skeleton/bin/restock");
        Files.createDirectories(root.resolve(starter).getParent());
        Files.copy(Run.ROOT.resolve(starter), root.resolve(starter));
        bin = Files.createDirectory(folder.resolve("bin"));
        Files.createSymbolicLink(bin.resolve("restock"), Path.of("../my checkout/restock"));
        for (String tool : TOOLS) {
            Path usual = Path.of("/usr/bin", tool);
            script(tool, "exec " + (Files.exists(usual) ? usual : Path.of("/bin", tool)) + " \"$@\"");
        }
        builds = Files.writeString(folder.resolve("builds"), "");
        java("17.0.2");
        maven("");
    }

    private void script(String name, String body) throws IOException {
        Path file = Files.writeString(bin.resolve(name), "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private void java(String version) throws IOException {
        script(
                "java",
                "[ \"$1\" != -version ] || echo 'openjdk version \"" + version + "\"' >&2\nprintf '%s\\n' \"$@\"");
    }

    private void maven(String more) throws IOException {
        script("mvn", """
                echo noise
                echo build >> '%s'
                for word; do case $word in -Dlauncher.lib=*) mkdir -p "${word#*=}" ;; esac; done
                %s""".formatted(builds, more));
    }

    private Process start(Map<String, String> environment, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(bin.resolve("restock").toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().put("PATH", bin.toString());
        builder.environment().putAll(environment);
        return builder.start();
    }

    private Run launch(String... args) throws Exception {
        return Forked.finish(start(Map.of(), args));
    }

    @Test
    void itBuildsOnceAndAgainWhenASourceChanges() throws Exception {
        Run first = launch("plan", "my sales.csv", "*");
        assertThat(first.out())
                .endsWith("dev.restock.cli.Main\nplan\nmy sales.csv\n*\n")
                .containsOnlyOnce("dev.restock.cli.Main")
                .doesNotContain("noise");
        assertThat(first.err()).contains("can take minutes");
        assertThat(launch().err()).isEmpty();
        assertThat(Files.readAllLines(builds)).hasSize(1);

        Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 5000));
        assertThat(launch().err()).contains("building again").doesNotContain("minutes");
        assertThat(Files.readAllLines(builds)).hasSize(2);
    }

    @Test
    void twoFirstUsesShareOneBuild() throws Exception {
        maven("sleep 1");
        Process one = start(Map.of());
        Process other = start(Map.of());
        assertThat(List.of(Forked.finish(one), Forked.finish(other)))
                .allSatisfy(run -> assertThat(run.out()).endsWith("dev.restock.cli.Main\n"));
        assertThat(Files.readAllLines(builds)).hasSize(1);
    }

    @Test
    void aKilledBuildDoesNotBlockTheNext() throws Exception {
        maven("kill -9 \"$(readlink target/launcher/lock)\"");
        assertThat(launch().exit()).isNotZero();
        maven("");
        assertThat(launch().out()).endsWith("dev.restock.cli.Main\n");
    }

    @Test
    void theUsersOptionsComeLastAndTheirCollectorAlone() throws Exception {
        Run run = Forked.finish(start(Map.of("JAVA_OPTS", "-Xmx256m -XX:+UseG1GC")));
        assertThat(run.out()).contains("-Xmx256m\n-XX:+UseG1GC\n-cp\n").containsOnlyOnce("GC\n");
    }

    @Test
    void onlyShortJobsGoWithoutTheOptimisingCompiler() throws Exception {
        Files.write(folder.resolve("small sales.csv"), new byte[2_000_000]);
        Files.write(folder.resolve("packed.xlsx"), new byte[2_000_000]);
        Files.write(folder.resolve("large.csv"), new byte[6_000_000]);
        assertThat(launch("plan", "small sales.csv", "--output", "large.csv").out())
                .contains(QUICK_COMPILER);
        for (String call : List.of(
                "plan large.csv",
                "plan --items=large.csv",
                "plan packed.xlsx",
                "plan -",
                "simulate",
                "solve --vary a=1,2")) {
            assertThat(launch(call.split(" ", -1)).out())
                    .as(call)
                    .contains("Main")
                    .doesNotContain(QUICK_COMPILER);
        }
    }

    @Test
    void whatIsMissingIsNamed() throws Exception {
        maven("echo broken source; exit 1");
        assertRefused("broken source");
        Files.delete(bin.resolve("mvn"));
        assertRefused("Maven was not found");
        java("1.8.0_392");
        assertRefused("Java 17 or newer is needed");
        Files.delete(bin.resolve("java"));
        assertRefused("Java was not found");
    }

    private void assertRefused(String message) throws Exception {
        Run run = launch();
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
        assertThat(run.exit()).isEqualTo(2);
    }
}
