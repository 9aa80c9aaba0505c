package org.carerota.job.cli;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.hadoop.service.launcher.IrqHandler;

/**
 * A request to end the search and write the best plan so far. SIGTERM and Ctrl-C are caught, not met with a shutdown
 * hook, because Spark's and Hadoop's own hooks close the file systems that the plan has to be written to.
 */
final class StopSignal {
    private final CompletableFuture<Void> raised = new CompletableFuture<>();
    private final List<String> signals;

    StopSignal(List<String> signals) {
        this.signals = signals;
    }

    static StopSignal ofProcess() {
        return new StopSignal(List.of(IrqHandler.SIGTERM, IrqHandler.CONTROL_C));
    }

    /** Until this is called there is nothing to save, and a signal ends the process as usual. */
    void listen() {
        signals.forEach(signal -> new IrqHandler(signal, received -> raise()).bind());
    }

    /** Repeating it does no harm: a signal often comes both from the terminal and from a wrapper that hands it on. */
    void raise() {
        raised.complete(null);
    }

    boolean isRaised() {
        return raised.isDone();
    }

    /** Runs at once if the signal has already come. */
    void whenRaised(Runnable action) {
        raised.thenRun(action);
    }
}
