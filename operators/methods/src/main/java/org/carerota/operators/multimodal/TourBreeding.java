package org.carerota.operators.multimodal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.search.Dice;

/** The memetic algorithm's crossover and mutation. Each changes the plan in the draft. */
record TourBreeding(Draft draft, Dice dice) {

    /** Takes over one tour of the other parent. What its caregiver had besides goes to whoever is cheapest. */
    void cross(Plan other) {
        int job = dice.below(draft.jobs.count());
        int caregiver = dice.pick(draft.jobs.crewIn(other, job));
        if (caregiver != Plan.NOBODY) {
            takeTour(other, caregiver, draft.jobs.day(job));
        }
    }

    /** Gives each job of one tour to the cheapest other caregiver. */
    void mutate() {
        int job = dice.below(draft.jobs.count());
        int caregiver = dice.pick(draft.crew(job));
        if (caregiver == Plan.NOBODY) {
            draft.serve(job);
        } else {
            emptyTour(caregiver, draft.jobs.day(job));
        }
    }

    void takeTour(Plan other, int caregiver, int day) {
        int[] incoming = IntStream.range(0, other.starts().length)
                .filter(visit -> draft.problem.visit(visit).day() == day)
                .filter(visit -> Arrays.stream(other.crew(visit)).anyMatch(member -> member == caregiver))
                .map(draft.jobs::ofVisit)
                .distinct()
                .toArray();
        Arrays.stream(incoming).forEach(draft::remove);
        emptyTour(caregiver, day);
        for (int job : incoming) {
            if (!draft.adopt(job, other)) {
                draft.serve(job);
            }
        }
    }

    /** A job that nobody else can take stays. */
    void emptyTour(int caregiver, int day) {
        for (int job : draft.tour(caregiver, day)) {
            draft.takeFrom(job, caregiver);
        }
    }
}
