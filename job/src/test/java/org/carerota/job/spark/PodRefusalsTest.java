package org.carerota.job.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.junit.jupiter.api.Test;

class PodRefusalsTest {
    private static final Logger ALLOCATOR = LogManager.getLogger(PodRefusals.LOGGER + ".ExecutorPodsAllocator");

    @Test
    void eachRefusedPodCountsOnceAndOnlyTheFirstIsNews() {
        PodRefusals refusals = new PodRefusals();
        refusals.listen();
        ALLOCATOR.warn("Kubernetes client has been closed.", new IllegalStateException("too old resource version"));
        assertThat(refusals.news()).isEmpty();

        ALLOCATOR.error("Failed to create executor pod 2.", refusalOf(2));
        ALLOCATOR.warn("Exception when notifying snapshot subscriber.", refusalOf(2));
        ALLOCATOR.warn("Exception when notifying snapshot subscriber.", refusalOf(3));

        assertThat(refusals.news()).hasValue("Kubernetes refuses executors: exceeded quota: cores.");
        assertThat(refusals.news()).isEmpty();
        assertThat(refusals.summary()).hasValue("Kubernetes refused 2 executor pods: exceeded quota: cores.");
    }

    private static Exception refusalOf(int executor) {
        return new IllegalStateException("Failure executing: POST at: https://127.0.0.1/api/v1/namespaces/care/pods."
                + " Message: pods \"exec-" + executor + "\" is forbidden: exceeded quota: cores."
                + " Received status: Status(apiVersion=v1, code=403).");
    }
}
