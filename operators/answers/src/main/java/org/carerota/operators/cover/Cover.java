package org.carerota.operators.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.internal.ClientOptions;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Visit;
import org.carerota.operators.moves.Insertion;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Budget;
import org.carerota.operators.start.Construction;
import org.carerota.operators.state.State;
import org.carerota.operators.suggest.ClientWalk;
import org.carerota.operators.suggest.Likeness;
import org.carerota.operators.suggest.Suggestions;

/** Up to three ways to go on when someone is off, a client is away, or calls wait. It reads no clock. */
public final class Cover {
    private static final int MOST_WAYS = 3;
    /** How often each seat is tried somewhere, in each way. */
    private static final int EFFORT_PER_SEAT = 40;

    private static final int LEAST_EFFORT = 300;
    private static final int MOST_EFFORT = 1500;

    private final Situation situation;
    private final List<Way> ways = new ArrayList<>();

    private Cover(Situation situation) {
        this.situation = situation;
    }

    /** For the visits that leave has hit. Those that serve most come first; what a way cannot serve it leaves out. */
    public static List<Way> ofLeave(Situation situation) {
        List<Integer> hit = situation.hitByLeave();
        Cover cover = new Cover(situation);
        if (!hit.isEmpty()) {
            List<Integer> open = cover.withLaterDays(hit);
            cover.search(SoundPart.of(situation, hit, open::contains), Edit.leavingOut(hit), open);
        }
        return cover.best();
    }

    /**
     * For the time that a client's absence has freed. The situation is without their visits.
     *
     * @param freed the caregivers' days that have lost a visit, each as {@code caregiver * days + day}
     */
    public static List<Way> ofFreedTime(Situation situation, Set<Integer> freed) {
        Cover cover = new Cover(situation);
        Problem problem = situation.problem();
        Set<Integer> days =
                freed.stream().map(route -> route % problem.horizon().days()).collect(Collectors.toSet());
        List<Integer> waiting = situation.verdict().unassigned().stream()
                .filter(visit -> days.contains(problem.visit(visit).day()))
                .toList();
        SoundPart sound = SoundPart.of(situation, List.of(), waiting::contains);
        cover.offer("Nothing else changes", Edit.NONE);
        cover.offer("Close the gaps", sound.editTo(closeGaps(sound.unpromised().toolkit(), freed)));
        if (!waiting.isEmpty()) {
            Toolkit kit = sound.toolkit();
            new Construction(kit).serveAll(Budget.ofWork(Long.MAX_VALUE), 1);
            cover.offer("Serve calls that wait", sound.editTo(kit.state.plan()));
        }
        return cover.ways;
    }

    /** What {@code suggest} offers for a client's calls that nobody serves; or else the most that can be served. */
    public static List<Way> ofClient(Situation situation, int client, long effort) {
        SoundPart sound = SoundPart.of(
                situation, List.of(), visit -> situation.problem().visit(visit).client() == client);
        Suggestions suggestions = new Suggestions(sound.problem(), sound.plan(), effort, 1);
        Cover cover = new Cover(situation);
        if (suggestions.clients().contains(client)) {
            ClientOptions found = suggestions.of(client);
            for (Change option : found.options()) {
                cover.offer("Option " + (cover.ways.size() + 1), Edit.of(sound.problem(), option));
            }
            found.nearest().ifPresent(most -> cover.offer("As many as can be served", Edit.of(sound.problem(), most)));
        }
        return cover.ways.stream().filter(way -> !way.edit().crews().isEmpty()).toList();
    }

    /** A call whose days are chosen may be made up on a later one. */
    private List<Integer> withLaterDays(List<Integer> hit) {
        Problem problem = situation.problem();
        List<Visit> chosen = hit.stream()
                .map(problem::visit)
                .filter(visit -> visit.choice() != null)
                .toList();
        return IntStream.range(0, problem.visits().size())
                .filter(index -> hit.contains(index)
                        || (situation.stopsOf(index).isEmpty()
                                && chosen.stream()
                                        .anyMatch(lost -> Objects.equals(
                                                        lost.choice(),
                                                        problem.visit(index).choice())
                                                && lost.day()
                                                        < problem.visit(index).day())))
                .boxed()
                .toList();
    }

