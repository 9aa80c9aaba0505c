package org.carerota.io.report;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.carerota.io.table.DayNames;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.internal.ClientOptions;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;

/** What {@code suggest} prints: each client's options, cheapest first, for people or as JSON. */
public final class OptionsText {
    /** Goes up when a key is removed or changes its meaning. */
    private static final int FORMAT = 1;

    private record Answer(ClientOptions found, List<PricedOption> options, Optional<PricedOption> nearest) {}

    private final Problem problem;
    private final Plan rota;
    private final Plan standing;
    private final List<Answer> answers;

    /** @param standing the rota, less the rows that break a rule */
    public OptionsText(Problem problem, Plan rota, Plan standing, List<ClientOptions> found) {
        this.problem = problem;
        this.rota = rota;
        this.standing = standing;
        Verdict before = Audit.of(problem, standing);
        answers = found.parallelStream()
                .map(client -> {
                    Function<Change, PricedOption> price =
                            change -> PricedOption.of(problem, client.client(), change, standing, before);
                    return new Answer(
                            client,
                            client.options().parallelStream()
                                    .map(price)
                                    .sorted(Comparator.comparingDouble(PricedOption::addedCost))
                                    .toList(),
                            client.nearest().map(price));
                })
                .toList();
    }

    /** The options of the client at a position, as they are numbered. */
    public List<Change> options(int position) {
        return answers.get(position).options().stream()
                .map(PricedOption::change)
                .toList();
    }

    public String json() {
        return new Json()
                .with("format", FORMAT)
                .with("dropped", ids(dropped()))
                .with("clients", answers.stream().map(this::json).toList())
                .pretty();
    }

    public String text() {
        List<String> lines = new ArrayList<>();
        long dropped = dropped().count();
        if (dropped > 0) {
            lines.add("The rota breaks a rule at %s, which must be served anew."
                    .formatted(Figures.count(dropped, "visit")));
        }
        if (answers.isEmpty()) {
            lines.add("There is nothing to suggest: the rota serves all that can still be served.");
        }
        for (Answer answer : answers) {
            lines.addAll(lines.isEmpty() ? List.of() : List.of(""));
            lines.addAll(lines(answer));
        }
        return Terminal.join(lines);
    }

    private Json json(Answer answer) {
        ClientOptions found = answer.found();
        return new Json()
                .with("client", problem.clients().get(found.client()))
                .with("visits", wanted(found))
                .with(
                        "options",
                        answer.options().stream()
                                .map(option -> json(found, option))
                                .toList())
                .with("nearest", answer.nearest().map(option -> json(found, option)))
                .with(
                        "fixes",
                        found.fixes().entrySet().stream()
                                .map(fix -> new Json()
                                        .with(
                                                "visit",
                                                problem.visit(fix.getKey()).id())
                                        .with("reason", fix.getValue()))
                                .toList());
    }

    private Json json(ClientOptions found, PricedOption option) {
        Plan plan = option.change().applyTo(standing);
        List<Json> rows = new ArrayList<>();
        for (int visit :
                IntStream.concat(own(found, plan), shifted(found, plan)).toArray()) {
            for (String caregiver : crew(plan, visit)) {
                rows.add(new Json()
                        .with("visit", problem.visit(visit).id())
                        .with("caregiver", caregiver)
                        .with("day", DayNames.at(problem.horizon(), plan.starts()[visit]))
                        .with("start", problem.horizon().clock(plan.starts()[visit])));
            }
        }
        return new Json()
                .with("added_cost", Figures.toDecimals(option.addedCost(), 3))
                .with("faces", option.faces())
                .with("broken_minutes", option.brokenMinutes())
                .with("shifted", ids(shifted(found, plan)))
                .with("rows", rows);
    }

