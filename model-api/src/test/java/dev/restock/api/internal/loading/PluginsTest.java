package dev.restock.api.internal.loading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.api.DemandModel;
import dev.restock.api.Estimator;
import dev.restock.api.Field;
import dev.restock.api.Guesser;
import dev.restock.api.Plugin;
import dev.restock.api.Plugins;
import dev.restock.api.Range;
import dev.restock.api.SharedFields;
import dev.restock.api.Uniform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginsTest {
    private static final String NESTED = PluginsTest.class.getName() + "$";

    @TempDir
    Path folder;

    public static class Good extends Uniform {
        @Override
        public List<Field<?>> fields() {
            return List.of(Field.text("width", "Of the range."), SharedFields.MIXTURE_WEIGHT);
        }
    }

    public static class Other extends Uniform {
        @Override
        public String name() {
            return "other";
        }
    }

    public static class Twin extends Uniform {}

    public static class Sharing extends Other {
        @Override
        public List<Field<?>> fields() {
            return List.of(SharedFields.MIXTURE_WEIGHT);
        }
    }

    public static class Clashing extends Other {
        @Override
        public List<Field<?>> fields() {
            return List.of(Field.number("width", Range.ANY, "Of something else."));
        }
    }

    public static class Future extends Other {
        @Override
        public int apiVersion() {
            return API_VERSION + 1;
        }
    }

    public static class Unmade extends Other {
        public Unmade() {
            throw new IllegalStateException("no key");
        }
    }

    public static class Nameless extends Other {
        @Override
        public String name() {
            throw new AssertionError("not yet");
        }
    }

    public static class Misnamed extends Other {
        @Override
        public String name() {
            return "auto";
        }
    }

    public static class Unlinked extends Other {
        @Override
        public List<Field<?>> fields() {
            throw new NoClassDefFoundError("some/Library");
        }
    }

    private Path jar(String name, String... providers) throws IOException {
        Path jar = folder.resolve(name);
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("META-INF/services/" + DemandModel.class.getName()));
            for (String provider : providers) {
                out.write((NESTED + provider + "\n").getBytes(UTF_8));
            }
            out.putNextEntry(new JarEntry("Garbled.class"));
            out.write(new byte[16]);
        }
        return jar;
    }

    private static List<String> names(Plugins plugins) {
        return plugins.all(Plugin.class).stream().map(Plugin::name).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Twin     | 'uniform' | a.jar has that name
            Clashing | 'other'   | field width has the name of a field of the plugin 'uniform'
            Future   | $Future'  | version 2 of the plugin API
            Unmade   | $Unmade   | IllegalStateException (no key)
            Nameless | $Nameless | AssertionError (not yet)
            Misnamed | $Misnamed | its name is 'auto'
            Unlinked | 'other'   | NoClassDefFoundError (some/Library)
            Absent   | $Absent   | not found
            """)
    void namesABadPluginAndKeepsTheOthers(String provider, String name, String reason) throws IOException {
        jar("a.jar", "Good");
        jar("b.jar", provider, "Sharing");

        Plugins plugins = Plugins.load(List.of(folder));

        assertThat(plugins.problems()).singleElement().asString().contains("b.jar", name, reason);
        assertThat(names(plugins)).containsExactly("other", "uniform");
    }

    @Test
    void namesFilesThatHoldNoPlugin() throws IOException {
        Files.writeString(folder.resolve("a.jar"), "half a download");
        Files.writeString(folder.resolve("._hidden.jar"), "attributes");
        Files.writeString(folder.resolve("README.txt"), "notes");
        jar("b.jar");
        jar("c.jar", "Good\nGarbled");

        Plugins plugins = Plugins.load(List.of(folder, folder.resolve("d.jar")));

        assertThat(plugins.problems())
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("'a.jar'", "cannot be read as a jar"),
                        problem -> assertThat(problem).contains("'b.jar'", "declares no plugin"),
                        problem -> assertThat(problem).contains("'c.jar'", "ClassFormatError"),
                        problem -> assertThat(problem).contains("'d.jar'", "no such file"));
        assertThat(names(plugins)).containsExactly("uniform");
    }

    @Test
    void loadsAJarOnceHoweverOftenItIsNamed() throws IOException {
        Plugins plugins = Plugins.load(List.of(jar("a.jar", "Good"), folder));

        assertThat(plugins.problems()).isEmpty();
        assertThat(plugins.all(DemandModel.class)).singleElement().isInstanceOf(GuardedModel.class);
    }

    @Test
    void leavesOutAPluginThatRedeclaresAFieldOfTheProgram() throws IOException {
        Plugins plugins = Plugins.load(List.of(jar("a.jar", "Good", "Sharing")))
                .reserving(List.of(Field.text("width", "The program's."), SharedFields.MIXTURE_WEIGHT));

        assertThat(plugins.problems()).singleElement().asString().contains("'uniform'", "field width");
        assertThat(names(plugins)).containsExactly("other");
    }

    @Test
    void prefersAnAddedEstimator() {
        Estimator added = new GuardedEstimator(new Guesser("z", 1), new Guard("z"), List.of());

        assertThat(Plugins.of(List.of(new Guesser("a", 1), added)).estimator()).isSameAs(added);
    }
}
