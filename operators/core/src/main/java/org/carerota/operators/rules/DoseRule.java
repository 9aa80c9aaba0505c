package org.carerota.operators.rules;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.problem.Dose;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.TooClose;
import org.carerota.model.problem.Visit;

/** A client's doses start far enough apart, also overnight and after the history. No fix shortens a gap. */
final class DoseRule implements Rule.OfSet, Hints.Bound {
    private static final Remedy OTHER_EARLIER = moving("earlier");
    private static final Remedy OTHER_LATER = moving("later");

    private final RuleContext context;
    private final PlanView plan;
    private final int[] notBefore;

    DoseRule(RuleContext context) {
        this.context = context;
        plan = context.plan;
        notBefore = context.byVisit(DoseRule::notBefore);
    }

    static boolean isOn(Problem problem) {
        return problem.visits().stream().anyMatch(DoseRule::canBeTooSoon)
                || !TooClose.doses(problem).isEmpty();
    }

    /** Two doses on either side of a cut move only away from each other, or to where the other's window cannot reach. */
    static void cut(Border border) {
        for (TooClose pair : TooClose.doses(border.problem)) {
            if (border.holds(pair.first()) != border.holds(pair.second())) {
                boolean holdsFirst = border.holds(pair.first());
                keepAway(
                        border,
                        holdsFirst ? pair.first() : pair.second(),
                        holdsFirst ? pair.second() : pair.first(),
                        holdsFirst);
            }
        }
    }

    private static void keepAway(Border border, int inside, int outside, boolean isFirst) {
        Visit own = border.problem.visit(inside);
        Visit other = border.problem.visit(outside);
        int[] starts = border.plan.starts();
        int gap = isFirst ? TooClose.doseGap(own, other) : TooClose.doseGap(other, own);
        int way = isFirst ? 1 : -1;
        boolean canSwap = (isFirst ? own : other).starts().to()
                        - (isFirst ? other : own).starts().from()
                >= (isFirst ? TooClose.doseGap(other, own) : TooClose.doseGap(own, other));
        if (canSwap) {
            border.holdStill(inside);
            return;
        }
        int outOfReach = (isFirst ? other.starts().from() : other.starts().to()) - way * gap;
        int limit = border.plan.serves(inside)
                ? starts[inside]
                : border.plan.serves(outside) ? starts[outside] - way * gap : outOfReach;
        if (isFirst) {
            border.startBetween(inside, -Horizon.NEVER, Math.max(limit, outOfReach));
        } else {
            border.startBetween(inside, Math.min(limit, outOfReach), Horizon.NEVER);
        }
    }

    /** Pairs of doses, and single ones that the history binds. */
    @Override
    public int[][] sets() {
        return Stream.concat(
                        TooClose.doses(context.problem).stream().map(pair -> new int[] {pair.first(), pair.second()}),
                        IntStream.range(0, notBefore.length)
                                .filter(visit -> canBeTooSoon(context.problem.visit(visit)))
                                .mapToObj(visit -> new int[] {visit}))
                .toArray(int[][]::new);
    }

    @Override
    public long price(int[] doses) {
        int one = doses[0];
        if (doses.length == 1) {
            return plan.serves(one) && plan.start(one) < notBefore[one] && !context.hasBegun(one)
                    ? context.object(Remedy.NONE, PlanView.NONE, 0, one, PlanView.NONE)
                    : 0;
        }
        int other = doses[1];
        if (!plan.serves(one) || !plan.serves(other) || lacking(one, other) <= 0 || lacking(other, one) <= 0) {
            return 0;
        }
        return plan.isBefore(one, other) ? tooClose(one, other) : tooClose(other, one);
    }

    @Override
    public int furthestStart(int seat, int way) {
        return way > 0 ? Horizon.NEVER : notBefore[plan.visit(seat)];
    }

    @Override
    public Optional<Requirement> requirement(Visit visit) {
        Horizon horizon = context.problem.horizon();
        int afterMade = notBeforeGivenDoses(visit);
        int earliest = Math.max(notBefore(visit), afterMade);
        String words = "give the dose before %s, so soon after the last one before %s"
                .formatted(horizon.clock(earliest), earliest > notBefore(visit) ? "--now" : "the plan");
        return Requirement.of(
                caregiver -> earliest <= visit.starts().to()
                        || visit.starts().from()
                                < context.problem.surroundings().now(),
                "may " + words,
                "may not " + words);
    }

    /** A dose that was given late may leave no time for the next. */
    private int notBeforeGivenDoses(Visit visit) {
        int now = context.problem.surroundings().now();
        return context.problem.visits().stream()
                .filter(given -> visit.dose() != null
                        && given.dose() != null
                        && given.client() == visit.client()
                        && given.starts().to() < now
                        && !given.pinned().isEmpty())
                .mapToInt(given -> given.starts().from() + TooClose.doseGap(given, visit))
                .max()
                .orElse(-Horizon.NEVER);
    }

    private long tooClose(int earlier, int later) {
        if (context.hasBegun(later)) {
            return 0;
        }
        Remedy remedy =
                context.isExplained(earlier) ? OTHER_LATER : context.hasBegun(earlier) ? Remedy.NONE : OTHER_EARLIER;
        return context.object(remedy, PlanView.NONE, lacking(earlier, later), earlier, later);
    }

    private int lacking(int earlier, int later) {
        return TooClose.doseGap(context.problem.visit(earlier), context.problem.visit(later))
                - (plan.start(later) - plan.start(earlier));
    }

    private static boolean canBeTooSoon(Visit visit) {
        return visit.starts().from() < notBefore(visit);
    }

    private static int notBefore(Visit visit) {
        Dose dose = visit.dose();
        return dose == null ? -Horizon.NEVER : dose.notBefore();
    }

    private static Remedy moving(String way) {
        return new Remedy(
                "doses too close",
                60,
                need -> "the dose %s were given %s %s".formatted(need.otherName(), need.size(), way));
    }
}
