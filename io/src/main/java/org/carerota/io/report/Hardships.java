package org.carerota.io.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.carerota.model.audit.Verdict;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.settings.Settings;

/**
 * What a plan does that the profile uk would not, and that its own rules let pass.
 *
 * @param shortestRest in hours, from a working day or the history to the next working day; NaN if there is none
 * @param rests those that are too short, also by a caregiver's own rule
 * @param overlaps pairs of calls on one client that are not linked, and share some time
 */
record Hardships(double shortestRest, List<ShortRest> rests, int longDays, int overlaps) {
    private static final Settings UK = Settings.ofProfile("uk");
    private static final double REST_HOURS = UK.number(Clause.MIN_REST_HOURS.setting());
    private static final double SPAN_HOURS = UK.number(Clause.MAX_SPAN_HOURS.setting());

    private static final int CAREGIVERS_NAMED = 3;

    /** So many ticks of rest before a day. */
    record ShortRest(int caregiver, int day, int length, boolean breaksARule) {}

    /** By the caregiver's own rule, or else by that of uk. */
    static int restOwedTo(Caregiver caregiver, Horizon horizon) {
        Contract contract = caregiver.contract();
        return contract.binds(Clause.MIN_REST_HOURS)
                ? contract.get(Clause.MIN_REST_HOURS)
                : horizon.ticks(60 * REST_HOURS);
    }

    static Hardships of(Problem problem, Verdict verdict) {
        Horizon horizon = problem.horizon();
        Map<Integer, Integer> lastEnds = new HashMap<>();
        problem.surroundings().calls().forEach(call -> lastEnds.merge(call.caregiver(), call.end(), Math::max));
        IntSummaryStatistics rests = new IntSummaryStatistics();
        List<ShortRest> shortRests = new ArrayList<>();
        int longDays = 0;
        for (WorkingDay day : verdict.days()) {
            Contract contract = problem.caregiver(day.caregiver()).contract();
            Integer ended = lastEnds.put(day.caregiver(), day.atWork(problem).to());
            if (ended != null) {
                int rest = Math.max(0, day.atWork(problem).from() - ended);
                rests.accept(rest);
                if (rest < restOwedTo(problem.caregiver(day.caregiver()), horizon)) {
                    shortRests.add(
                            new ShortRest(day.caregiver(), day.day(), rest, contract.binds(Clause.MIN_REST_HOURS)));
                }
            }
            if (!contract.binds(Clause.MAX_SPAN_HOURS) && day.end() - day.start() > horizon.ticks(60 * SPAN_HOURS)) {
                longDays++;
            }
        }
        double shortest = rests.getCount() == 0 ? Double.NaN : horizon.minutes(rests.getMin()) / 60;
        shortRests.sort(Comparator.comparingInt(ShortRest::length));
        return new Hardships(shortest, shortRests, longDays, overlaps(problem, verdict));
    }

    int shortRests() {
        return (int) rests.stream().filter(rest -> !rest.breaksARule()).count();
    }

    /** How many there are of each, and what to do about them. Empty if there is none. */
    Optional<String> warning(Problem problem) {
        List<String> found = new ArrayList<>();
        if (shortRests() > 0) {
            found.add("%s under %s hours (%s)"
                    .formatted(Figures.count(shortRests(), "rest"), Figures.exact(REST_HOURS), whoseRests(problem)));
        }
        if (longDays > 0) {
            found.add("%s over %s hours".formatted(Figures.count(longDays, "day"), Figures.exact(SPAN_HOURS)));
        }
        boolean isAboutWork = !found.isEmpty();
        if (overlaps > 0) {
            found.add(Figures.count(overlaps, "pair") + " of overlapping calls on a client");
        }
        String remedy = !isAboutWork && problem.counts(Term.CLOSE_CALL_MINUTES)
                ? "A higher weight.close_call_minutes keeps calls further apart, where their windows allow."
                : "The profile uk (--profile uk) plans against this.";
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of("It has %s. %s".formatted(Figures.listed(found), remedy));
    }

    private String whoseRests(Problem problem) {
        List<String> names = rests.stream()
                .filter(rest -> !rest.breaksARule())
                .map(rest -> problem.caregiver(rest.caregiver()).id())
                .distinct()
                .toList();
        return names.size() <= CAREGIVERS_NAMED
                ? Figures.listed(names)
                : String.join(", ", names.subList(0, CAREGIVERS_NAMED)) + " and "
                        + Figures.count(names.size() - CAREGIVERS_NAMED, "other");
    }

    private static int overlaps(Problem problem, Verdict verdict) {
        Map<Integer, List<Stop>> byClient = Call.onePerVisit(verdict).stream()
                .collect(Collectors.groupingBy(
                        stop -> problem.visit(stop.visit()).client(), Collectors.toCollection(ArrayList::new)));
        int overlaps = 0;
        for (List<Stop> calls : byClient.values()) {
            calls.sort(Stop.BY_TIME);
            for (int i = 0; i < calls.size(); i++) {
                Stop first = calls.get(i);
                for (int j = i + 1; j < calls.size() && calls.get(j).start() < first.end(); j++) {
                    Stop second = calls.get(j);
                    overlaps += follows(problem, first, second) || follows(problem, second, first) ? 0 : 1;
                }
            }
        }
        return overlaps;
    }

    private static boolean follows(Problem problem, Stop one, Stop other) {
        Link link = problem.visit(one.visit()).link();
        return link != null && link.after() == other.visit();
    }
}
