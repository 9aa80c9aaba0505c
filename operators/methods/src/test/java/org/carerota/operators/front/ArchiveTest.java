package org.carerota.operators.front;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.carerota.model.audit.Verdict;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Term;
import org.carerota.model.settings.Conf;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

class ArchiveTest {
    /** Each minute that V1 starts after 08:50 costs 10 in pay, and until 09:30 saves 3 in preference. */
    private static final Sketch DAY = Sketch.of("agency")
            .visit("08:00", 40)
            .visit(
                    "08:50",
                    30,
                    visit -> visit.starts(Sketch.window("08:30", "10:00")).preferred(Sketch.window("09:30", "09:30")))
            .caregiver();

    private static final Tradeoff TRADEOFF = Tradeoff.of(DAY.problem(), Conf.defaults());

    @Test
    void costAndWelfareAddUpToTheAuditsCost() {
        Verdict verdict = DAY.audit("V0 K0", "V1 K0 09:00");

        assertThat(TRADEOFF.costIn(verdict)).isEqualTo(10 * 90 + 5 * 10);
        assertThat(TRADEOFF.welfareIn(verdict)).isEqualTo(3 * 30 + 200 * 2 + 10 * (2 + 2));
        assertThat(verdict.cost()).isEqualTo(950 + 530);
    }

    @Test
    void keepsOnlyValidPlansThatNoneDominates() {
        assertThat(startsIn(archiveOf("09:40", "09:00", "08:40", "09:30", "09:50", "09:00", "08:50")
                        .members()))
                .containsExactly("08:50", "09:00", "09:30");
    }

    @Test
    void aVisitIsNeverLeftOutForTheSakeOfWelfare() {
        Archive archive = archiveOf("09:00");
        archive.offer(DAY.plan("V0 K0"));

        assertThat(startsIn(archive.members())).containsExactly("09:00");
    }

    @Test
    void spreadingKeepsTheEndsAndThinsTheCrowds() {
        Archive archive = archiveOf("08:50", "08:51", "08:52", "09:10", "09:28", "09:29", "09:30");

        assertThat(startsIn(archive.spread(3))).containsExactly("08:50", "09:10", "09:30");
    }

    @Test
    void leaningLowersTheOtherSideButNeitherToNothingNorABreach() {
        Objective kind = TRADEOFF.leaning(4).objective();
        Objective cheap = TRADEOFF.leaning(1e-9).objective();

        assertThat(kind.price(Term.PAID_MINUTES)).isEqualTo(3000 * 10 / 4);
        assertThat(kind.price(Term.AFFINITY_SHORTFALL)).isEqualTo(3000 * 10);
        assertThat(kind.price(Term.UNASSIGNED)).isEqualTo(3000 * 100_000);
        assertThat(cheap.price(Term.AFFINITY_SHORTFALL)).isEqualTo(1);
    }

    private static Archive archiveOf(String... starts) {
        Archive archive = new Archive(TRADEOFF, DAY.plan());
        Arrays.stream(starts).forEach(start -> archive.offer(DAY.plan("V0 K0", "V1 K0 " + start)));
        return archive;
    }

    private static Stream<String> startsIn(List<Candidate> front) {
        return front.stream()
                .map(member -> TRADEOFF.problem().horizon().clock(member.plan().starts()[1]));
    }
}
