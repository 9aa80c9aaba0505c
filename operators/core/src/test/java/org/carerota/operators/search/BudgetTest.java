package org.carerota.operators.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class BudgetTest {
    private final AtomicLong nanos = new AtomicLong();
    private final Budget tenSeconds = Budget.ofSeconds(10, nanos::get);

    @Test
    void aTimedPartEndsWithItsWorkIfThatComesFirst() {
        Budget part = tenSeconds.part(0.4, 1000);

        nanos.set(1_000_000_000L);
        part.count(100);
        assertThat(part.spent()).isEqualTo(0.25);
        part.count(400);
        assertThat(part.spent()).isEqualTo(0.5);
        part.count(500);

        assertThat(part.isSpent()).isTrue();
        assertThat(tenSeconds.spent()).isEqualTo(0.1);
    }

    @Test
    void aPartOfWorkIsItsShareOrItsLimitWhicheverIsLess() {
        Budget whole = Budget.ofWork(1000);
        Budget byShare = whole.part(0.2, 400);
        Budget byLimit = whole.part(0.8, 400);

        whole.count(100);

        assertThat(byShare.spent()).isEqualTo(0.5);
        assertThat(byLimit.spent()).isEqualTo(0.25);
    }
}
