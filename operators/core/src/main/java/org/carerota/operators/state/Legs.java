package org.carerota.operators.state;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;

/** Travel times, asked of the problem once and then kept, where the places are few enough for a table to pay. */
public final class Legs {
    private static final int MOST_PLACES_IN_TABLE = 1500;
    private static final int MOST_COMMUTES_IN_TABLE = 4_000_000;

    private final Problem problem;
    /** By visit, numbered among the places that visits use. */
    private final int[] spot;

    private final int[] place;
    private final int spots;
    private final Mode[] modes;
    // Tables are narrow, to stay in cache. They hold a time plus one, or 0 if it was not asked yet or is too long.
    private final char[][] tableOfCaregiver;
    private final char[] commutes;

    Legs(Problem problem) {
        this.problem = problem;
        place = problem.visits().stream().mapToInt(Visit::place).toArray();
        int[] placeOfSpot = Arrays.stream(place).sorted().distinct().toArray();
        spots = placeOfSpot.length;
        spot = Arrays.stream(place)
                .map(own -> Arrays.binarySearch(placeOfSpot, own))
                .toArray();
        modes = problem.caregivers().stream().map(Caregiver::mode).toArray(Mode[]::new);
        Map<Mode, char[]> tables = new EnumMap<>(Mode.class);
        int cells = spots <= MOST_PLACES_IN_TABLE ? spots * spots : 0;
        tableOfCaregiver = Arrays.stream(modes)
                .map(mode -> tables.computeIfAbsent(mode, key -> new char[cells]))
                .toArray(char[][]::new);
        long pairs = (long) modes.length * spots;
        commutes = new char[pairs <= MOST_COMMUTES_IN_TABLE ? 2 * (int) pairs : 0];
    }

    public int between(int caregiver, int fromVisit, int toVisit) {
        char[] table = tableOfCaregiver[caregiver];
        int cell = table.length == 0 ? 0 : spot[fromVisit] * spots + spot[toVisit];
        return cell < table.length && table[cell] != 0
                ? table[cell] - 1
                : keep(table, cell, ask(caregiver, place[fromVisit], place[toVisit]));
    }

    public int fromHome(int caregiver, int visit) {
        return commute(caregiver, visit, 0);
    }

    public int toHome(int caregiver, int visit) {
        return commute(caregiver, visit, 1);
    }

    /** Like {@link #between}, with {@link Routes#NONE} for home. A day without visits has no journey. */
    public int orHome(int caregiver, int fromVisit, int toVisit) {
        if (fromVisit == Routes.NONE) {
            return toVisit == Routes.NONE ? 0 : fromHome(caregiver, toVisit);
        }
        return toVisit == Routes.NONE ? toHome(caregiver, fromVisit) : between(caregiver, fromVisit, toVisit);
    }

    private int commute(int caregiver, int visit, int homeward) {
        int cell = commutes.length == 0 ? 0 : 2 * (spot[visit] * modes.length + caregiver) + homeward;
        return cell < commutes.length && commutes[cell] != 0
                ? commutes[cell] - 1
                : keep(commutes, cell, askCommute(caregiver, visit, homeward));
    }

    private static int keep(char[] table, int cell, int ticks) {
        if (cell < table.length && ticks < Character.MAX_VALUE) {
            table[cell] = (char) (ticks + 1);
        }
        return ticks;
    }

    private int askCommute(int caregiver, int visit, int homeward) {
        Caregiver carer = problem.caregiver(caregiver);
        return homeward == 1
                ? ask(caregiver, place[visit], carer.finish())
                : ask(caregiver, carer.home(), place[visit]);
    }

    private int ask(int caregiver, int from, int to) {
        return from == Place.NOWHERE || to == Place.NOWHERE
                ? 0
                : problem.travel().ticks(modes[caregiver], from, to);
    }
}
