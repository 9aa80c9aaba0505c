package org.carerota.job.board;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.carerota.io.Input;
import org.carerota.io.Input.OldRow;
import org.carerota.io.Outcome;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Problem;
import org.carerota.operators.cover.Situation;
import org.carerota.operators.cover.Taker;
import org.carerota.operators.cover.Takers;
import org.carerota.operators.explain.Reasons;
import org.jspecify.annotations.Nullable;

/** A draft, read and priced. What takes longer is worked out when it is first asked for. */
final class DraftView {
    private static final Outcome.Run NO_SEARCH = new Outcome.Run(0, 0, 0, 0, 0, 0, 0, false, List.of(), List.of());
    private static final String LOCKED = "locked";

    private final RotaDraft draft;
    private final Input input;
    private final RotaNames names;
    private final Situation situation;
    private final RotaDraft first;
    private final List<OldRow> firstRows;
    private @Nullable Takers takers;
    private @Nullable Outcome outcome;

    /**
     * @param first the draft with which the board began
     * @param firstRows its rows as they were written, with the planner's own columns
     */
    DraftView(DraftReader reader, RotaDraft draft, RotaDraft first, List<OldRow> firstRows) {
        this.draft = draft;
        input = reader.input(draft);
        names = new RotaNames(input.problem());
        Rota rota = names.rota(draft.rows());
        situation =
                new Situation(input.problem(), reader.remaining(draft, rota), rota, names.visitsAmong(draft.locked()));
        this.first = first;
        this.firstRows = firstRows;
    }

    RotaDraft draft() {
        return draft;
    }

    Input input() {
        return input;
    }

    RotaNames names() {
        return names;
    }

    Situation situation() {
        return situation;
    }

    synchronized List<Taker> takersOf(int visit, int relieved) {
        if (takers == null) {
            takers = new Takers(situation);
        }
        return takers.of(visit, relieved);
    }

    /** The draft as a result, whose changes are those since the board began. */
    synchronized Outcome outcome() {
        if (outcome == null) {
            outcome = outcomeBeside(names.rota(first.rows()));
        }
        return outcome;
    }

    /** Why a rota leaves each of some visits out, and whom to ring. No search has run that could be blamed. */
    Map<Integer, String> reasons(Rota rota, IntPredicate isAsked) {
        Problem replan = situation.replan();
        Map<Integer, String> reasons = new HashMap<>(Reasons.of(replan, rota.toPlan(replan), isAsked));
        reasons.replaceAll((visit, reason) -> reason.replace(" The search ran out of time.", ""));
        return reasons;
    }

    private Outcome outcomeBeside(Rota old) {
        Problem problem = input.problem();
        return new Outcome(
                input.changing(old, withLocks(firstRows)),
                situation.rota().toPlan(problem),
                situation.verdict(),
                Optional.of(Audit.of(problem, old)),
                reasons(situation.rota(), visit -> true),
                OptionalDouble.empty(),
                NO_SEARCH);
    }

    /** A result takes its column locked from the old rows. A row without a caregiver hands its cell to any crew. */
    private List<OldRow> withLocks(List<OldRow> rows) {
        List<OldRow> marked = new ArrayList<>();
        Set<String> unmarked = new TreeSet<>(draft.locked());
        for (OldRow row : rows) {
            Map<String, String> own = new LinkedHashMap<>(row.own());
            own.replace(LOCKED, "");
            if (draft.locked().contains(row.visit())) {
                own.put(LOCKED, "yes");
                unmarked.remove(row.visit());
            }
            marked.add(new OldRow(row.visit(), row.client(), row.caregiver(), row.day(), row.start(), own, false));
        }
        unmarked.forEach(visit -> marked.add(new OldRow(visit, "", "", "", "", Map.of(LOCKED, "yes"), false)));
        return marked;
    }
}
