package org.carerota.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.Omissions.OffCall;
import org.carerota.io.table.DayNames;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;

/**
 * A call that a row of another week's rota may stand for.
 *
 * @param names the keys of all ids that it may go by there
 * @param usual the start that it states or prefers
 * @param visit its index in the problem, or {@link #PAUSED} or {@link #ENDED}
 */
record WeeklyCall(
        String id, Set<String> names, String client, int day, Window starts, int usual, int staff, int visit) {
    /** It is not planned in this week, and will be back. */
    static final int PAUSED = -1;

    static final int ENDED = -2;

    /** The visits, in their order, and then the calls that are off. */
    static List<WeeklyCall> allOf(Problem problem, VisitsTable visits) {
        List<WeeklyCall> calls = new ArrayList<>();
        for (VisitsTable.Entry entry : visits.entries()) {
            Visit visit = problem.visit(calls.size());
            Window stated = entry.stated();
            calls.add(new WeeklyCall(
                    visit.id(),
                    keys(Stream.concat(
                            Stream.of(visit.id(), DayNames.inAnyWeek(problem.horizon(), visit.id(), visit.day())),
                            entry.booking().rows().stream().map(row -> row.text("visit")))),
                    problem.clients().get(visit.client()),
                    visit.day(),
                    visit.starts(),
                    stated.nearestTo(visit.preferred().nearestTo((stated.from() + stated.to()) / 2)),
                    visit.staff(),
                    calls.size()));
        }
        for (OffCall off : visits.offCalls()) {
            calls.add(new WeeklyCall(
                    off.visit(),
                    keys(Stream.of(off.visit(), DayNames.inAnyWeek(problem.horizon(), off.visit(), off.day()))),
                    off.client(),
                    off.day(),
                    Window.at(off.start()),
                    off.start(),
                    VisitsTable.LARGEST_CREW,
                    off.returns() ? PAUSED : ENDED));
        }
        return calls;
    }

    boolean isPlanned() {
        return visit >= 0;
    }

    /** Its own day, or the next if it may start after midnight. */
    boolean canStartOn(int other, int clock) {
        return other == day || (other == day + 1 && starts.contains(other * Times.DAY + clock));
    }

    private static Set<String> keys(Stream<String> ids) {
        return ids.filter(id -> !id.isEmpty()).map(Text::key).collect(Collectors.toSet());
    }
}