    private void search(SoundPart sound, Edit emptied, List<Integer> open) {
        int[] visits = open.stream().mapToInt(visit -> visit).toArray();
        int seats = Arrays.stream(visits)
                .map(visit -> sound.problem().visit(visit).staff())
                .sum();
        int effort = Math.max(LEAST_EFFORT, Math.min(MOST_EFFORT, EFFORT_PER_SEAT * seats));
        Likeness likeness = new Likeness(sound.problem(), visits);
        Toolkit flexible = sound.toolkit();
        ClientWalk withShifts = new ClientWalk(flexible, visits, likeness);

        Plan inGaps = new ClientWalk(sound.rigid().toolkit(), visits, likeness)
                .from(sound.plan(), effort)
                .plan();
        offer("Nobody else's visit moves", emptied.then(sound.editTo(inGaps)));
        Plan shifted = withShifts.from(inGaps, effort).plan();
        boolean movesOthers = !open.containsAll(sound.editTo(shifted).crews().keySet());
        offer(movesOthers ? "Other visits make room" : "Shared out another way", emptied.then(sound.editTo(shifted)));
        Plan byFew = byFewest(flexible, visits);
        if (ways.stream().allMatch(way -> concerned(way.edit()) > concerned(emptied.then(sound.editTo(byFew))))) {
            offer("Fewest caregivers to ring", emptied.then(sound.editTo(byFew)));
        }
        likeness.avoid(shifted);
        offer(
                "Other caregivers",
                emptied.then(sound.editTo(withShifts.from(sound.plan(), effort).plan())));
        ways.removeIf(way -> way.edit().stops().findAny().isEmpty());
        if (ways.isEmpty()) {
            ways.add(new Way("The calls wait in the tray", emptied, situation.effectOf(emptied)));
        }
    }

    /** Again and again, whoever can take most of the visits that are left takes them. */
    private static Plan byFewest(Toolkit kit, int[] open) {
        State state = kit.state;
        Insertion insertion = new Insertion(kit);
        int start = state.mark();
        for (int most = 1; most > 0; ) {
            most = 0;
            int keenest = Plan.NOBODY;
            long least = Long.MAX_VALUE;
            for (int caregiver = 0; caregiver < state.problem.caregivers().size(); caregiver++) {
                int mark = state.mark();
                int taken = handOver(insertion, state, open, caregiver);
                if (taken > most || (taken == most && state.score() < least)) {
                    most = taken;
                    least = state.score();
                    keenest = caregiver;
                }
                state.undo(mark);
            }
            handOver(insertion, state, open, keenest);
        }
        Plan plan = state.plan();
        state.undo(start);
        return plan;
    }

    /** Whoever was to share a visit is asked too. */
    private static int handOver(Insertion insertion, State state, int[] open, int caregiver) {
        int taken = 0;
        for (int visit : open) {
            Promise promise = state.problem.visit(visit).promise();
            int[] asked = IntStream.concat(
                            IntStream.of(caregiver),
                            promise == null
                                    ? IntStream.empty()
                                    : promise.crew().stream().mapToInt(member -> member))
                    .toArray();
            taken += !state.routes.serves(visit) && insertion.serveBy(visit, asked) ? 1 : 0;
        }
        return taken;
    }

    private static Plan closeGaps(Toolkit kit, Set<Integer> routes) {
        routes.forEach(kit.state.editedRoutes()::add);
        if (kit.finisher.settle(0)) {
            kit.finisher.tidy();
        }
        return kit.state.plan();
    }

    private void offer(String title, Edit whole) {
        Edit edit = situation.trimmed(whole);
        if (ways.stream().noneMatch(way -> way.edit().equals(edit))) {
            Effect effect = situation.effectOf(edit);
            if (situation.allows(edit, effect)) {
                ways.add(new Way(title, edit, effect));
            }
        }
    }

    /** A way that serves fewer calls than another is worth showing only if it changes less. */
    private List<Way> best() {
        return ways.stream()
                .filter(way -> ways.stream()
                        .noneMatch(other -> leftOut(other) < leftOut(way)
                                && other.edit().crews().size()
                                        <= way.edit().crews().size()))
                .sorted(Comparator.comparingLong(this::leftOut))
                .limit(MOST_WAYS)
                .toList();
    }

    private long leftOut(Way way) {
        return way.edit().crews().entrySet().stream()
                .mapToInt(crew -> Boolean.compare(
                        crew.getValue().isEmpty(),
                        situation.stopsOf(crew.getKey()).isEmpty()))
                .sum();
    }

    private long concerned(Edit edit) {
        return situation.trimmed(edit).stops().map(Stop::caregiver).distinct().count();
    }
}
