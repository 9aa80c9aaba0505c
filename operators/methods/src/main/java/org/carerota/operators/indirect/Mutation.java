package org.carerota.operators.indirect;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.carerota.model.settings.Settings;
import org.carerota.operators.population.Segment;
import org.carerota.operators.search.Dice;

/** The five mutations. Only the two flips bring in new genes; the others move genes about. */
enum Mutation {
    SWAP,
    INVERSION,
    SCRAMBLE,
    FLIP,
    ZERO_FLIP;

    static Mutation chosenIn(Settings settings, String key) {
        List<String> labels = Arrays.stream(values())
                .map(kind -> kind.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return values()[labels.indexOf(settings.choice(key, labels))];
    }

    /** A mutated copy. A gene that lands where the suitability list is too short for it wraps round. */
    int[] mutate(int[] parent, IntUnaryOperator listLength, Dice dice) {
        int[] genes = parent.clone();
        int position = dice.below(genes.length);
        Segment segment = Segment.anyOf(genes.length, dice);
        switch (this) {
            case SWAP -> segment.swapEndsIn(genes);
            case INVERSION -> segment.reverseIn(genes);
            case SCRAMBLE -> segment.shuffleIn(genes, dice);
            case FLIP -> genes[position] += 1 + dice.below(listLength.applyAsInt(position) - 1);
            case ZERO_FLIP -> genes[position] = 0;
        }
        Arrays.setAll(genes, at -> genes[at] % listLength.applyAsInt(at));
        return genes;
    }
}
