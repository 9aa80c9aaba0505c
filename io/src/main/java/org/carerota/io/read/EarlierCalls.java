package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.carerota.io.table.Times;
import org.carerota.model.problem.Dose;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Spacing;
import org.carerota.model.problem.TooClose;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;

/**
 * Tells doses and spaced calls when they were last made. A row of the history does not say which of a client's calls it
 * was, so it is taken for the one whose time of day and length fit best, and each call is made once a day.
 */
final class EarlierCalls {
    /** A row that starts further than this from a call's window was another call. */
    private static final int FURTHEST_MINUTES = 60;

    /** A call of the history, whoever made it. */
    private record Made(int client, int start, int end) {
        int day() {
            return Math.floorDiv(start, Times.DAY);
        }
    }

    /** That a call of the history may have been like a visit of the plan. */
    private record Match(Made made, Visit visit) {
        int offWindow() {
            return visit.starts().distanceTo(made.start() + (visit.day() - made.day()) * Times.DAY);
        }

        int misfit() {
            return offWindow() + Math.abs(made.end() - made.start() - visit.duration());
        }

        boolean isOnOtherWeekday() {
            return (visit.day() - made.day()) % 7 != 0;
        }

        /** The visits of a series are one call. */
        List<Object> callAndDay() {
            return List.of(visit.series() == Visit.NO_SERIES ? visit.id() : visit.series(), made.day());
        }
    }

    /** In doubt, a row was a dose, and it was a call that is made every time rather than one whose days are chosen. */
    private static final Comparator<Match> BEST_FIRST = Comparator.comparingInt(Match::misfit)
            .thenComparing(Match::isOnOtherWeekday)
            .thenComparing(match -> match.visit().dose() == null)
            .thenComparing(match -> match.visit().choice() != null);

    private final Map<Integer, List<Match>> dosesByClient = new HashMap<>();
    private final Map<Integer, Integer> lastDayByCall = new HashMap<>();

    private EarlierCalls(Problem problem) {
        Set<Integer> watched = problem.visits().stream()
                .filter(visit -> visit.dose() != null || visit.spacing() != null)
                .map(Visit::client)
                .collect(Collectors.toSet());
        Map<Integer, List<Visit>> byClient = problem.visits().stream()
                .filter(visit -> watched.contains(visit.client()))
                .collect(Collectors.groupingBy(Visit::client));
        List<Match> matches = problem.surroundings().calls().stream()
                .map(call -> new Made(call.client(), call.start(), call.end()))
                .distinct()
                .flatMap(made ->
                        byClient.getOrDefault(made.client(), List.of()).stream().map(visit -> new Match(made, visit)))
                .filter(match -> match.offWindow() <= FURTHEST_MINUTES)
                .sorted(BEST_FIRST)
                .toList();
        Set<Made> known = new HashSet<>();
        Set<List<Object>> taken = new HashSet<>();
        for (Match match : matches) {
            if (!known.contains(match.made()) && taken.add(match.callAndDay())) {
                known.add(match.made());
                note(match);
            }
        }
    }

    /** The problem, with the doses and the spaced calls bound by its history. */
    static Problem bind(Problem problem) {
        EarlierCalls earlier = new EarlierCalls(problem);
        return problem.with(problem.visits().stream().map(earlier::bound).toList(), problem.caregivers());
    }

    private void note(Match match) {
        if (match.visit().dose() != null) {
            dosesByClient
                    .computeIfAbsent(match.made().client(), client -> new ArrayList<>())
                    .add(match);
        }
        Spacing spacing = match.visit().spacing();
        if (spacing != null) {
            lastDayByCall.merge(spacing.call(), match.made().day(), Math::max);
        }
    }

    private Visit bound(Visit visit) {
        Dose dose = visit.dose();
        Spacing spacing = visit.spacing();
        if (dose == null && spacing == null) {
            return visit;
        }
        VisitBuilder bound = visit.edit();
        if (dose != null) {
            int notBefore = dosesByClient.getOrDefault(visit.client(), List.of()).stream()
                    .mapToInt(match -> match.made().start() + TooClose.doseGap(match.visit(), visit))
                    .max()
                    .orElse(-Horizon.NEVER);
            bound.dose(new Dose(dose.gapBefore(), dose.gapAfter(), notBefore));
        }
        if (spacing != null) {
            int firstDay = lastDayByCall.getOrDefault(spacing.call(), -Horizon.NEVER) + spacing.minDaysApart();
            bound.spacing(new Spacing(spacing.call(), spacing.minDaysApart(), Math.max(0, firstDay)));
        }
        return bound.build();
    }
}
