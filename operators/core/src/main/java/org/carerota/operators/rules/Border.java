package org.carerota.operators.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.OutsideCall;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;

/**
 * Where the rules turn what leaves a region into limits on its own visits. The limits must be such that the regions on
 * both sides of a cut can be searched at once, and still merge into a valid plan. Numbers are the whole problem's.
 */
public final class Border {
    final Problem problem;
    final Plan plan;

    /** Those with a seat inside, in ascending order. */
    final int[] visits;

    private final IntPredicate holdsSeat;
    private final IntUnaryOperator numberOfCaregiver;
    private final VisitBuilder[] edits;
    private final BitSet shown = new BitSet();
    private final Window[] starts;
    private final Map<Integer, List<Integer>> keptFor = new HashMap<>();

    /** The numbers of caregivers are those in the region, or {@link Plan#NOBODY}. */
    public Border(
            Problem problem, Plan plan, int[] visits, IntPredicate holdsSeat, IntUnaryOperator numberOfCaregiver) {
        this.problem = problem;
        this.plan = plan;
        this.visits = visits;
        this.holdsSeat = holdsSeat;
        this.numberOfCaregiver = numberOfCaregiver;
        edits = Arrays.stream(visits)
                .mapToObj(visit -> problem.visit(visit).edit())
                .toArray(VisitBuilder[]::new);
        starts = Arrays.stream(visits)
                .mapToObj(visit -> problem.visit(visit).starts())
                .toArray(Window[]::new);
        RuleKind.inForce(problem).forEach(kind -> kind.cut(this));
    }

    /** The region's visits, as it sees them. */
    public List<Visit> visitsInside() {
        return Arrays.stream(visits)
                .mapToObj(visit -> {
                    List<Integer> only =
                            keptFor.getOrDefault(visit, problem.visit(visit).only());
                    return edit(visit)
                            .starts(starts[number(visit)])
                            .only(only == null ? null : numbers(only))
                            .build();
                })
                .toList();
    }

    /** The calls outside that a rule has asked the region to see. */
    public List<OutsideCall> callsOutside() {
        Map<Integer, List<Integer>> followers = new HashMap<>();
        for (int visit : visits) {
            Link link = problem.visit(visit).link();
            if (link != null) {
                followers
                        .computeIfAbsent(link.after(), key -> new ArrayList<>())
                        .add(number(visit));
            }
        }
        return shown.stream()
                .mapToObj(index -> {
                    Visit visit = problem.visit(index);
                    Link link = visit.link();
                    int start = plan.starts()[index];
                    return new OutsideCall(
                            OutsideCall.UNKNOWN,
                            visit.client(),
                            visit.day(),
                            start,
                            start + visit.duration(),
                            visit.series(),
                            link != null && holds(link.after()) ? number(link.after()) : OutsideCall.UNKNOWN,
                            followers.getOrDefault(index, List.of()));
                })
                .toList();
    }

    /** The region sees the rest of each set that is cut. */
    void showCallsOutside(ToIntFunction<Visit> key) {
        cutSets(key)
                .flatMapToInt(Arrays::stream)
                .filter(visit -> plan.serves(visit) && !holds(visit))
                .forEach(shown::set);
    }

    boolean holds(int visit) {
        return number(visit) >= 0;
    }

    boolean holdsAllOf(int visit) {
        return seats(visit).allMatch(holdsSeat);
    }

    int number(int visit) {
        return Arrays.binarySearch(visits, visit);
    }

    /** The numbers in the region of those who are in it. */
    List<Integer> numbers(List<Integer> caregivers) {
        return caregivers.isEmpty()
                ? caregivers
                : caregivers.stream()
                        .map(numberOfCaregiver::applyAsInt)
                        .filter(number -> number != Plan.NOBODY)
                        .toList();
    }

    List<Integer> crew(int visit) {
        return Arrays.stream(plan.crew(visit)).boxed().toList();
    }

    List<Integer> crewInside(int visit) {
        return seats(visit)
                .filter(holdsSeat)
                .mapToObj(seat -> plan.caregivers()[seat])
                .toList();
    }

    VisitBuilder edit(int visit) {
        return edits[number(visit)];
    }

    void keepFor(int visit, List<Integer> caregivers) {
        List<Integer> only = keptFor.getOrDefault(visit, problem.visit(visit).only());
        keptFor.put(
                visit,
                only == null
                        ? caregivers
                        : only.stream().filter(caregivers::contains).toList());
    }

    /** It keeps its start, or stays left out. */
    void holdStill(int visit) {
        if (plan.serves(visit)) {
            starts[number(visit)] = Window.at(plan.starts()[visit]);
        } else {
            keepFor(visit, List.of());
        }
    }

    void startBetween(int visit, int earliest, int latest) {
        Window window = starts[number(visit)];
        Window narrowed = new Window(Math.max(window.from(), earliest), Math.min(window.to(), latest));
        if (plan.serves(visit) ? narrowed.contains(plan.starts()[visit]) : narrowed.from() <= narrowed.to()) {
            starts[number(visit)] = narrowed;
        } else {
            holdStill(visit);
        }
    }

    /** The sets of visits, by a key of 0 or more, that lie partly inside and partly outside. */
    Stream<int[]> cutSets(ToIntFunction<Visit> key) {
        BitSet keys = new BitSet();
        Arrays.stream(visits)
                .map(visit -> key.applyAsInt(problem.visit(visit)))
                .filter(found -> found >= 0)
                .forEach(keys::set);
        return RuleContext.setsBy(
                        problem,
                        visit -> key.applyAsInt(visit) >= 0 && keys.get(key.applyAsInt(visit))
                                ? key.applyAsInt(visit)
                                : -1)
                .filter(set -> !Arrays.stream(set).allMatch(this::holdsAllOf));
    }

    /** A set that is cut takes no new caregiver, and so need not be a set inside. */
    void keepCrewsOfCutSets(ToIntFunction<Visit> key, Consumer<VisitBuilder> dissolve) {
        cutSets(key).forEach(set -> {
            List<Integer> crew = Arrays.stream(set)
                    .flatMap(visit -> Arrays.stream(plan.crew(visit)))
                    .distinct()
                    .sorted()
                    .boxed()
                    .toList();
            Arrays.stream(set).filter(this::holds).forEach(visit -> {
                dissolve.accept(edit(visit));
                keepFor(visit, crew);
            });
        });
    }

    private IntStream seats(int visit) {
        return IntStream.range(plan.firstSeat()[visit], plan.firstSeat()[visit + 1]);
    }
}
