package dev.restock.io.write.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.restock.io.write.internal.text.JsonValues;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** The style, scripts and data that the page carries inside itself. */
final class EmbeddedResources {
    private EmbeddedResources() {}

    static String style() {
        return chartLibrary("dist/uPlot.min.css") + resource("report.css");
    }

    static String script() {
        return "/* uPlot\n" + chartLibrary("LICENSE") + "*/\n" + chartLibrary("dist/uPlot.iife.min.js")
                + resource("page.js") + resource("charts.js") + resource("detail.js") + resource("grid.js");
    }

    /** Returns the page's data as JSON without a "less than" sign, so that no text in it can end the script. */
    static String data(Page page) {
        Map<String, Object> data = page.grid().data();
        ServiceChart chart = page.chart();
        if (chart != null) {
            data.put("service", chart.data());
        }
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            JsonValues.write(json, data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace("<", "\\u003c");
    }

    private static String chartLibrary(String file) {
        String version = resource("/META-INF/maven/org.webjars.npm/uplot/pom.properties")
                .replaceAll("(?s).*version=(\\S+).*", "$1");
        return resource("/META-INF/resources/webjars/uplot/" + version + "/" + file);
    }

    private static String resource(String name) {
        try (InputStream in = EmbeddedResources.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("The report's resource " + name + " is not on the class path.");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8) + "\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
