package org.carerota.operators.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;

/** What a visit's window, links, group and pins need of a crew and a start, whoever has time. */
final class Ties {
    private final Problem problem;
    private final Plan plan;
    /** By visit: the visits whose link names it. */
    private final Map<Integer, List<Integer>> followers = new HashMap<>();

    private final Map<Integer, Group> groups = new HashMap<>();

    private static final class Group {
        private final Set<Integer> caregivers = new TreeSet<>();
        private int largestCrew;
        private int servedVisit = Need.NONE;
    }

    /** A link as one of its ends sees it: this visit starts so long after the other. */
    private record Tie(int other, Window gap, Link link) {}

    Ties(Problem problem, Plan plan) {
        this.problem = problem;
        this.plan = plan;
        for (int index = 0; index < problem.visits().size(); index++) {
            Visit visit = problem.visit(index);
            Link link = visit.link();
            if (link != null) {
                followers
                        .computeIfAbsent(link.after(), unused -> new ArrayList<>())
                        .add(index);
            }
            if (visit.group() != Visit.NO_GROUP) {
                Group group = groups.computeIfAbsent(visit.group(), unused -> new Group());
                group.largestCrew = Math.max(group.largestCrew, visit.staff());
                Arrays.stream(plan.crew(index)).forEach(group.caregivers::add);
                group.servedVisit = plan.serves(index) ? index : group.servedVisit;
            }
        }
    }

    /** Those who serve the rest of the visit's group. */
    Set<Integer> groupCrew(Visit visit) {
        Group group = groups.get(visit.group());
        return group == null ? Set.of() : group.caregivers;
    }

    /** Whether a link forbids it to share this caregiver. */
    boolean excludes(int visit, int caregiver) {
        for (Tie tie : tiesOf(visit)) {
            if (tie.link().apart() && Arrays.stream(plan.crew(tie.other())).anyMatch(other -> other == caregiver)) {
                return true;
            }
        }
        return false;
    }

    /** The ends of the visit's window, and of those that its links leave it. */
    IntStream edges(int visit) {
        Window starts = problem.visit(visit).starts();
        return IntStream.concat(
                IntStream.of(starts.from(), starts.to()),
                tiesOf(visit).stream()
                        .filter(tie -> plan.serves(tie.other()))
                        .flatMapToInt(
                                tie -> IntStream.of(tie.gap().from(), tie.gap().to())
                                        .map(gap -> plan.starts()[tie.other()] + gap)));
    }

    void addNeedsOfStart(int visit, int start, List<Need> needs) {
        int outside = problem.visit(visit).starts().distanceTo(start);
        if (outside > 0) {
            needs.add(Need.of(Need.Kind.OTHER_START, Need.NONE, outside));
        }
        for (Tie tie : tiesOf(visit)) {
            int off = tie.gap().distanceTo(start - plan.starts()[tie.other()]);
            if (plan.serves(tie.other()) && off > 0) {
                needs.add(new Need(Need.Kind.OTHER_GAP, Need.NONE, off, tie.other()));
            } else if (!plan.serves(tie.other()) && tie.link().together()) {
                needs.add(new Need(Need.Kind.COMPANION, Need.NONE, 0, tie.other()));
            }
        }
    }

    /** Also of a part of a crew: what it needs, the whole crew needs. */
    void addNeedsOfCrew(Visit visit, List<Integer> crew, List<Need> needs) {
        Group group = groups.get(visit.group());
        if (group != null && group.caregivers.size() + outsiders(crew, group.caregivers) > group.largestCrew) {
            needs.add(new Need(Need.Kind.LEAVING_GROUP, Need.NONE, 0, group.servedVisit));
        }
        if (!visit.pinned().isEmpty() && visit.pinned().size() + outsiders(crew, visit.pinned()) > visit.staff()) {
            needs.add(Need.of(Need.Kind.UNPINNED, Need.NONE, 0));
        }
    }

    private static long outsiders(List<Integer> crew, Collection<Integer> insiders) {
        return crew.stream().filter(caregiver -> !insiders.contains(caregiver)).count();
    }

    private List<Tie> tiesOf(int visit) {
        List<Tie> ties = new ArrayList<>();
        Link own = problem.visit(visit).link();
        if (own != null) {
            ties.add(new Tie(own.after(), new Window(own.minGap(), own.maxGap()), own));
        }
        for (int follower : followers.getOrDefault(visit, List.of())) {
            Link link = Objects.requireNonNull(problem.visit(follower).link());
            ties.add(new Tie(follower, new Window(-link.maxGap(), -link.minGap()), link));
        }
        return ties;
    }
}
