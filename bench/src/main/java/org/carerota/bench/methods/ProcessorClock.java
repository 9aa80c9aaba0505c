package org.carerota.bench.methods;

import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;

/** The processor time of one thread, which other load does not use up. It is dear to read, so it is kept a while. */
final class ProcessorClock implements LongSupplier {
    private static final long KEPT_NANOS = 1_000_000;

    private long readAt = System.nanoTime() - KEPT_NANOS;
    private long reading;

    @Override
    public long getAsLong() {
        long now = System.nanoTime();
        if (now - readAt >= KEPT_NANOS) {
            readAt = now;
            reading = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        }
        return reading;
    }
}
