package org.carerota.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Text;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;

/**
 * Settles what began before now. It has happened, so it stays as it was, also where today's input would not allow it;
 * and nothing else can be planned that early.
 */
final class Past {
    private final Problem problem;
    private final int now;
    private final Findings findings;
    private final Map<Integer, List<Replan.Kept>> made;
    private final List<Caregiver> caregivers;

    Past(Problem problem, List<Replan.Kept> kept, int now, Findings findings) {
        this.problem = problem;
        this.now = now;
        this.findings = findings;
        this.made = kept.stream()
                .filter(this::hasBegun)
                .collect(Collectors.groupingBy(Replan.Kept::visit, TreeMap::new, Collectors.toList()));
        this.caregivers = new ArrayList<>(problem.caregivers());
    }

    Problem settle() {
        recallThoseGone();
        Ids ids = new Ids("", caregivers.stream().map(Caregiver::id).toList());
        List<Visit> visits = new ArrayList<>();
        for (int index = 0; index < problem.visits().size(); index++) {
            List<Replan.Kept> rows = made.get(index);
            visits.add(rows == null ? toCome(problem.visit(index)) : asMade(problem.visit(index), rows, ids));
        }
        Affinity affinity = refuseOnlyWhatIsToCome(visits);
        return new Problem(
                problem.horizon(),
                visits,
                caregivers,
                problem.clients(),
                problem.places(),
                problem.travel(),
                affinity,
                problem.rules(),
                problem.objective(),
                problem.surroundings());
    }

    /** A visit that the input has put off until after now has not been made, whatever the old rota planned. */
    private boolean hasBegun(Replan.Kept row) {
        Window starts = problem.visit(row.visit()).starts();
        return starts.from() < now && (row.start() == Rota.UNTIMED ? starts.to() : row.start()) < now;
    }

    /** A caregiver who has left the input comes back without shifts, to keep the visits that they made. */
    private void recallThoseGone() {
        Stream<String> names = made.values().stream()
                .flatMap(List::stream)
                .filter(row -> row.caregiver().isEmpty())
                .map(Replan.Kept::name);
        for (String name : Ids.sorted("", names).names()) {
            caregivers.add(Caregiver.named(name).build());
            findings.warn(
                    "--now",
                    () -> Text.quote(name)
                            + " is gone from the caregivers, and stays in the rota for the visits made before --now.");
        }
    }

    private Visit toCome(Visit visit) {
        if (visit.starts().to() >= now) {
            return visit.edit()
                    .starts(new Window(
                            Math.max(now, visit.starts().from()), visit.starts().to()))
                    .build();
        }
        findings.warn(
                "--now, missed visits",
                () -> "The visit " + Text.quote(visit.id())
                        + " had to start before --now, and the old rota did not serve it by then. It stays unassigned.");
        return visit.edit().pinned(List.of()).only(List.of()).build();
    }

    private Visit asMade(Visit visit, List<Replan.Kept> rows, Ids ids) {
        List<Integer> crew = rows.stream()
                .map(row -> ids.find(row.name()).orElseThrow())
                .distinct()
                .sorted()
                .toList();
        int start = rows.stream().mapToInt(Replan.Kept::start).max().orElseThrow();
        Link link = visit.link();
        Visit fixed = visit.edit()
                .starts(start == Rota.UNTIMED ? visit.starts() : Window.at(start))
                .staff(crew.size())
                .pinned(crew)
                .required(true)
                .skills(Map.of())
                .area("")
                // The rest of its group must be free to go to someone else.
                .group(Visit.NO_GROUP)
                .link(link != null && made.containsKey(link.after()) ? null : link)
                .build();
        crew.forEach(caregiver -> makeRoom(caregiver, fixed));
        return fixed;
    }

    /** Adds a shift for a visit that was made in one which has since been cut or removed. */
    private void makeRoom(int index, Visit visit) {
        Caregiver caregiver = caregivers.get(index);
        if (caregiver.shifts().stream().noneMatch(shift -> shift.canHold(visit))) {
            List<Shift> shifts = new ArrayList<>(caregiver.shifts());
            shifts.add(
                    new Shift(visit.day(), visit.starts().from(), visit.starts().to() + visit.duration()));
            caregivers.set(index, caregiver.edit().shifts(shifts).build());
        }
    }

    /** Where a client refuses a caregiver who has already been, the refusal moves onto the visits still to come. */
    private Affinity refuseOnlyWhatIsToCome(List<Visit> visits) {
        Map<Long, Integer> levels = new HashMap<>(problem.affinity().levels());
        Set<Integer> refusing = new HashSet<>();
        for (int index : made.keySet()) {
            Visit visit = visits.get(index);
            for (int caregiver : visit.pinned()) {
                if (problem.objective().isHard(Term.INCOMPABILITIES)
                        && levels.replace(
                                Affinity.pair(visit.client(), caregiver), Affinity.REFUSED, Affinity.REFUSED + 1)) {
                    refusing.add(visit.client());
                }
            }
        }
        visits.replaceAll(visit -> visit.required() || visit.only() != null || !refusing.contains(visit.client())
                ? visit
                : visit.edit()
                        .only(IntStream.range(0, problem.caregivers().size())
                                .filter(caregiver ->
                                        problem.affinity().level(visit.client(), caregiver) != Affinity.REFUSED)
                                .boxed()
                                .toList())
                        .build());
        return new Affinity(levels);
    }
}
