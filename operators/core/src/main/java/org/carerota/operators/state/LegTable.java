package org.carerota.operators.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.carerota.model.plan.Itinerary;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.Traffic;
import org.carerota.model.travel.Travel;
import org.jspecify.annotations.Nullable;

/**
 * Travel times, asked of the problem once and then kept. Threads share it without a lock: two that race
 * write the same number.
 */
@API(status = INTERNAL)
public final class LegTable {
    /** A mode's table takes 32 MB at this size. */
    private static final int MOST_SPOTS_IN_TABLE = 4000;

    private static final int MOST_COMMUTES_IN_TABLE = 8_000_000;

    public final Spots spots;
    /** Of the modes that any caregiver has. */
    public final Mode quickest;

    final Mode[] modeOf;
    final int[] turnToDrive;
    final boolean hasLifts;

    private final boolean[] takesLifts;
    /** By mode and visit: the factor of its {@link Traffic}. Null where all roads are free. */
    private final int @Nullable [][] traffic;

    private final Travel travel;
    private final int[] spotOf;
    private final int[] homeOf;
    private final int[] finishOf;

    // Tables are narrow, to stay in cache. They hold a time plus one, or 0 if it was not asked yet or is too long.
    private final char[][] byMode;
    private final char[] commutes;

    LegTable(Problem problem) {
        travel = problem.travel();
        modeOf = problem.caregivers().stream().map(Caregiver::mode).toArray(Mode[]::new);
        homeOf = problem.caregivers().stream().mapToInt(Caregiver::home).toArray();
        finishOf = problem.caregivers().stream().mapToInt(Caregiver::finish).toArray();
        quickest = Arrays.stream(modeOf).min(Comparator.naturalOrder()).orElse(Mode.CAR);
        hasLifts = Itinerary.hasLifts(problem);
        turnToDrive = IntStream.range(0, modeOf.length)
                .map(caregiver -> Itinerary.turnToDrive(problem, caregiver))
                .toArray();
        takesLifts = new boolean[modeOf.length];
        IntStream.range(0, modeOf.length)
                .forEach(caregiver ->
                        takesLifts[caregiver] = problem.caregiver(caregiver).takesLifts());
        traffic = Itinerary.hasTraffic(problem)
                ? Arrays.stream(Mode.values())
                        .map(mode -> problem.visits().stream()
                                .mapToInt(visit -> visit.traffic().factor(mode))
                                .toArray())
                        .toArray(int[][]::new)
                : null;
        spots = new Spots(problem, quickest);
        spotOf = spots.ofVisit;
        int cells = spots.count <= MOST_SPOTS_IN_TABLE ? spots.count * spots.count : 0;
        byMode = Arrays.stream(Mode.values())
                .map(mode -> new char[Arrays.asList(modeOf).contains(mode) ? cells : 0])
                .toArray(char[][]::new);
        long pairs = (long) modeOf.length * spots.count;
        commutes = new char[pairs <= MOST_COMMUTES_IN_TABLE ? 2 * (int) pairs : 0];
    }

    boolean takesLifts(int caregiver) {
        return hasLifts && takesLifts[caregiver];
    }

    int between(Mode mode, int fromVisit, int toVisit) {
        return inTraffic(betweenSpots(mode, spotOf[fromVisit], spotOf[toVisit]), mode, toVisit);
    }

    /** On empty roads. */
    public int betweenSpots(Mode mode, int from, int to) {
        char[] table = byMode[mode.ordinal()];
        int cell = table.length == 0 ? 0 : from * spots.count + to;
        return cell < table.length && table[cell] != 0
                ? table[cell] - 1
                : keep(table, cell, ask(travel, mode, spots.place[from], spots.place[to]));
    }

    int commute(int caregiver, int visit, boolean homeward) {
        int cell = commutes.length == 0 ? 0 : 2 * (caregiver * spots.count + spotOf[visit]) + (homeward ? 1 : 0);
        int ticks = cell < commutes.length && commutes[cell] != 0
                ? commutes[cell] - 1
                : keep(commutes, cell, askCommute(caregiver, visit, homeward));
        return inTraffic(ticks, modeOf[caregiver], visit);
    }

    /** On empty roads, and not kept: it is for a sweep over all caregivers, which would only fill the cache. */
    public int fromHomeOnce(int caregiver, int visit) {
        return askCommute(caregiver, visit, false);
    }

    static int ask(Travel travel, Mode mode, int from, int to) {
        return from == Place.NOWHERE || to == Place.NOWHERE ? 0 : travel.ticks(mode, from, to);
    }

    private int inTraffic(int ticks, Mode mode, int visit) {
        return traffic == null ? ticks : Traffic.slow(ticks, traffic[mode.ordinal()][visit]);
    }

    private int askCommute(int caregiver, int visit, boolean homeward) {
        int place = spots.place[spotOf[visit]];
        return homeward
                ? ask(travel, modeOf[caregiver], place, finishOf[caregiver])
                : ask(travel, modeOf[caregiver], homeOf[caregiver], place);
    }

    private static int keep(char[] table, int cell, int ticks) {
        if (cell < table.length && ticks < Character.MAX_VALUE) {
            table[cell] = (char) (ticks + 1);
        }
        return ticks;
    }
}
