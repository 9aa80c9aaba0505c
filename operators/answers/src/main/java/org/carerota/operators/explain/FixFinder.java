package org.carerota.operators.explain;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.TooClose;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.operators.rules.Rule.Requirement;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/** Looks among the likeliest caregivers for the crew and the start that ask the least. */
final class FixFinder {

    /** The crew of a double-up is put together from so many of those who come nearest alone. */
    private static final int CREW_CANDIDATES = 6;

    private static final Comparator<Fix> LEAST_TROUBLE = Comparator.comparingDouble(Fix::trouble);

    private final State state;
    private final Problem problem;
    private final Routes routes;
    private final Trial trial;
    private final int tries;

    /** It tries so many caregivers on duty for each visit. */
    FixFinder(State state, int tries) {
        this.state = state;
        this.tries = tries;
        problem = state.problem;
        routes = state.routes;
        trial = new Trial(state);
    }

    /** Those whom a rule bars from the visit are tried only if asked for. */
    Optional<Fix> nearest(int index, boolean withBarred) {
        Visit visit = problem.visit(index);
        Set<Integer> shortlist = new LinkedHashSet<>(visit.pinned());
        int group = state.visits.group[index];
        for (int member : group == Visit.NO_GROUP ? new int[0] : state.visits.groups[group]) {
            shortlist.add(routes.caregiver(state.visits.firstSeat[member]));
            shortlist.add(routes.caregiver(state.visits.firstSeat[member + 1] - 1));
        }
        shortlist.removeIf(caregiver -> caregiver == Plan.NOBODY || !state.seatPrices.allows(index, caregiver));
        int[] nearest = nearestFirst(index);
        List<Requirement> ofLead = Impossibility.requirementsOfOne(state, visit);
        IntPredicate canLead = caregiver -> !ofLead.isEmpty()
                && ofLead.stream().allMatch(needed -> needed.isMetBy().test(caregiver));
        addLikeliest(visit, nearest, canLead.and(caregiver -> state.seatPrices.allows(index, caregiver)), shortlist);
        addLikeliest(visit, nearest, caregiver -> state.seatPrices.allows(index, caregiver), shortlist);
        addLikeliest(
                visit,
                nearest,
                caregiver -> withBarred
                        && !state.seatPrices.allows(index, caregiver)
                        && trial.isConceivable(index, caregiver),
                shortlist);
        List<Fix> offers = shortlist.stream()
                .flatMap(caregiver -> startsFor(index, caregiver)
                        .mapToObj(start -> trial.of(index, List.of(caregiver), start))
                        .flatMap(Optional::stream)
                        .min(LEAST_TROUBLE)
                        .stream())
                .sorted(LEAST_TROUBLE)
                .toList();
        int nearestOffers = visit.staff() == 1 ? 1 : visit.staff() + CREW_CANDIDATES;
        List<Fix> best = Stream.concat(
                        offers.stream().limit(nearestOffers),
                        offers.stream()
                                .skip(nearestOffers)
                                .filter(offer -> canLead.test(offer.crew().get(0)))
                                .limit(CREW_CANDIDATES))
                .toList();
        return best.stream()
                .map(Fix::start)
                .distinct()
                .flatMap(start -> crewsAt(index, start, best, canLead))
                .min(LEAST_TROUBLE);
    }

    private int[] nearestFirst(int visit) {
        return IntStream.range(0, problem.caregivers().size())
                .mapToLong(caregiver -> (long) state.legs.fromHome(caregiver, visit) << 32 | caregiver)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    /** The first who are on duty, and of those passed on the way, the ones whose shifts miss by the least. */
    private void addLikeliest(Visit visit, int[] caregivers, IntPredicate isAsked, Set<Integer> shortlist) {
        int wanted = tries + visit.staff() - 1;
        LongStream.Builder offDuty = LongStream.builder();
        for (int rank = 0, found = 0; rank < caregivers.length && found < wanted; rank++) {
            if (isAsked.test(caregivers[rank])) {
                int miss = problem.caregiver(caregivers[rank]).shifts().stream()
                        .mapToInt(shift -> Trial.miss(shift, visit.starts(), visit.duration()))
                        .min()
                        .orElse(Horizon.NEVER);
                if (miss == 0) {
                    shortlist.add(caregivers[rank]);
                    found++;
                } else {
                    offDuty.add((long) miss << 32 | rank);
                }
            }
        }
        offDuty.build().sorted().limit(wanted / 2 + visit.staff()).forEach(key -> shortlist.add(caregivers[(int) key]));
    }

    /** The starts at which a visit would just touch something: its window, a link, a shift, or another of the day. */
    private IntStream startsFor(int index, int caregiver) {
        Visit visit = problem.visit(index);
        IntStream.Builder edges = IntStream.builder()
                .add(visit.starts().from())
                .add(visit.starts().to())
                .add(problem.surroundings().now());
        Optional.ofNullable(visit.dose()).ifPresent(dose -> edges.add(dose.notBefore()));
        int[] ties = state.visits.ties[index];
        for (int tie = 0; tie < ties.length; tie += 3) {
            if (routes.serves(ties[tie])) {
                edges.add(routes.start(ties[tie]) - ties[tie + 1]).add(routes.start(ties[tie]) - ties[tie + 2]);
            }
        }
        for (int route = caregiver * state.shifts.days; route < (caregiver + 1) * state.shifts.days; route++) {
            for (int seat = routes.first(route); seat != Routes.NONE; seat = routes.next(seat)) {
                int other = routes.visit(seat);
                edges.add(routes.end(other) + state.legs.between(caregiver, other, index));
                edges.add(routes.start(other) - state.legs.between(caregiver, index, other) - visit.duration());
            }
        }
        for (Shift shift : problem.caregiver(caregiver).shifts()) {
            int last = shift.to() - visit.duration();
            edges.add(shift.from()).add(last);
            if (problem.rules().shiftCoversCommute() || problem.rules().backByShiftEnd()) {
                edges.add(shift.from() + state.legs.fromHome(caregiver, index))
                        .add(last - state.legs.toHome(caregiver, index));
            }
        }
        Horizon horizon = problem.horizon();
        return edges.build()
                .filter(new Window(0, horizon.midnight(horizon.days() + 1))::contains)
                .filter(start -> visit.starts().distanceTo(start) <= horizon.ticks(TooClose.LEEWAY_MINUTES))
                .sorted()
                .distinct();
    }

    /** The crew of those who come nearest alone; and if none of them can lead, one with the nearest who can. */
    private Stream<Fix> crewsAt(int index, int start, List<Fix> candidates, IntPredicate canLead) {
        Visit visit = problem.visit(index);
        List<Integer> ranked = candidates.stream()
                .flatMap(known -> trial.of(index, known.crew(), start).stream())
                .sorted(Comparator.comparing((Fix offer) -> !visit.pinned().containsAll(offer.crew()))
                        .thenComparing(LEAST_TROUBLE))
                .map(offer -> offer.crew().get(0))
                .toList();
        if (ranked.size() < visit.staff()) {
            return Stream.empty();
        }
        int last = visit.staff() - 1;
        int lead = IntStream.range(0, ranked.size())
                .filter(rank -> canLead.test(ranked.get(rank)))
                .findFirst()
                .orElse(last);
        return IntStream.of(last, Math.max(last, lead))
                .distinct()
                .mapToObj(rank -> Stream.concat(ranked.stream().limit(last), Stream.of(ranked.get(rank)))
                        .sorted()
                        .toList())
                .flatMap(crew -> trial.of(index, crew, start).stream());
    }
}
