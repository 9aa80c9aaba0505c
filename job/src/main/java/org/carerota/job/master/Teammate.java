package org.carerota.job.master;

import java.util.HashMap;
import java.util.Map;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.internal.team.Team;
import org.carerota.operators.internal.team.TeamStrategy;
import org.carerota.operators.region.Cutout;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategy;
import org.jspecify.annotations.Nullable;

/** One batch's strategy, at work in a team with the other batches of its lease that run in this JVM at the same time. */
final class Teammate implements Strategy, AutoCloseable {
    /** A JVM has one copy of a search's problem, so that copy tells its leases from those of other searches. */
    private record LeaseKey(int problem, long ticket, Plan plan) {}

    /** What the batches of one lease share. With one cutout, they also share its tables. */
    private static final class Company {
        final Team team = new Team();
        int batches;

        @Nullable
        Cutout cutout;
    }

    private static final Map<LeaseKey, Company> AT_WORK = new HashMap<>();

    private final Strategy strategy;
    private final Problem whole;
    private final Order order;
    private final LeaseKey key;
    private final Company company;

    Teammate(Strategy strategy, Problem whole, Plan plan, Order order) {
        this.strategy = strategy;
        this.whole = whole;
        this.order = order;
        key = new LeaseKey(System.identityHashCode(whole), order.ticket(), plan);
        synchronized (AT_WORK) {
            company = order.rivalled() ? AT_WORK.computeIfAbsent(key, first -> new Company()) : new Company();
            company.batches++;
        }
    }

    /** The lease's region as a problem of its own. */
    Cutout cutout() {
        synchronized (company) {
            if (company.cutout == null) {
                company.cutout = Cutout.of(whole, key.plan(), order.region());
            }
            return company.cutout;
        }
    }

    /** A batch on a budget of work must repeat, so it works alone. */
    @Override
    public Plan improve(Problem problem, Plan start, Budget budget, Dice dice) {
        return strategy instanceof TeamStrategy member && order.rivalled() && budget.isTimed()
                ? member.improve(problem, start, budget, dice, company.team)
                : strategy.improve(problem, start, budget, dice);
    }

    /** With itself, once it has searched. */
    int teamSize() {
        return Math.max(1, company.team.members());
    }

    @Override
    public void close() {
        synchronized (AT_WORK) {
            if (--company.batches == 0) {
                AT_WORK.remove(key, company);
            }
        }
    }
}
