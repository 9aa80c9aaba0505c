package org.carerota.job.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class SparkPropertiesTest {
    private static final String LEAST = "spark.dynamicAllocation.minExecutors";

    private final SparkConf conf =
            new SparkConf(false).set("spark.dynamicAllocation.enabled", "true").set("spark.executor.cores", "4");

    @Test
    void dynamicAllocationFromZeroAsksForTheSlots() {
        assertThat(least(conf.clone(), OptionalInt.empty())).isEqualTo("4");
        assertThat(least(conf.clone(), OptionalInt.of(9))).isEqualTo("3");
        assertThat(least(conf.set("spark.task.cpus", "2"), OptionalInt.of(9))).isEqualTo("5");
    }

    @Test
    void theUsersNumbersHold() {
        assertThat(least(conf.clone().set("spark.executor.instances", "2"), OptionalInt.empty()))
                .isEqualTo("2");
        assertThat(least(conf.clone().set("spark.dynamicAllocation.maxExecutors", "2"), OptionalInt.of(300)))
                .isEqualTo("2");
        assertThat(least(conf.set("spark.dynamicAllocation.enabled", "false"), OptionalInt.of(9)))
                .isEqualTo("unset");
    }

    @Test
    void theSlotsAskedForAreKnownOnlyOfYarnAndKubernetes() {
        conf.set(LEAST, "5").set("spark.executor.instances", "3");
        assertThat(SparkProperties.slotsAsked(conf.setMaster("yarn"))).isEqualTo(20);
        assertThat(SparkProperties.slotsAsked(conf.set("spark.dynamicAllocation.enabled", "false")))
                .isEqualTo(12);
        assertThat(SparkProperties.slotsAsked(conf.setMaster("local[2]"))).isZero();
    }

    @Test
    void executorsGetTheCompilersFlagsAndNoneThatCouldClashWithAClustersOwn() throws IOException {
        assertThat(CompilerTuning.flagsIn(Files.readString(Path.of("../submit/jvm.options"))))
                .contains("-XX:LoopUnrollLimit=0")
                .allMatch(flag -> flag.startsWith("-XX:") && !flag.matches(".*(GC|RAM|NewSize).*"));
    }

    private static String least(SparkConf given, OptionalInt slots) {
        SparkProperties.holdExecutors(given, slots);
        return given.get(LEAST, "unset");
    }
}
