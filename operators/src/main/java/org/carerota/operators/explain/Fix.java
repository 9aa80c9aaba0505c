package org.carerota.operators.explain;

import java.util.List;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** A crew that could serve a visit at a start, once all its needs were met. */
record Fix(int visit, List<Integer> crew, int start, List<Need> needs) {

    String spell(Problem problem) {
        Visit served = problem.visit(visit);
        boolean isPlain = served.isFixed() && served.starts().contains(start);
        List<String> conditions =
                needs.stream().map(need -> need.spell(problem, served)).toList();
        return Words.list(crew.stream()
                        .map(member -> problem.caregiver(member).id())
                        .toList())
                + " could"
                + (isPlain ? "" : " at " + problem.horizon().clock(start))
                + (needs.isEmpty() ? "" : ", if " + Words.list(conditions))
                + ".";
    }
}
