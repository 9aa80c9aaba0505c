package org.carerota.job.solve;

import org.carerota.io.Input;
import org.carerota.model.problem.Term;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;

/** How a replan's changes are priced, against what the profile asks. It says what the search is for. */
enum ReplanPrices {
    /** A rota that still works stays as it is. */
    USUAL(1),

    /** Some changes pay for themselves. Annealing only mends, and a cold search finds those. */
    LOWERED(0.3),

    /** So much will change that annealing does best, and the cold search only finishes. */
    SLIGHT(0.9);

    private static final double SLIGHT_BELOW = 0.1;

    /** Of the time, or the batches. */
    final double shareOfAnnealing;

    ReplanPrices(double shareOfAnnealing) {
        this.shareOfAnnealing = shareOfAnnealing;
    }

    static ReplanPrices of(Input input) {
        if (!input.problem().isReplan() || input.problem().caregivers().isEmpty()) {
            return USUAL;
        }
        Settings usual = Settings.ofProfile(Conf.profiles().contains(input.profile()) ? input.profile() : "agency");
        double ofCaregivers = share(Term.CHANGED_CAREGIVERS, input.settings(), usual);
        double ofStarts = share(Term.MOVED_VISITS, input.settings(), usual);
        return Math.max(ofCaregivers, ofStarts) < SLIGHT_BELOW
                ? SLIGHT
                : Math.min(ofCaregivers, ofStarts) < 1 ? LOWERED : USUAL;
    }

    private static double share(Term term, Settings given, Settings usual) {
        String key = term.setting();
        if (!usual.isSet(key) || given.text(key).equalsIgnoreCase("hard")) {
            return 1;
        }
        return given.isSet(key) ? given.number(key) / usual.number(key) : 0;
    }
}
