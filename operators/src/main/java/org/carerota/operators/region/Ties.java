package org.carerota.operators.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;
import org.jspecify.annotations.Nullable;

/**
 * Turns the double-ups, groups and links that leave a region into limits on its own visits. The limits are such that
 * the regions on both sides of a cut can be searched at once, and still merge into a valid plan.
 */
final class Ties {
    private final Problem problem;
    private final Plan plan;
    private final Inside inside;
    /** The present caregivers of each group that is partly outside. */
    private final Map<Integer, Set<Integer>> crewsOfCutGroups = new HashMap<>();
    /** By visit: the links of the visits outside that follow it. */
    private final Map<Integer, List<Link>> linksFromOutside = new HashMap<>();

    Ties(Problem problem, Plan plan, Inside inside) {
        this.problem = problem;
        this.plan = plan;
        this.inside = inside;
        BitSet groups = new BitSet();
        Arrays.stream(inside.visits)
                .map(visit -> problem.visit(visit).group())
                .filter(group -> group != Visit.NO_GROUP)
                .forEach(groups::set);
        Map<Integer, Set<Integer>> crews = new HashMap<>();
        for (int index = 0; index < problem.visits().size(); index++) {
            int group = problem.visit(index).group();
            Link link = problem.visit(index).link();
            if (group != Visit.NO_GROUP && groups.get(group)) {
                Set<Integer> crew = crews.computeIfAbsent(group, key -> new TreeSet<>());
                crew.addAll(crewOf(index));
                if (inside.isShared(index)) {
                    crewsOfCutGroups.put(group, crew);
                }
            }
            if (link != null && inside.visit(link.after()) != Inside.OUTSIDE && inside.visit(index) == Inside.OUTSIDE) {
                linksFromOutside
                        .computeIfAbsent(link.after(), key -> new ArrayList<>())
                        .add(link);
            }
        }
    }

    /** A visit as the region sees it. */
    Visit cut(int index) {
        Visit visit = problem.visit(index);
        Cut cut = new Cut(index, visit);
        Set<Integer> groupCrew = crewsOfCutGroups.get(visit.group());
        if (groupCrew != null) {
            cut.builder.group(Visit.NO_GROUP);
            cut.keepFor(groupCrew);
        }
        Link link = visit.link();
        if (link != null && inside.visit(link.after()) != Inside.OUTSIDE) {
            cut.builder.link(link.to(inside.visit(link.after())));
        } else if (link != null) {
            cut.builder.link(null);
            cut.follow(link);
        }
        linksFromOutside.getOrDefault(index, List.of()).forEach(cut::lead);
        if (inside.isShared(index)) {
            cut.leaveSeatsOutside();
        }
        return cut.build();
    }

    private List<Integer> crewOf(int visit) {
        return Arrays.stream(plan.crew(visit)).boxed().toList();
    }

    /** One visit, while its limits are narrowed. Of the two ends of a cut link, only the later may move or be taken on. */
    private final class Cut {
        private final int index;
        private final Visit visit;
        private final VisitBuilder builder;
        private Window starts;
        private @Nullable List<Integer> only;

        Cut(int index, Visit visit) {
            this.index = index;
            this.visit = visit;
            builder = visit.edit().pinned(inside.caregivers(visit.pinned()));
            starts = visit.starts();
            only = visit.only();
            // Nobody takes it on without those who are pinned to it.
            if (!plan.serves(index)
                    && inside.caregivers(visit.pinned()).size() < visit.pinned().size()) {
                keepFor(List.of());
            }
        }

        /** It comes after a visit outside. */
        void follow(Link link) {
            if (plan.serves(link.after())) {
                int other = plan.starts()[link.after()];
                startBetween(other + link.minGap(), other + link.maxGap());
            }
            keepCompany(link);
        }

        /** A visit outside comes after it. */
        void lead(Link link) {
            holdStill();
            keepCompany(link);
        }

        void leaveSeatsOutside() {
            List<Integer> crew = Arrays.stream(inside.seatsOf(index))
                    .mapToObj(seat -> plan.caregivers()[seat])
                    .toList();
            holdStill();
            builder.staff(crew.size())
                    .required(true)
                    .pinned(inside.caregivers(
                            visit.pinned().stream().filter(crew::contains).toList()));
        }

        void keepFor(Collection<Integer> caregivers) {
            only = only == null
                    ? List.copyOf(caregivers)
                    : only.stream().filter(caregivers::contains).toList();
        }

        Visit build() {
            Promise promise = visit.promise();
            if (promise != null) {
                builder.promise(new Promise(inside.caregivers(promise.crew()), promise.start()));
            }
            return builder.starts(starts)
                    .only(only == null ? null : inside.caregivers(only))
                    .favourites(favourites())
                    .build();
        }

        /** No favourites would mean that all are welcome, so those outside are replaced by somebody who is not there. */
        private List<Integer> favourites() {
            List<Integer> present = inside.caregivers(visit.favourites());
            return present.isEmpty() && !visit.favourites().isEmpty() ? List.of(Plan.NOBODY) : present;
        }

        private void keepCompany(Link link) {
            if (link.together() && plan.serves(index)) {
                builder.required(true);
            }
            if (link.apart() || (link.together() && !plan.serves(index))) {
                keepFor(crewOf(index));
            }
        }

        private void holdStill() {
            if (plan.serves(index)) {
                starts = Window.at(plan.starts()[index]);
            } else {
                keepFor(List.of());
            }
        }

        private void startBetween(int earliest, int latest) {
            Window narrowed = new Window(Math.max(starts.from(), earliest), Math.min(starts.to(), latest));
            if (plan.serves(index) ? narrowed.contains(plan.starts()[index]) : narrowed.from() <= narrowed.to()) {
                starts = narrowed;
            } else {
                holdStill();
            }
        }
    }
}
