package org.carerota.operators.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.jspecify.annotations.Nullable;

/** Looks among the likeliest caregivers for the crew and the start that ask the least. */
final class FixFinder {
    /** How far outside its window a start is still proposed. */
    private static final int LEEWAY_MINUTES = 60;
    /** The crew of a double-up is put together from so many of those who come nearest alone. */
    private static final int CREW_CANDIDATES = 6;

    /** One caregiver at one start. Its needs are the caregiver's own; its trouble counts the visit's ties too. */
    private record Offer(int caregiver, int start, List<Need> needs, double trouble) {}

    private static final Comparator<Offer> LEAST_TROUBLE = Comparator.comparingDouble(Offer::trouble);

    private final Problem problem;
    private final Duties duties;
    private final Ties ties;
    private final List<Diary> diaries;
    private final int tries;

    /** @param tries how many caregivers on duty are tried for each visit */
    FixFinder(Problem problem, Plan plan, Duties duties, int tries) {
        Map<Integer, List<Stop>> stops =
                Rota.of(problem, plan).stops().stream().collect(Collectors.groupingBy(Stop::caregiver));
        this.problem = problem;
        this.duties = duties;
        this.tries = tries;
        ties = new Ties(problem, plan);
        diaries = IntStream.range(0, problem.caregivers().size())
                .mapToObj(index -> new Diary(problem, index, duties.of(index), stops.getOrDefault(index, List.of())))
                .toList();
    }

    Optional<Fix> nearest(int index, int[] allowed, int[] barred) {
        Visit visit = problem.visit(index);
        Set<Integer> shortlist = new LinkedHashSet<>(visit.pinned());
        shortlist.addAll(ties.groupCrew(visit));
        shortlist.removeIf(caregiver -> !problem.allows(visit, caregiver));
        addLikeliest(visit, allowed, shortlist);
        addLikeliest(visit, barred, shortlist);
        int[] edges = ties.edges(index).toArray();
        List<Offer> offers = shortlist.stream()
                .filter(caregiver -> !ties.excludes(index, caregiver))
                .flatMap(caregiver -> bestOffer(index, caregiver, edges).stream())
                .sorted(LEAST_TROUBLE)
                .limit(visit.staff() == 1 ? 1 : visit.staff() + CREW_CANDIDATES)
                .toList();
        return offers.stream()
                .map(Offer::start)
                .distinct()
                .flatMap(start -> crewAt(index, start, offers).stream())
                .min(Comparator.comparingDouble(fix -> Need.trouble(fix.needs(), problem.horizon())));
    }

    /** The first who are on duty, and of those passed on the way, the ones whose shifts miss by the least. */
    private void addLikeliest(Visit visit, int[] caregivers, Set<Integer> shortlist) {
        int wanted = Math.min(caregivers.length, tries + visit.staff() - 1);
        long[] offDuty = new long[caregivers.length];
        int passed = 0;
        for (int rank = 0; rank < caregivers.length && rank - passed < wanted; rank++) {
            int miss = duties.miss(caregivers[rank], visit.starts(), visit.duration());
            if (miss == 0) {
                shortlist.add(caregivers[rank]);
            } else {
                offDuty[passed++] = ((long) miss << 32) | rank;
            }
        }
        Arrays.sort(offDuty, 0, passed);
        for (int i = 0; i < Math.min(passed, wanted / 2 + visit.staff()); i++) {
            shortlist.add(caregivers[(int) offDuty[i]]);
        }
    }

    private Optional<Offer> bestOffer(int index, int caregiver, int[] edges) {
        Visit visit = problem.visit(index);
        Horizon horizon = problem.horizon();
        Window possible = new Window(0, horizon.midnight(horizon.days() + 1));
        Set<Integer> starts = new TreeSet<>();
        IntConsumer consider = start -> {
            if (possible.contains(start) && visit.starts().distanceTo(start) <= horizon.ticks(LEEWAY_MINUTES)) {
                starts.add(start);
            }
        };
        Arrays.stream(edges).forEach(consider);
        diaries.get(caregiver).addEdges(visit, consider);
        Offer best = null;
        for (int start : starts) {
            Offer offer = offer(index, caregiver, start);
            if (offer != null && (best == null || offer.trouble() < best.trouble())) {
                best = offer;
            }
        }
        return Optional.ofNullable(best);
    }

    private @Nullable Offer offer(int index, int caregiver, int start) {
        Visit visit = problem.visit(index);
        List<Need> own = new ArrayList<>();
        if (Bar.SKILL.stops(problem, visit, caregiver)) {
            own.add(Need.of(Need.Kind.SKILL, caregiver, 0));
        }
        if (Bar.AREA.stops(problem, visit, caregiver)) {
            own.add(Need.of(Need.Kind.AREA, caregiver, 0));
        }
        if (!diaries.get(caregiver).addNeeds(index, start, own)) {
            return null;
        }
        double trouble = Need.trouble(withTies(index, List.of(caregiver), start, own), problem.horizon());
        return new Offer(caregiver, start, own, trouble);
    }

    private Optional<Fix> crewAt(int index, int start, List<Offer> candidates) {
        Visit visit = problem.visit(index);
        List<Offer> crew = candidates.stream()
                .map(known -> known.start() == start ? known : offer(index, known.caregiver(), start))
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing((Offer offer) -> !visit.pinned().contains(offer.caregiver()))
                        .thenComparing(LEAST_TROUBLE))
                .limit(visit.staff())
                .toList();
        List<Integer> caregivers = crew.stream().map(Offer::caregiver).sorted().toList();
        List<Need> needs =
                crew.stream().flatMap(offer -> offer.needs().stream()).toList();
        return crew.size() < visit.staff()
                ? Optional.empty()
                : Optional.of(new Fix(index, caregivers, start, withTies(index, caregivers, start, needs)));
    }

    private List<Need> withTies(int index, List<Integer> crew, int start, List<Need> own) {
        List<Need> needs = new ArrayList<>(own);
        ties.addNeedsOfStart(index, start, needs);
        ties.addNeedsOfCrew(problem.visit(index), crew, needs);
        return needs;
    }
}
