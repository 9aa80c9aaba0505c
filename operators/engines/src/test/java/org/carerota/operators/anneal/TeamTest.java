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
    }

    @Property(tries = 15, seed = "1")
    void threadsThatAnnealTogetherKeepEveryRule(@ForAll long seed) {
        Problem problem = RandomProblems.drawEmployer(seed, 60, 10);
        Plan empty = Plan.empty(problem);
        Team team = new Team();

        List<Plan> plans = IntStream.range(0, 3)
                .mapToObj(thread -> CompletableFuture.supplyAsync(
                        () -> new Annealer(Conf.defaults())
                                .improve(problem, empty, Budget.ofWork(20_000), new Dice(seed + thread), team),
                        task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();

        assertThat(plans)
                .allMatch(plan -> State.of(problem, plan).isValid()
                        && Audit.of(problem, plan).score()
                                < Audit.of(problem, empty).score());
    }

    private static void serve(State state, Team.Member member, int visit, String start) {
        state.apply(new Change(new int[] {visit}, new int[] {0}, new int[] {Sketch.at(start)}));
        state.settle();
        member.commit(0);
    }
}
