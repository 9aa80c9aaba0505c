package org.carerota.operators.front;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.carerota.model.plan.Plan;
import org.carerota.operators.search.Dice;

/** The plans that no other plan seen has dominated, cheapest first. One thread uses it at a time. */
public final class Archive {
    private static final int MOST_PLANS = 1000;
    private static final int FEWEST_PLANS = 50;
    private static final int MOST_VISITS_KEPT = 500_000;

    private final Tradeoff tradeoff;
    private final PointMeter scales;
    private final List<Candidate> members = new ArrayList<>();

    /** @param start keeps every rule that the problem does not price */
    public Archive(Tradeoff tradeoff, Plan start) {
        this.tradeoff = tradeoff;
        scales = new PointMeter(tradeoff);
        if (offer(start).isEmpty()) {
            throw new IllegalArgumentException("The first plan of a front breaks a rule.");
        }
    }

    public Tradeoff tradeoff() {
        return tradeoff;
    }

    /** How many plans of this problem are worth their memory. */
    public int capacity() {
        int visits = Math.max(1, tradeoff.problem().visits().size());
        return Math.max(FEWEST_PLANS, Math.min(MOST_PLANS, MOST_VISITS_KEPT / visits));
    }

    /**
     * Keeps a plan unless it is dominated. It replaces its equal, so that a search can cross level ground.
     *
     * @return where it stands, kept or not; empty if it breaks a rule that has no price
     */
    public Optional<Candidate> offer(Plan plan) {
        Optional<Candidate> weighed = scales.weigh(plan).map(point -> new Candidate(plan, point));
        weighed.ifPresent(this::admit);
        return weighed;
    }

    public List<Candidate> members() {
        return List.copyOf(members);
    }

    public int size() {
        return members.size();
    }

    public Candidate cheapest() {
        return members.get(0);
    }

    public Candidate kindest() {
        return members.get(members.size() - 1);
    }

    public Candidate any(Dice dice) {
        return members.get(dice.below(members.size()));
    }

    /** The best where welfare counts so many times as much as in the profile. */
    public Candidate bestAt(double welfareWeight) {
        return Collections.min(
                members,
                Comparator.comparingDouble(member ->
                        member.point().cost() + welfareWeight * member.point().welfare()));
    }

    /** At most so many, and at least two if there are: both ends, and the rest as evenly between them as they lie. */
    public List<Candidate> spread(int count) {
        List<Candidate> kept = new ArrayList<>(members);
        thin(kept, Math.max(2, count));
        return kept;
    }

    /** How far apart two points are, where the front spans 1 on each side. */
    public double distance(Point one, Point other) {
        return Crowding.distance(one, other, cheapest().point(), kindest().point());
    }

    private void admit(Candidate newcomer) {
        Point point = newcomer.point();
        int position = 0;
        for (Candidate member : members) {
            if (member.point().covers(point) && !member.point().equals(point)) {
                return;
            }
            position += Point.CHEAPEST_FIRST.compare(member.point(), point) < 0 ? 1 : 0;
        }
        members.removeIf(member -> point.covers(member.point()));
        members.add(position, newcomer);
        thin(members, capacity());
    }

    private static void thin(List<Candidate> front, int count) {
        while (front.size() > count) {
            double[] room = Crowding.of(front);
            int mostCrowded = 0;
            for (int i = 1; i < room.length; i++) {
                mostCrowded = room[i] < room[mostCrowded] ? i : mostCrowded;
            }
            front.remove(mostCrowded);
        }
    }
}
