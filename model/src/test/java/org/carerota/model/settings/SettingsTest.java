package org.carerota.model.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static Settings only(String value) {
        return new Settings(Map.of("key", value));
    }

    @Test
    void aProfileOverridesTheDefaultsAndTheUserOverridesBoth() {
        assertThat(Conf.defaults().isSet("weight.travel_minutes")).isFalse();
        assertThat(Settings.ofProfile("agency").number("weight.travel_minutes")).isEqualTo(5);
        assertThat(Settings.ofProfile("agency")
                        .with("weight.travel_minutes", 7.5)
                        .number("weight.travel_minutes"))
                .isEqualTo(7.5);
    }

    @Test
    void eachUnknownKeyIsReportedWithTheNearestKnownOne() {
        assertThatThrownBy(() -> Conf.defaults().with(Map.of("weight.travel_minuts", "1", "travel.detor", "1")))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        bad -> assertThat(bad.mistakes())
                                .containsExactly(
                                        "There is no setting 'travel.detor'. Did you mean 'travel.detour'?",
                                        "There is no setting 'weight.travel_minuts'. Did you mean 'weight.travel_minutes'?"));
    }

    @ParameterizedTest
    @CsvSource({"10, 10", "' 2.5 ', 2.5", ".5, 0.5", "1e5, 100000"})
    void readsNumbers(String text, double number) {
        assertThat(only(text).number("key")).isEqualTo(number);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ten", "2,5", "NaN", "Infinity", "5d", "-1", "1e999"})
    void refusesWhatIsNoNumberOfZeroOrMore(String text) {
        assertThatThrownBy(() -> only(text).number("key"))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("The setting key is '" + text + "', but must be a number");
    }

    @Test
    void saysWhatASettingMustBe() {
        assertThatThrownBy(() -> only("2.5").whole("key")).hasMessageEndingWith("must be a whole number.");
        assertThatThrownBy(() -> only("9").whole("key", 1, 8)).hasMessageEndingWith("must be a number from 1 to 8.");
        assertThatThrownBy(() -> only("yes").flag("key")).hasMessageEndingWith("must be one of true, false.");
    }

    @Test
    void readsFlagsAndLists() {
        assertThat(only("TRUE").flag("key")).isTrue();
        assertThat(only(" a, b ,,c").list("key")).containsExactly("a", "b", "c");
    }

    @Test
    void everyPackagedProfileHasKnownKeysAndWeights() {
        assertThat(Conf.profiles()).contains("agency", "weekly");
        for (String profile : Conf.profiles()) {
            assertThat(Sketch.of(profile).problem().objective().weighted())
                    .as(profile)
                    .isNotEmpty();
        }
    }

    @Test
    void anUnknownProfileListsTheKnownOnes() {
        assertThatThrownBy(() -> Conf.profile("agensy"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("agency, weekly");
    }

    @Test
    void readsAProfileFile() throws IOException {
        assertThat(Conf.parse(new StringReader("# Ours.\r\nweight.caregivers = 3\r\nrules.break_after_minutes =\r\n")))
                .isEqualTo(Map.of("weight.caregivers", "3", "rules.break_after_minutes", ""));
    }

    @Test
    void spellingCountsLettersAddedDroppedAndReplaced() {
        assertThat(Spelling.distance("kitten", "sitting")).isEqualTo(3);
        assertThat(Spelling.nearest("x", List.of())).isEmpty();
    }
}
