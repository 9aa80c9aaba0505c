package org.carerota.model.problem;

import java.util.List;

/**
 * What the rota being replanned said of a visit. Departing from it has a price.
 *
 * @param crew those of its caregivers who are still there
 */
public record Promise(List<Integer> crew, int start) {
    public Promise {
        crew = List.copyOf(crew);
    }
}
