package org.carerota.operators.rules;

import java.util.Arrays;
import org.carerota.model.problem.Term;
import org.carerota.model.punctuality.RoundDelay;

/** The estimated risk of late starts counts in the score. Timing is told what slack is about worth its paid time. */
final class LateRiskRule implements Rule.OfDay, Hints.Slack {
    /** How many late starts a minute of delay causes in all, against those at the next visit alone, if more follow. */
    private static final double KNOCK_ON = 2.5;

    /** The delay that a visit is taken to inherit, unless it is the first: as a share of what it adds itself. */
    private static final double INHERITED = 0.3;

    private static final int WIDEST_MINUTES = 60;
    private static final int STEPS_PER_MINUTE = 2;

    private final RuleContext context;
    private final PlanView plan;
    private final RoundDelay delay;
    private final long price;
    private final int minute;

    /** By whether more visits follow, and the standard deviation of the arrival. */
    private final int[][] slacks = new int[2][WIDEST_MINUTES * STEPS_PER_MINUTE + 1];

    LateRiskRule(RuleContext context) {
        this.context = context;
        plan = context.plan;
        delay = new RoundDelay(context.problem);
        price = context.price(Term.LATE_RISK);
        minute = context.problem.horizon().ticksPerMinute();
        long paidMinute = context.price(Term.PAID_MINUTES) * minute;
        // Where time is free, no slack is too much; the price of risk then spreads the visits by itself.
        double paidMinutes = paidMinute == 0 ? 0 : (double) price * RoundDelay.PER_VISIT / paidMinute;
        for (int kind = 0; kind < slacks.length; kind++) {
            double worth = paidMinutes * (kind == 1 ? KNOCK_ON : 1);
            Arrays.setAll(slacks[kind], step -> slackFor((double) step / STEPS_PER_MINUTE, worth));
        }
    }

    @Override
    public long price(Workday day) {
        delay.begin();
        int from = PlanView.NONE;
        int stop = 0;
        for (int seat = plan.first(day.route); seat != PlanView.NONE; seat = plan.next(seat), stop++) {
            int to = plan.visit(seat);
            if (from != PlanView.NONE) {
                delay.goOn(
                        plan.end(from) - plan.start(from),
                        day.legs[stop],
                        plan.start(to) - plan.end(from) - day.legs[stop]);
            }
            from = to;
        }
        return price * delay.risk();
    }

    @Override
    public int slackAfter(int seat, int leg) {
        int visit = plan.visit(seat);
        int next = plan.next(seat);
        double variance = delay.varianceOf(plan.end(visit) - plan.start(visit), leg)
                * (plan.previous(seat) == PlanView.NONE ? 1 : 1 + INHERITED);
        int[] bySpread = slacks[plan.next(next) == PlanView.NONE ? 0 : 1];
        return bySpread[(int) Math.min(bySpread.length - 1, Math.sqrt(variance) * STEPS_PER_MINUTE / minute)];
    }

    /** Where one more minute of it saves as much as it costs, if the arrival is normal. */
    private int slackFor(double spread, double worth) {
        double deviations =
                Math.sqrt(2 * Math.max(0, StrictMath.log(worth / (1e-9 + spread * Math.sqrt(2 * Math.PI)))));
        return context.problem
                .horizon()
                .ticks(Math.max(
                        0,
                        spread * deviations - context.problem.rules().overruns().lateMinutes()));
    }
}
