package org.carerota.operators.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.carerota.model.problem.Problem;

/**
 * The tables of a problem that no search changes. A process builds them once, and all its states share them, also those
 * that price the problem by other weights. They go when the last of those states does.
 */
@API(status = INTERNAL)
public final class CompiledProblem {
    private static final List<WeakReference<CompiledProblem>> IN_USE = new ArrayList<>();

    public final VisitTable visits;
    public final ShiftTable shifts;
    public final LegTable legs;

    private final Problem problem;
    private final Map<Class<?>, Object> extras = new HashMap<>();

    private CompiledProblem(Problem problem) {
        this.problem = problem;
        visits = new VisitTable(problem);
        shifts = new ShiftTable(problem, visits);
        legs = new LegTable(problem);
    }

    static synchronized CompiledProblem of(Problem problem) {
        IN_USE.removeIf(reference -> reference.refersTo(null));
        for (WeakReference<CompiledProblem> reference : IN_USE) {
            CompiledProblem known = reference.get();
            if (known != null && known.serves(problem)) {
                return known;
            }
        }
        CompiledProblem compiled = new CompiledProblem(problem);
        IN_USE.add(new WeakReference<>(compiled));
        return compiled;
    }

    /** A table that a higher layer works out from these, made when it is first asked for. Any thread may use it. */
    public synchronized <T> T extra(Class<T> kind, Supplier<T> maker) {
        return kind.cast(extras.computeIfAbsent(kind, key -> maker.get()));
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two problems takes longer than compiling one.
    private boolean serves(Problem other) {
        return problem.visits() == other.visits()
                && problem.caregivers() == other.caregivers()
                && problem.travel() == other.travel()
                && problem.horizon() == other.horizon()
                && problem.rules() == other.rules();
    }
}
