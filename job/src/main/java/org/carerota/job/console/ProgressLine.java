package org.carerota.job.console;

import java.io.PrintWriter;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How the search stands: one line that is redrawn on a terminal, and a new line with the time now and then in a log. */
public final class ProgressLine {
    private static final String ERASE = "\r\u001b[K";

    private final PrintWriter err;
    private final Stopwatch stopwatch;
    private final boolean onTerminal = Boolean.getBoolean("carerota.terminal");
    private final @Nullable Consumer<String> whole;
    private double dueAt;
    private boolean drawn;
    private String logged = "";

    public ProgressLine(PrintWriter err, Stopwatch stopwatch) {
        this(err, stopwatch, null);
    }

    private ProgressLine(PrintWriter err, Stopwatch stopwatch, @Nullable Consumer<String> whole) {
        this.err = err;
        this.stopwatch = stopwatch;
        this.whole = whole;
    }

    /** For one of many parts of a run. What it says bears its name, and how it stands is not shown. */
    public ProgressLine forPart(String name) {
        return new ProgressLine(err, stopwatch, message -> message.lines().forEach(line -> say(name + ": " + line)));
    }

    public static String describe(String howFar, double cost, Optional<Double> costInUse, int slots) {
        StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "%s, cost %,.0f", howFar, cost));
        costInUse
                .filter(inUse -> inUse > 0)
                .ifPresent(inUse -> line.append(String.format(
                        Locale.ROOT,
                        ", %.1f%% %s the plan in use",
                        100 * Math.abs(inUse - cost) / inUse,
                        cost <= inUse ? "below" : "above")));
        return line.append(slots == 0 ? ", waiting for Spark" : slots == 1 ? ", 1 slot" : ", " + slots + " slots")
                .toString();
    }

    public static String timeLeft(double seconds) {
        long whole = Math.max(0, Math.round(seconds));
        return String.format(Locale.ROOT, "%d:%02d left", whole / 60, whole % 60);
    }

    public static String spareSlots(int useful, int slots) {
        return "This week has work for only %d of the %d slots. The others searched the same visits again, which gains little: more --time helps more than more slots."
                .formatted(useful, slots);
    }

    public static String percentDone(double fraction) {
        return (int) (100 * fraction) + "% done";
    }

    /** Makes the line only if it is time to show one. */
    public synchronized void show(Supplier<String> line) {
        double now = stopwatch.seconds();
        if (now < dueAt || whole != null) {
            return;
        }
        // A long run's log gets ever fewer lines.
        dueAt = now + (onTerminal ? 0.25 : Math.min(60, Math.max(5, now / 20)));
        String text = line.get();
        if (onTerminal) {
            err.print(ERASE + text);
            err.flush();
            drawn = true;
        } else if (!text.equals(logged)) {
            err.println(Instant.now().truncatedTo(ChronoUnit.SECONDS) + " " + text);
            logged = text;
        }
    }

    /** A line that stays. */
    public synchronized void say(String message) {
        if (whole != null) {
            whole.accept(message);
            return;
        }
        clear();
        err.println(message);
    }

    public synchronized void clear() {
        if (drawn) {
            err.print(ERASE);
            err.flush();
            drawn = false;
        }
    }
}