    private List<String> lines(Answer answer) {
        ClientOptions found = answer.found();
        List<String> lines = new ArrayList<>();
        lines.add("%s: %s to serve."
                .formatted(problem.clients().get(found.client()), Figures.count(wanted(found), "visit")));
        for (int i = 0; i < answer.options().size(); i++) {
            lines.addAll(lines("Option " + (i + 1), found, answer.options().get(i)));
        }
        if (answer.options().isEmpty()) {
            lines.add("  No way was found to serve them all. These do not fit:");
            found.fixes()
                    .forEach((visit, reason) ->
                            lines.add("    " + problem.visit(visit).id() + ": " + reason));
            answer.nearest()
                    .filter(rest -> rest.change().visits().length > 0)
                    .ifPresent(rest -> lines.addAll(lines("Serving the rest", found, rest)));
        }
        return lines;
    }

    private List<String> lines(String title, ClientOptions found, PricedOption option) {
        Plan plan = option.change().applyTo(standing);
        int[] shifted = shifted(found, plan).toArray();
        List<String> lines = new ArrayList<>();
        lines.add("  %s adds %s. The client meets %s, and %s.%s"
                .formatted(
                        title,
                        Measure.COST.spell(option.addedCost()),
                        Figures.count(option.faces(), "caregiver"),
                        shifted.length == 0
                                ? "no other visit shifts"
                                : Figures.count(shifted.length, "other visit")
                                        + (shifted.length == 1 ? " shifts" : " shift"),
                        option.brokenMinutes() > 0
                                ? " It breaks limits by " + Figures.rounded(option.brokenMinutes(), 0) + " minutes."
                                : ""));
        Map<String, List<String>> daysOfCall = new TreeMap<>();
        own(found, plan)
                .boxed()
                .sorted(Comparator.comparingInt(visit -> plan.starts()[visit]))
                .forEach(visit -> daysOfCall
                        .computeIfAbsent(booking(plan, visit), call -> new ArrayList<>())
                        .add(day(plan.starts()[visit])));
        daysOfCall.forEach((call, days) -> lines.add("    " + call + ": " + String.join(", ", days)));
        for (int visit : shifted) {
            lines.add("    %s, on %s, goes from %s to %s"
                    .formatted(
                            problem.visit(visit).id(),
                            day(plan.starts()[visit]),
                            rota.serves(visit) ? booking(rota, visit) : "nobody",
                            booking(plan, visit)));
        }
        return lines;
    }

    private String booking(Plan plan, int visit) {
        return problem.horizon().clock(plan.starts()[visit]) + " " + String.join(" + ", crew(plan, visit));
    }

    /** Within one week a weekday says more than a date. */
    private String day(int time) {
        Horizon horizon = problem.horizon();
        int day = DayNames.dayAt(horizon, time);
        return horizon.firstDate().isEmpty() || horizon.days() > 7 || day < 0 || day >= horizon.days()
                ? DayNames.of(horizon, day)
                : LocalDate.parse(horizon.firstDate())
                        .plusDays(day)
                        .getDayOfWeek()
                        .getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
    }

    private long wanted(ClientOptions found) {
        return problem.missed(standing::serves).filter(found.open()::contains).count();
    }

    private static IntStream own(ClientOptions found, Plan plan) {
        return found.open().stream().mapToInt(visit -> visit).filter(plan::serves);
    }

    /** Against the rota as it was given, so that its rows and these make a valid plan. */
    private IntStream shifted(ClientOptions found, Plan plan) {
        return Arrays.stream(Change.between(rota, plan).visits())
                .filter(visit -> plan.serves(visit) && !found.open().contains(visit))
                .filter(visit -> !booking(plan, visit).equals(booking(rota, visit))
                        || plan.starts()[visit] != rota.starts()[visit]);
    }

    private IntStream dropped() {
        return standing.unassigned().filter(rota::serves);
    }

    private List<String> crew(Plan plan, int visit) {
        return Arrays.stream(plan.crew(visit))
                .sorted()
                .mapToObj(caregiver -> problem.caregiver(caregiver).id())
                .toList();
    }

    private List<String> ids(IntStream visits) {
        return visits.mapToObj(visit -> problem.visit(visit).id()).toList();
    }
}
