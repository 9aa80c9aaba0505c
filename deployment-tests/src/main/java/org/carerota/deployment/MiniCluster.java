package org.carerota.deployment;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.exceptions.YarnException;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/**
 * HDFS and YARN on loopback, until standard input ends. In the folder that it is given, it writes the clients'
 * configuration to {@code conf/}, and then the address of WebHDFS to {@code ready}.
 */
public final class MiniCluster {
    private static final int PATIENCE_MILLIS = 300_000;
    private static final Map<String, String> SETTINGS = Map.of(
            "yarn.scheduler.capacity.root.queues", "default",
            "yarn.scheduler.capacity.root.default.capacity", "100",
            "yarn.scheduler.capacity.maximum-am-resource-percent", "1",
            "yarn.minicluster.yarn.nodemanager.resource.memory-mb", "16384",
            "yarn.nodemanager.disk-health-checker.enable", "false",
            "yarn.nodemanager.container-monitor.enabled", "false",
            "yarn.resourcemanager.nodemanagers.heartbeat-interval-ms", "200");

    private MiniCluster() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, YarnException {
        Path folder = Path.of(arguments[0]);
        Configuration settings = new YarnConfiguration();
        SETTINGS.forEach(settings::set);
        try (MiniDFSCluster hdfs = new MiniDFSCluster.Builder(
                                settings, folder.resolve("hdfs").toFile())
                        .build();
                MiniYARNCluster yarn = new MiniYARNCluster("carerota", 1, 1, 1)) {
            yarn.init(settings);
            yarn.start();
            if (!yarn.waitForNodeManagersToConnect(PATIENCE_MILLIS)) {
                throw new IOException("The node manager did not connect.");
            }
            Configuration forClients = new Configuration(false);
            forClients.set("fs.defaultFS", hdfs.getURI().toString());
            for (String key : List.of(
                    YarnConfiguration.RM_ADDRESS,
                    YarnConfiguration.RM_SCHEDULER_ADDRESS,
                    YarnConfiguration.RM_WEBAPP_ADDRESS)) {
                forClients.set(key, yarn.getConfig().get(key));
            }
            write(forClients, Files.createDirectories(folder.resolve("conf")));
            int port = hdfs.getNameNode().getHttpAddress().getPort();
            Files.move(
                    Files.writeString(folder.resolve("starting"), "http://127.0.0.1:" + port), folder.resolve("ready"));
            System.in.transferTo(OutputStream.nullOutputStream());
        }
    }

    private static void write(Configuration configuration, Path folder) throws IOException {
        for (String name : List.of("core-site.xml", "yarn-site.xml")) {
            try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
                configuration.writeXml(out);
            }
        }
    }
}
