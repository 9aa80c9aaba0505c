package org.carerota.io.report;

import java.util.Optional;
import java.util.stream.IntStream;
import org.carerota.io.Outcome;
import org.carerota.model.internal.Hiring;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.staffing.LeastStaff;

/** How many a plan hires, beside the least that is proven for the visits that it serves. */
record HeadCount(Problem problem, Hiring hiring, LeastStaff least) {

    /** Empty without {@code --hire}. */
    static Optional<HeadCount> of(Outcome outcome) {
        Problem problem = outcome.input().problem();
        return outcome.input()
                .hiring()
                .map(hiring -> new HeadCount(problem, hiring, LeastStaff.of(problem, hiring, outcome.plan()::serves)));
    }

    String sentence() {
        int hires = hiring.hired().size();
        if (hires == 0) {
            return "Nobody is hired.";
        }
        String hired = "It hires " + Figures.count(hires, "caregiver");
        return hires <= least.hires()
                ? hired + ", which is the least possible."
                : hired + (least.hires() == 0 ? "." : "; no plan can do with fewer than " + least.hires() + ".");
    }

    Json addTo(Json summary) {
        return summary.with("hires", hiring.hired().size())
                .with("least_hires", least.hires())
                .with("least_caregivers", least.caregivers())
                .with("least_at_once", least.atOnce())
                .with("least_by_hours", least.byHours());
    }

    Json forPage() {
        return addTo(new Json())
                .with("sentence", sentence())
                .with(
                        "kinds",
                        IntStream.range(0, hiring.hired().size())
                                .mapToObj(hire -> hiring.kindOf(hire).name())
                                .toList())
                .with("seats", problem.visits().stream().map(Visit::staff).toList());
    }
}
