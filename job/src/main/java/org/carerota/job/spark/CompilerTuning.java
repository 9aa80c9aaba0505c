package org.carerota.job.spark;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.management.JMException;
import javax.management.ObjectName;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.api.plugin.SparkPlugin;
import org.apiguardian.api.API;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gives executors what the launcher tells Java's compiler, from the jar's copies of its two files. The flags go on their
 * command lines. The directives are loaded as each starts, so that no cluster has to ship a file.
 */
@API(status = INTERNAL)
public final class CompilerTuning implements SparkPlugin, ExecutorPlugin {
    private static final Logger LOG = LoggerFactory.getLogger(CompilerTuning.class);
    private static final String HEADING = "# For the compiler";

    static List<String> flags() {
        return flagsIn(packaged("jvm.options"));
    }

    /** One paragraph. The memory and its collector are the cluster's to choose. */
    static List<String> flagsIn(String options) {
        return options.lines()
                .dropWhile(line -> !line.startsWith(HEADING))
                .takeWhile(line -> !line.isBlank())
                .filter(line -> !line.startsWith("#"))
                .toList();
    }

    @Override
    public DriverPlugin driverPlugin() {
        return new DriverPlugin() {};
    }

    @Override
    public ExecutorPlugin executorPlugin() {
        return this;
    }

    @Override
    public void init(PluginContext context, Map<String, String> fromDriver) {
        try {
            Path file = Files.createTempFile("carerota-", ".directives");
            try {
                Files.writeString(file, packaged("compiler.directives"));
                LOG.info("{}", load(file));
            } finally {
                Files.delete(file);
            }
        } catch (IOException | JMException | RuntimeException e) {
            LOG.warn("This Java takes no directives for its compiler, so the search warms up later: {}", e.toString());
        }
    }

    private static Object load(Path directives) throws JMException {
        return ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "compilerDirectivesAdd",
                        new Object[] {new String[] {'"' + directives.toString() + '"'}},
                        new String[] {String[].class.getName()});
    }

    private static String packaged(String name) {
        try (InputStream file = CompilerTuning.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(file, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
