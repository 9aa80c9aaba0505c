package org.carerota.operators.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Conf;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.testing.Sketch;
import org.carerota.operators.internal.team.Team;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.State;
import org.junit.jupiter.api.Test;

class TeamTest {
    @Test
    void aMoveThatAQuickerOneHasSpoiltIsDropped() {
        Sketch day = Sketch.of("agency")
                .visit("08:00", 30)
                .visit("08:00", 30)
                .visit("12:00", 30)
                .caregiver();
        Plan empty = day.plan();
        Team team = new Team();
        State quick = State.of(day.problem(), empty);
        State slow = State.of(day.problem(), empty);
        Team.Member first = team.join(quick, empty);
        Team.Member second = team.join(slow, empty);

        serve(quick, first, 0, "08:00");
        serve(slow, second, 1, "08:00");
        serve(slow, second, 2, "12:00");
        first.catchUp();

        assertThat(quick.plan()).isEqualTo(slow.plan()).isEqualTo(day.plan("V0 K0", "V2 K0"));
        assertThat(team.conflicts()).isOne();
    }

    @Test
    void movesOfOtherCaregiversAndClientsAreNoConflict() {
        Sketch day = Sketch.of("agency")
                .visit("08:00", 30)
                .visit("08:00", 30)
                .caregiver()
                .caregiver();
        Team team = new Team();
        State quick = State.of(day.problem(), day.plan());
        State slow = State.of(day.problem(), day.plan());
        Team.Member first = team.join(quick, day.plan());
        Team.Member second = team.join(slow, day.plan());

        serve(quick, first, 0, "08:00");
        slow.apply(Change.between(day.plan(), day.plan("V1 K1")));
        slow.settle();
        second.commit(0);
        first.catchUp();

        assertThat(team.conflicts()).isZero();
        assertThat(quick.plan()).isEqualTo(slow.plan()).isEqualTo(day.plan("V0 K0", "V1 K1"));
        assertThat(quick.score())
                .isEqualTo(slow.score())
                .isEqualTo(day.audit("V0 K0", "V1 K1").score());
    }

    /** The onlookers try no move, so all that they know was shared with them. */
    @Property(tries = 12, seed = "1")
    void sixteenThreadsShareOnePlanAtItsTrueScore(@ForAll long seed) {
        Problem problem = RandomProblems.drawEmployer(seed, 120, 24);
        Plan empty = Plan.empty(problem);
        Team team = new Team();
        State early = State.of(problem, empty);
        Team.Member onlooker = team.join(early, empty);

        List<Plan> plans = IntStream.range(0, 16)
                .mapToObj(thread -> CompletableFuture.supplyAsync(
                        () -> new Annealer(Conf.defaults())
                                .improve(problem, empty, Budget.ofWork(15_000), new Dice(seed + thread), team),
                        task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        onlooker.catchUp();
        State late = State.of(problem, empty);
        team.join(late, empty).catchUp();

        assertThat(plans).allMatch(plan -> State.of(problem, plan).isValid());
        assertThat(early.isValid()).isTrue();
        assertThat(late.plan()).isEqualTo(early.plan());
        assertThat(early.score())
                .isEqualTo(late.score())
                .isEqualTo(Audit.of(problem, early.plan()).score())
                .isLessThan(Audit.of(problem, empty).score());
    }

    private static void serve(State state, Team.Member member, int visit, String start) {
        state.apply(new Change(new int[] {visit}, new int[] {0}, new int[] {Sketch.at(start)}));
        state.settle();
        member.commit(0);
    }
}
