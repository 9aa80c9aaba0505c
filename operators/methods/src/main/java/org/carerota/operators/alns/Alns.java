package org.carerota.operators.alns;

import org.carerota.model.settings.Settings;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.DraftSearch;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** The adaptive large neighbourhood search of Méndez-Fernández, Lorenzo-Freire and González-Rueda (2024). */
public final class Alns extends DraftSearch {
    private static final double SHARE_FOR_CONSTRUCTION = 0.5;

    private final AlnsSettings settings;

    public Alns(Settings settings) {
        this.settings = AlnsSettings.from(settings);
    }

    @Override
    protected Scored search(Draft draft, Budget budget, Dice dice) {
        draft.serveAll(SHARE_FOR_CONSTRUCTION);
        return new AdaptiveWalk(draft, settings, dice).run(Integer.MAX_VALUE, budget, () -> {});
    }
}
