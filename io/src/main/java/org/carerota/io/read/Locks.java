package org.carerota.io.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.read.OldRota.Seat;
import org.carerota.io.table.Row;
import org.carerota.io.table.Text;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Fault;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;

/** Holds each locked row to its caregiver and its start. A lock gives way, with a warning, only to a hard rule. */
final class Locks {
    private final Problem problem;
    private final Map<Integer, List<Seat>> locked;
    private final Set<Row> givenUp = new HashSet<>();

    /** @param remains the old rota, as far as the problem has its visits and caregivers */
    Locks(Problem problem, List<Seat> seats, Rota remains) {
        this.problem = problem;
        this.locked = seats.stream()
                .filter(seat -> RotaMarks.isLocked(seat.row())
                        && !problem.visit(seat.visit()).required())
                .collect(Collectors.groupingBy(Seat::visit, TreeMap::new, Collectors.toCollection(ArrayList::new)));
        if (!locked.isEmpty()) {
            giveUp(this::impossible);
            List<Fault> inWholeRota = faults(remains.stops());
            List<Fault> amongLocked =
                    faults(remains.stops().stream().filter(this::isHeld).toList());
            giveUp(seat -> faultOf(seat, inWholeRota).flatMap(any -> faultOf(seat, amongLocked)));
        }
    }

    Set<Row> givenUp() {
        return givenUp;
    }

    Problem held() {
        return held(problem);
    }

    /** The same locks on a problem that has the same visits. */
    Problem held(Problem like) {
        List<Visit> visits = new ArrayList<>(like.visits());
        locked.forEach((index, seats) -> {
            Visit visit = like.visit(index);
            int start = seats.stream().mapToInt(Seat::start).max().orElseThrow();
            visits.set(
                    index,
                    visit.edit()
                            .pinned(crew(index))
                            .starts(start == Rota.UNTIMED ? visit.starts() : Window.at(start))
                            .required(true)
                            .build());
        });
        return like.with(visits, like.caregivers());
    }

    private List<Integer> crew(int visit) {
        return Stream.concat(
                        problem.visit(visit).pinned().stream(),
                        locked.getOrDefault(visit, List.of()).stream().flatMap(seat -> seat.caregiver().stream()))
                .distinct()
                .sorted()
                .toList();
    }

    private void giveUp(Function<Seat, Optional<String>> objection) {
        List<Seat> refused = new ArrayList<>();
        for (Seat seat : locked.values().stream().flatMap(List::stream).toList()) {
            objection.apply(seat).ifPresent(why -> {
                refused.add(seat);
                givenUp.add(seat.row());
                seat.row()
                        .warn(
                                RotaMarks.LOCKED,
                                "the row cannot be kept, and is planned as if it were not locked: " + why + ".");
            });
        }
        locked.values().forEach(seats -> seats.removeAll(refused));
        locked.values().removeIf(List::isEmpty);
    }

    /** What the audit of a rota's timed rows would not show. */
    private Optional<String> impossible(Seat seat) {
        Visit visit = problem.visit(seat.visit());
        if (seat.caregiver().isEmpty()) {
            return Optional.of(Text.quote(seat.name()) + " is not in the caregivers");
        }
        if (crew(seat.visit()).size() > visit.staff()) {
            return Optional.of(
                    "the visit needs a crew of %d, and more are locked or pinned to it".formatted(visit.staff()));
        }
        if (locked.getOrDefault(seat.visit(), List.of()).stream()
                .anyMatch(other -> seat.start() != Rota.UNTIMED
                        && other.start() != Rota.UNTIMED
                        && other.start() != seat.start())) {
            return Optional.of("the visit's rows are locked to different starts");
        }
        int caregiver = seat.caregiver().get();
        boolean can = problem.allows(visit, caregiver)
                && problem.caregiver(caregiver).shifts().stream().anyMatch(shift -> shift.canHold(visit));
        return can || seat.start() != Rota.UNTIMED
                ? Optional.empty()
                : Optional.of(Text.quote(seat.name()) + " is off then, or may not make this visit");
    }

    private boolean isHeld(Stop stop) {
        return problem.visit(stop.visit()).required()
                || locked.getOrDefault(stop.visit(), List.of()).stream()
                        .anyMatch(seat -> seat.caregiver().equals(Optional.of(stop.caregiver())));
    }

    /** The search fills the rest of a crew, so each visit is audited with the crew that it has. */
    private List<Fault> faults(List<Stop> stops) {
        List<Stop> timed =
                stops.stream().filter(stop -> stop.start() != Rota.UNTIMED).toList();
        List<Visit> visits = new ArrayList<>(problem.visits());
        timed.stream()
                .collect(Collectors.groupingBy(Stop::visit, Collectors.mapping(Stop::caregiver, Collectors.toSet())))
                .forEach((index, crew) -> visits.set(
                        index,
                        problem.visit(index)
                                .edit()
                                .staff(crew.size())
                                .pinned(List.of())
                                .build()));
        Problem asStaffed = problem.with(visits, problem.caregivers());
        return Audit.of(asStaffed, new Rota(timed).toPlan(asStaffed)).faults();
    }

    /** The audit tells that of only one of the crew. */
    private boolean isOnLink(Fault fault, int visit) {
        Link link = problem.visit(visit).link();
        return link != null && fault.visits().equals(List.of(link.after(), visit));
    }

    private Optional<String> faultOf(Seat seat, List<Fault> faults) {
        return faults.stream()
                .filter(fault -> {
                    boolean theirs = seat.caregiver().equals(Optional.of(fault.caregiver()));
                    return fault.visits().isEmpty()
                            ? theirs
                            : fault.visits().contains(seat.visit())
                                    && (theirs || fault.caregiver() == Fault.NONE || isOnLink(fault, seat.visit()));
                })
                .findFirst()
                .map(fault -> fault.describe(problem));
    }
}
