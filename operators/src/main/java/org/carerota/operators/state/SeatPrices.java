package org.carerota.operators.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.jspecify.annotations.Nullable;

/** Who may serve a visit, and what it costs that it is them. Visits that ask the same of a caregiver share a row. */
public final class SeatPrices {
    private static final byte UNKNOWN = 0;
    private static final byte BARRED = 1;
    private static final int FIRST_GRADE = 2;
    // A grade is the affinity level, plus these bits.
    private static final int UNQUALIFIED = 8;
    private static final int UNFAVOURED = 16;
    private static final int UNPROMISED = 32;
    private static final int OUTSIDE_AREA = 64;

    private final Problem problem;
    private final byte[][] rows;
    private final long[] priceOfGrade = new long[FIRST_GRADE + 2 * OUTSIDE_AREA];

    private record Demands(
            int client,
            int staff,
            Map<String, Integer> skills,
            String area,
            List<Integer> pinned,
            @Nullable List<Integer> only,
            List<Integer> favourites,
            @Nullable List<Integer> promised) {
        static Demands of(Visit visit) {
            Promise promise = visit.promise();
            return new Demands(
                    visit.client(),
                    visit.staff(),
                    visit.skills(),
                    visit.area(),
                    visit.pinned(),
                    visit.only(),
                    visit.favourites(),
                    promise == null ? null : promise.crew());
        }
    }

    SeatPrices(Problem problem) {
        this.problem = problem;
        Map<Demands, byte[]> shared = new HashMap<>();
        rows = problem.visits().stream()
                .map(visit -> shared.computeIfAbsent(
                        Demands.of(visit), key -> new byte[problem.caregivers().size()]))
                .toArray(byte[][]::new);
        Objective objective = problem.objective();
        priceOfGrade[BARRED] = State.BROKEN;
        for (int grade = 0; grade < 2 * OUTSIDE_AREA; grade++) {
            int level = grade % UNQUALIFIED;
            priceOfGrade[FIRST_GRADE + grade] = (Affinity.BEST - level) * objective.price(Term.AFFINITY_SHORTFALL)
                    + (level == Affinity.REFUSED ? objective.price(Term.INCOMPABILITIES) : 0)
                    + ((grade & UNQUALIFIED) != 0 ? objective.price(Term.QUALIFICATION) : 0)
                    + ((grade & UNFAVOURED) != 0 ? objective.price(Term.CAREGIVER_PREFERENCES) : 0)
                    + ((grade & OUTSIDE_AREA) != 0 ? objective.price(Term.OUTSIDE_AREA) : 0)
                    + ((grade & UNPROMISED) != 0 ? objective.price(Term.CHANGED_CAREGIVERS) : 0);
        }
    }

    /** {@link State#BROKEN} if the caregiver may not serve the visit. */
    public long of(int visit, int caregiver) {
        byte[] row = rows[visit];
        if (row[caregiver] == UNKNOWN) {
            row[caregiver] = grade(problem.visit(visit), caregiver);
        }
        return priceOfGrade[Byte.toUnsignedInt(row[caregiver])];
    }

    public boolean allows(int visit, int caregiver) {
        return of(visit, caregiver) != State.BROKEN;
    }

    private byte grade(Visit visit, int caregiver) {
        if (!problem.allows(visit, caregiver)) {
            return BARRED;
        }
        Promise promise = visit.promise();
        return (byte) (FIRST_GRADE
                + problem.affinity().level(visit.client(), caregiver)
                + (problem.caregiver(caregiver).isQualifiedFor(visit) ? 0 : UNQUALIFIED)
                + (visit.favourites().isEmpty() || visit.favourites().contains(caregiver) ? 0 : UNFAVOURED)
                + (problem.caregiver(caregiver).covers(visit.area()) ? 0 : OUTSIDE_AREA)
                + (promise == null || promise.crew().contains(caregiver) ? 0 : UNPROMISED));
    }
}
