package org.carerota.operators.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.carerota.operators.rules.Rule;
import org.carerota.operators.rules.Rulebook;

/** The sets of visits that rules price as one, numbered across all rules. */
final class VisitSets {
    /** By visit, the sets that it is in. */
    final int[][] ofVisit;

    private final List<Rule.OfSet> rules = new ArrayList<>();
    private final List<int[]> members = new ArrayList<>();

    VisitSets(Rulebook rulebook, int visits) {
        ofVisit = new int[visits][0];
        rulebook.of(Rule.OfSet.class).forEach(rule -> {
            for (int[] set : rule.sets()) {
                for (int visit : set) {
                    ofVisit[visit] = Arrays.copyOf(ofVisit[visit], ofVisit[visit].length + 1);
                    ofVisit[visit][ofVisit[visit].length - 1] = members.size();
                }
                rules.add(rule);
                members.add(set);
            }
        });
    }

    int count() {
        return members.size();
    }

    long price(int set) {
        return rules.get(set).price(members.get(set));
    }
}
