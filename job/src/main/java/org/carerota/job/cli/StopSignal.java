package org.carerota.job.cli;

import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.service.launcher.IrqHandler;

/**
 * A request to end the search and write the best plan so far. SIGTERM and Ctrl-C are caught, not met with a shutdown
 * hook, because Spark's and Hadoop's own hooks close the file systems that the plan has to be written to.
 */
final class StopSignal {
    private final List<String> signals;
    private final List<Runnable> waiting = new ArrayList<>();
    private boolean raised;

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
    private synchronized void raise() {
        raised = true;
        waiting.forEach(Runnable::run);
        waiting.clear();
    }

    synchronized boolean isRaised() {
        return raised;
    }

    /** Runs at once if the signal has already come. */
    synchronized void whenRaised(Runnable action) {
        waiting.add(action);
        if (raised) {
            raise();
        }
    }
}
