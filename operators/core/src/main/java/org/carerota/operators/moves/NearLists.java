package org.carerota.operators.moves;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.carerota.model.problem.Problem;

/**
 * Where the searches of one problem keep the visits that are near each visit. The lists depend on the problem alone, and
 * finding them anew would take a fifth of each batch on a large week.
 */
final class NearLists {
    private static WeakReference<Problem> latest = new WeakReference<>(null);
    private static AtomicReferenceArray<int[]> lists = new AtomicReferenceArray<>(0);

    private NearLists() {}

    /** By visit; null until a search has found it. */
    @SuppressWarnings("ReferenceEquality") // Comparing two problems takes longer than it saves.
    static synchronized AtomicReferenceArray<int[]> of(Problem problem) {
        if (latest.get() != problem) {
            latest = new WeakReference<>(problem);
            lists = new AtomicReferenceArray<>(problem.visits().size());
        }
        return lists;
    }
}
