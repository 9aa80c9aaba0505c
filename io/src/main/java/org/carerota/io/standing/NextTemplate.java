package org.carerota.io.standing;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.standing.Template.Line;
import org.carerota.io.table.DayNames;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.plan.Step;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Surroundings;
import org.carerota.model.problem.Visit;

/** The standing rota that a result hands on: with new calls and improvements, and without the week's cover. */
public final class NextTemplate {
    private final Outcome outcome;
    private final Template template;
    /** The week as stated, with everyone whom the plan has hired. */
    private final Problem week;

    private final DayOfWeek firstWeekday;
    private final Map<String, Integer> visits = new HashMap<>();

    private NextTemplate(Outcome outcome, Template template) {
        this.outcome = outcome;
        this.template = template;
        Problem stated = template.week();
        List<Caregiver> everyone = outcome.input().problem().caregivers();
        // A replan and hiring both add caregivers after those who are stated.
        this.week = stated.with(
                stated.visits(),
                Stream.concat(
                                stated.caregivers().stream(),
                                everyone.stream().skip(stated.caregivers().size()))
                        .toList());
        firstWeekday = DayNames.weekday(week.horizon(), 0);
        stated.visits().forEach(visit -> visits.put(visit.id(), visits.size()));
    }

    /** By client, day and start. */
    public static List<Line> of(Outcome outcome, Template template) {
        return Stream.concat(new NextTemplate(outcome, template).lines().stream(), template.resting().stream())
                .distinct()
                .sorted(Comparator.comparing(Line::client)
                        .thenComparing(Line::day)
                        .thenComparing(Line::start)
                        .thenComparing(Line::visit)
                        .thenComparing(Line::caregiver))
                .toList();
    }

    private List<Line> lines() {
        Map<Integer, Promise> planned = planned();
        Map<Integer, Promise> standing = standing(planned);
        Set<Integer> unsettled = unsettled(standing, planned);
        planned.keySet().removeAll(template.oneOffs());
        standing.keySet().removeAll(template.oneOffs());
        Map<Integer, Promise> next = new LastingChanges(week, standing, planned)
                .settle(
                        accepted(),
                        unsettled,
                        outcome.current().map(Verdict::faults).orElse(List.of()));
        // Of several weeks, the first that has a call stands for all.
        Map<List<Integer>, Integer> firstDay = new HashMap<>();
        next.keySet()
                .forEach(
                        visit -> firstDay.merge(weekly(visit), week.visit(visit).day(), Math::min));
        List<Line> lines = new ArrayList<>();
        next.forEach((visit, promise) -> {
            if (firstDay.getOrDefault(weekly(visit), 0) == week.visit(visit).day()) {
                promise.crew().forEach(member -> lines.add(line(Stop.of(week, visit, member, promise.start()))));
            }
        });
        return lines;
    }

    private Map<Integer, Promise> planned() {
        Plan plan = outcome.plan();
        Map<Integer, Promise> planned = new TreeMap<>();
        for (int visit = 0; visit < plan.starts().length; visit++) {
            Integer stated = visits.get(outcome.input().problem().visit(visit).id());
            if (stated != null && plan.serves(visit)) {
                List<Integer> crew =
                        Arrays.stream(plan.crew(visit)).sorted().boxed().toList();
                planned.put(stated, new Promise(crew, plan.starts()[visit]));
            }
        }
        return planned;
    }

    /** A free plan starts afresh. One that was made from the plan in use, step by step or by hand, does not. */
    private Rota baseline() {
        Input input = outcome.input();
        boolean followsPlanInUse = !input.problem().isReplan()
                && (outcome.improvements().isPresent() || input.previous().isPresent());
        return template.rota().stops().isEmpty() && followsPlanInUse
                ? input.current().orElse(template.rota())
                : template.rota();
    }

    /** The visits of the improvements, less those that were covered first. */
    private Set<Integer> accepted() {
        Set<Integer> accepted = new HashSet<>();
        outcome.improvements().ifPresent(found -> {
            found.steps().forEach(step -> accepted.addAll(visitsOf(step)));
            found.mending().map(this::visitsOf).ifPresent(accepted::removeAll);
        });
        return accepted;
    }

    private Set<Integer> visitsOf(Step step) {
        return Arrays.stream(step.change().visits())
                .mapToObj(visit -> visits.getOrDefault(
                        outcome.input().problem().visit(visit).id(), -1))
                .collect(Collectors.toSet());
    }

    /** A row without a start takes the plan's. */
    private Map<Integer, Promise> standing(Map<Integer, Promise> planned) {
        Map<Integer, Promise> standing = new TreeMap<>();
        baseline().stops().stream().collect(Collectors.groupingBy(Stop::visit)).forEach((visit, stops) -> {
            int start = stops.stream().mapToInt(Stop::start).max().orElseThrow();
            Promise now = planned.getOrDefault(
                    visit, new Promise(List.of(), week.visit(visit).starts().from()));
            standing.put(
                    visit,
                    new Promise(
                            stops.stream()
                                    .map(Stop::caregiver)
                                    .distinct()
                                    .sorted()
                                    .toList(),
                            start == Rota.UNTIMED ? now.start() : start));
        });
        return standing;
    }

    /** Those with a call less or more than usual, or with cover from an earlier replan. After --now it may be anyone. */
    private Set<Integer> unsettled(Map<Integer, Promise> standing, Map<Integer, Promise> planned) {
        Problem problem = outcome.input().problem();
        boolean isUnderWay = problem.surroundings().now() != Surroundings.AHEAD;
        Set<String> resting = template.resting().stream().map(Line::caregiver).collect(Collectors.toSet());
        Set<Integer> unsettled = IntStream.range(0, week.caregivers().size())
                .filter(caregiver ->
                        isUnderWay || resting.contains(week.caregiver(caregiver).id()))
                .boxed()
                .collect(Collectors.toCollection(HashSet::new));
        template.oneOffs().stream()
                .flatMap(visit -> Stream.ofNullable(planned.get(visit)))
                .forEach(promise -> unsettled.addAll(promise.crew()));
        for (Visit visit : problem.visits()) {
            Promise usual = standing.get(visits.getOrDefault(visit.id(), -1));
            if (usual != null && visit.promise() != null && !usual.equals(visit.promise())) {
                unsettled.addAll(usual.crew());
            }
        }
        return unsettled;
    }

    private List<Integer> weekly(int index) {
        Visit visit = week.visit(index);
        return List.of(visit.client(), visit.starts().from() % week.horizon().midnight(7));
    }

    private Line line(Stop stop) {
        Horizon horizon = week.horizon();
        Visit visit = week.visit(stop.visit());
        return new Line(
                horizon.days() > 7 ? DayNames.inAnyWeek(horizon, visit.id(), visit.day()) : visit.id(),
                week.clients().get(visit.client()),
                firstWeekday.plus(DayNames.dayAt(horizon, stop.start())),
                week.caregiver(stop.caregiver()).id(),
                horizon.clock(stop.start()),
                template.locked().contains(stop));
    }
}
