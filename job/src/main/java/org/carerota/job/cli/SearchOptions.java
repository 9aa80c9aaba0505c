package org.carerota.job.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.carerota.io.Input;
import org.carerota.job.master.Course;
import org.carerota.job.master.Master;
import org.carerota.job.solve.RunOptions;
import org.carerota.job.spark.MasterUrl;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What every command that searches takes. */
abstract class SearchOptions {
    private static final double DEFAULT_SECONDS = 60;
    private static final int MOST_SLOTS = 10_000;

    @Option(names = "--out", required = true, paramLabel = "DIR", order = 1, description = "Where the results go.")
    String out;

    @Option(
            names = "--overwrite",
            order = 2,
            description =
                    "Replace a finished result in --out. An unfinished one of the same input resumes without this.")
    boolean overwrite;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            order = 3,
            converter = Seconds.class,
            description = "For the whole command, such as 90s, 5m or 1h30m. Default: 60s.")
    @Nullable
    Double time;

    @Option(
            names = "--batches",
            paramLabel = "N",
            order = 4,
            description = "A budget of work instead of time: the same input, seed and slots give the same rota.")
    @Nullable
    Long batches;

    @Option(names = "--seed", paramLabel = "N", order = 20, description = "Default: 1.")
    long seed = 1;

    @Option(
            names = "--lambda",
            paramLabel = "N",
            order = 22,
            description = "How many offspring compete in one selection.")
    @Nullable
    Integer lambda;

    @Option(
            names = "--master",
            paramLabel = "URL",
            order = 23,
            description = "Where Spark runs. Default: what spark-submit set, else local[*].")
    @Nullable
    String master;

    @Option(
            names = "--slots",
            paramLabel = "N",
            order = 24,
            description = "How many batches run at once. Default: all the slots there are.")
    @Nullable
    Integer slots;

    @Option(
            names = "--min-slots",
            paramLabel = "N",
            order = 25,
            description = "Wait for so many slots, and exit with 3 if they do not come.")
    @Nullable
    Integer minSlots;

    @Option(
            names = "--strict",
            order = 26,
            description = "Exit with 1 if the plan leaves a visit unassigned or breaks a rule.")
    boolean strict;

    /** Refuses all that is wrong whatever the input. */
    void check() {
        List<String> mistakes = new ArrayList<>();
        if (time != null && batches != null) {
            mistakes.add("--time and --batches are two kinds of budget. Give one of them.");
        }
        checkCount("--batches", batches, Integer.MAX_VALUE, mistakes);
        checkCount("--lambda", lambda, MOST_SLOTS, mistakes);
        checkCount("--slots", slots, MOST_SLOTS, mistakes);
        checkCount("--min-slots", minSlots, slots().orElse(MOST_SLOTS), mistakes);
        if (strategies().contains(Course.AUTO) && strategies().size() > 1) {
            mistakes.add("--strategy auto chooses by itself. Give it alone, or name the strategies to mix.");
        }
        if (!mistakes.isEmpty()) {
            throw new BadInput(mistakes);
        }
        masterUrl();
    }

    /** What --strategy was given. Each command has strategies of its own. */
    abstract List<String> typedStrategies();

    /** Refuses a strategy that does not exist, and a bad setting of any that does. */
    abstract void checkStrategies(Settings settings);

    /** Refuses a bad strategy or setting of the search. */
    void checkSearch(Input input) {
        checkStrategies(input.settings());
        // A master reads all of its settings when it is made, and one with nothing to plan is made in no time.
        Problem nothing = input.problem().with(List.of(), List.of());
        Course course = new Course(List.of(Course.AUTO), seed, lambda(), OptionalLong.empty(), 1, 0);
        new Master(nothing, input.settings(), Plan.empty(nothing), course, () -> 0).stop();
    }

    RunOptions forRun() {
        return forRun(out, seconds());
    }

    /** For a part of the run, which has its own folder and time. */
    RunOptions forRun(String folder, double seconds) {
        return new RunOptions(
                folder,
                overwrite,
                seconds,
                batches(),
                seed,
                strategies(),
                lambda(),
                slots(),
                minSlots == null ? 0 : minSlots,
                masterUrl());
    }

    List<String> strategies() {
        return typedStrategies().isEmpty()
                ? List.of(Course.AUTO)
                : typedStrategies().stream().map(String::strip).distinct().toList();
    }

    double seconds() {
        return time == null ? DEFAULT_SECONDS : time;
    }

    OptionalLong batches() {
        return batches == null ? OptionalLong.empty() : OptionalLong.of(batches);
    }

    OptionalInt lambda() {
        return lambda == null ? OptionalInt.empty() : OptionalInt.of(lambda);
    }

    OptionalInt slots() {
        return slots == null ? OptionalInt.empty() : OptionalInt.of(slots);
    }

    MasterUrl masterUrl() {
        return MasterUrl.choose(Optional.ofNullable(master), slots());
    }

    private static void checkCount(String option, @Nullable Number count, long most, List<String> mistakes) {
        if (count != null && (count.longValue() < 1 || count.longValue() > most)) {
            mistakes.add("%s is %s, but must be from 1 to %s.".formatted(option, count, most));
        }
    }
}
