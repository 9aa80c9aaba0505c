package org.carerota.operators.routega;

import static org.carerota.operators.routega.Structure.Search.EKN;
import static org.carerota.operators.routega.Structure.Search.INN;
import static org.carerota.operators.routega.Structure.Search.OPT;

import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.settings.Settings;

/** The structures S1 to S16: which local searches follow each generation, and in what order. */
final class Structure {
    enum Search {
        OPT,
        EKN,
        INN
    }

    private static final List<List<Search>> ALL = List.of(
            List.of(),
            List.of(OPT),
            List.of(EKN),
            List.of(INN),
            List.of(OPT, EKN),
            List.of(OPT, INN),
            List.of(EKN, INN),
            List.of(EKN, OPT),
            List.of(INN, EKN),
            List.of(INN, OPT),
            List.of(OPT, EKN, INN),
            List.of(OPT, INN, EKN),
            List.of(EKN, OPT, INN),
            List.of(EKN, INN, OPT),
            List.of(INN, OPT, EKN),
            List.of(INN, EKN, OPT));

    private Structure() {}

    static List<Search> chosenIn(Settings settings, String key) {
        List<String> names = IntStream.rangeClosed(1, ALL.size())
                .mapToObj(number -> "S" + number)
                .toList();
        return ALL.get(names.indexOf(settings.choice(key, names)));
    }
}
