package dev.restock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** Compiles code that lives outside the reactor against this build. */
final class Sources {
    static final String CLASS_PATH = System.getProperty("java.class.path");

    private Sources() {}

    /** Compiles the source of one public class into a folder, and returns its simple name. */
    static String compile(String source, Path folder) throws IOException {
        Matcher declared = Pattern.compile("public (?:final )?class (\\w+)").matcher(source);
        assertThat(declared.find()).as("a public class in %s", source).isTrue();
        Path file = Files.writeString(Files.createDirectories(folder).resolve(declared.group(1) + ".java"), source);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-cp", CLASS_PATH, "-d", folder.toString(), file.toString());
        assertThat(exit).as(errors.toString(UTF_8)).isZero();
        return declared.group(1);
    }
}
