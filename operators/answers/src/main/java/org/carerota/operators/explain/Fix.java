package org.carerota.operators.explain;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.operators.rules.Need;
import org.carerota.operators.rules.Words;

/** A crew that could serve a visit at a start, once all its needs were met. */
record Fix(int visit, List<Integer> crew, int start, List<Need> needs) {

    double trouble() {
        return needs.stream().mapToDouble(Need::trouble).sum();
    }

    String spell(Problem problem) {
        Visit served = problem.visit(visit);
        boolean isPlain = served.isFixed() && served.starts().contains(start);
        Map<Boolean, List<String>> beginsWith =
                needs.stream().map(Need::spell).collect(Collectors.partitioningBy(words -> words.startsWith("with ")));
        String withs = Words.list(beginsWith.getOrDefault(true, List.of()));
        String ifs = Words.list(beginsWith.getOrDefault(false, List.of()));
        return Words.list(crew.stream()
                        .map(member -> problem.caregiver(member).id())
                        .toList())
                + " could"
                + (isPlain ? "" : " at " + problem.horizon().clock(start))
                + (withs.isEmpty() ? "" : ", " + withs) + (ifs.isEmpty() ? "" : ", if " + ifs)
                + ".";
    }
}
