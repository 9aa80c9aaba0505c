package org.carerota.operators.rules;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.carerota.model.problem.Visit;

/**
 * A rule or a term, as the search knows it. It implements the interface for what it looks at, and any of {@link Hints}.
 * A price is in the objective's units; for a plan that it forbids, a rule returns what {@link RuleContext#object} does.
 */
public interface Rule {
    /** In place of a price. */
    long BROKEN = Long.MAX_VALUE;

    /** What a caregiver must meet to serve a visit, even with nothing else to do. */
    default Optional<Requirement> requirement(Visit visit) {
        return Optional.empty();
    }

    /** What one of its crew must meet, if not all. */
    default Optional<Requirement> requirementOfOne(Visit visit) {
        return Optional.empty();
    }

    /** Its words follow "no caregiver" and "K1, who". */
    record Requirement(IntPredicate isMetBy, String passing, IntFunction<String> failing) {
        static Optional<Requirement> of(IntPredicate isMetBy, String passing, String failing) {
            return Optional.of(new Requirement(isMetBy, passing, caregiver -> failing));
        }
    }

    /** One caregiver on one visit, whatever else the plan holds. */
    interface OfSeat extends Rule {
        long price(Visit visit, int caregiver);

        /** All that the price reads of a visit. Visits that are alike in it share their prices. */
        Object demand(Visit visit);
    }

    /** One visit, served or not. It is priced again when it or a visit linked to it changes. */
    interface OfVisit extends Rule {
        long price(int visit);
    }

    /** The way from one visit to the next. Either may be home, and the gap is then 0. */
    interface OfStep extends Rule {
        /** The gap is the time between the two that is not travel. */
        long price(int caregiver, int from, int to, int leg, int gap);
    }

    /** The way from a route's last visit to the first of the caregiver's next day. */
    interface OfNight extends Rule {
        long priceOfNight(int route, int last, int first, int leg);
    }

    /** A day's summary. A day without visits is priced too. */
    interface OfDay extends Rule {
        long price(Workday day);
    }

    /** All of a caregiver's days. */
    interface OfCaregiver extends Rule {
        long priceOfCaregiver(int caregiver);
    }

    /** A client and a caregiver, by how often they meet. */
    interface OfFace extends Rule {
        long price(int client, int caregiver, int meetings);
    }

    /** Visits that belong together, as a client's do. A set is priced again when one of it changes. */
    interface OfSet extends Rule {
        int[][] sets();

        long price(int[] set);
    }

    /** The plan's totals, once its days are priced. */
    interface OfPlan extends Rule {
        long priceOfPlan();
    }

    static long plus(long price, long more) {
        return price == BROKEN || more == BROKEN ? BROKEN : price + more;
    }
}
