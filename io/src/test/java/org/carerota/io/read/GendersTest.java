package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.carerota.io.Input;
import org.junit.jupiter.api.Test;

class GendersTest extends InWeek {
    private static final String VISITS = """
            visit,client,day,start,minutes,caregiver_gender,lat,lon
            a,Ames,Mon,09:00,30,female,55.86,-4.25
            b,Boyd,Mon,10:00,30,male,55.86,-4.25
            """;

    @Test
    void aRunNamesThoseWhoseGenderIsNotKnown() {
        week.with("visits.csv", VISITS).with("caregivers.csv", "caregiver,gender\nK1,female\nK2,\n");

        assertThat(week.read().warnings())
                .singleElement()
                .asString()
                .contains("without a gender serve no visit that asks for one (2 in all): 'K2'.");
    }

    @Test
    void anOrdinaryHireComesInEachGenderThatIsAskedFor() throws IOException {
        week.with("visits.csv", VISITS).without("caregivers.csv");

        Optional<String> none = Optional.empty();
        Input input = Inputs.read(
                new Request(week.path(""), none, Map.of(), none, none, none, none, true, none), Week.HADOOP);

        assertThat(input.hiring().orElseThrow().kinds())
                .extracting(kind -> kind.name() + " " + kind.cells().get("gender"))
                .containsExactly("hire-female female", "hire-male male");
    }
}
