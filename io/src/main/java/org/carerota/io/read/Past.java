package org.carerota.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.read.OldRota.Seat;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Text;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.CrewNeeds;
import org.carerota.model.problem.Grace;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Leave;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;

/**
 * Fixes the visits that began before now as they were made, and keeps all others from being planned that early. {@link
 * PastExceptions} then makes room for what today's input would not allow.
 */
final class Past {
    private final Problem problem;
    private final int now;
    private final int grace;
    private final Findings findings;
    private final Map<Integer, List<Seat>> made;
    private final List<Caregiver> caregivers;

    /** @param grace how long after its window a visit may still start */
    Past(Problem problem, List<Seat> kept, int now, int grace, Findings findings) {
        this.problem = problem;
        this.now = now;
        this.grace = grace;
        this.findings = findings;
        this.made = kept.stream()
                .filter(this::hasBegun)
                .collect(Collectors.groupingBy(Seat::visit, TreeMap::new, Collectors.toList()));
        made.values().removeIf(rows -> rows.stream().anyMatch(this::wasOnLeave));
        this.caregivers = new ArrayList<>(problem.caregivers());
    }

    Problem settle() {
        recallThoseGone();
        Ids ids = new Ids("", caregivers.stream().map(Caregiver::id).toList());
        List<Visit> visits = new ArrayList<>();
        for (int index = 0; index < problem.visits().size(); index++) {
            List<Seat> rows = made.get(index);
            Visit visit = withoutPastCompanion(index);
            visits.add(rows == null ? toCome(Grace.grant(visit, grace)) : asMade(visit, rows, ids));
        }
        Problem fixed =
                problem.with(visits, caregivers).with(problem.surroundings().withNow(now));
        return new PastExceptions(fixed, made.keySet(), findings).granted();
    }

    /** A visit that the input has put off until after now has not been made, whatever the old rota planned. */
    private boolean hasBegun(Seat row) {
        Window starts = problem.visit(row.visit()).starts();
        return starts.from() < now && (row.start() == Rota.UNTIMED ? starts.to() : row.start()) < now;
    }

    /** Whoever was on leave when a visit was to begin has not made it, and the rest of its crew could not. */
    private boolean wasOnLeave(Seat row) {
        Visit visit = problem.visit(row.visit());
        int start = row.start() == Rota.UNTIMED ? visit.starts().from() : row.start();
        boolean was = row.caregiver()
                .filter(caregiver -> problem.caregiver(caregiver).contract().leave().stream()
                        .anyMatch(leave -> leave.overlaps(start, start + 1) && !isForGood(leave)))
                .isPresent();
        if (was) {
            findings.warn(
                    "--now, leave",
                    () -> ("%s was on leave when %s was to begin, so it is taken as not made."
                                    + " If it was made, give the leave a later time in its column from.")
                            .formatted(Text.quote(row.name()), Text.quote(visit.id())));
        }
        return was;
    }

    /** Someone who is now inactive has such a leave, and may have worked until today. */
    private static boolean isForGood(Leave leave) {
        return leave.from() == -Horizon.NEVER && leave.to() == Horizon.NEVER;
    }

    /** A caregiver who has left the input comes back without shifts, to keep the visits that they made. */
    private void recallThoseGone() {
        Stream<String> names = made.values().stream()
                .flatMap(List::stream)
                .filter(row -> row.caregiver().isEmpty())
                .map(Seat::name);
        for (String name : Ids.sorted("", names).names()) {
            caregivers.add(Caregiver.named(name).build());
            findings.warn(
                    "--now",
                    () -> Text.quote(name)
                            + " is gone from the caregivers, and stays in the rota for the visits made before --now.");
        }
    }

    /** Once one of a pair has been made, it is too late for neither. */
    private Visit withoutPastCompanion(int index) {
        Visit visit = problem.visit(index);
        Link link = visit.link();
        return link != null && link.together() && (made.containsKey(index) || made.containsKey(link.after()))
                ? visit.edit()
                        .link(new Link(link.after(), link.minGap(), link.maxGap(), link.apart(), false))
                        .build()
                : visit;
    }

    private Visit toCome(Visit visit) {
        if (visit.starts().to() >= now) {
            return visit.edit()
                    .starts(new Window(
                            Math.max(now, visit.starts().from()), visit.starts().to()))
                    .build();
        }
        if (visit.choice() == null) {
            findings.warn(
                    "--now, missed visits",
                    () -> "The visit " + Text.quote(visit.id())
                            + " had to start before --now, and the old rota did not serve it by then. It stays unassigned.");
        }
        return visit.edit().pinned(List.of()).only(List.of()).build();
    }

    private Visit asMade(Visit visit, List<Seat> rows, Ids ids) {
        List<Integer> crew = rows.stream()
                .map(row -> ids.find(row.name()).orElseThrow())
                .distinct()
                .sorted()
                .toList();
        int start = rows.stream().mapToInt(Seat::start).max().orElseThrow();
        Link link = visit.link();
        return visit.edit()
                .starts(start == Rota.UNTIMED ? visit.starts() : Window.at(start))
                .staff(crew.size())
                .pinned(crew)
                .required(true)
                .skills(Map.of())
                .area("")
                .crewNeeds(CrewNeeds.NONE)
                // The rest of its group must be free to go to someone else.
                .group(Visit.NO_GROUP)
                .link(link != null && made.containsKey(link.after()) ? null : link)
                .build();
    }
}
