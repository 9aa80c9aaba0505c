package org.carerota.operators.indirect;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.search.Budget;

/**
 * Turns genes into a plan. In order of time, a job goes to the caregiver that its gene names or, if that breaks a rule,
 * to the next in the list who can take it. Only the jobs in which a child differs from its parent are placed anew.
 */
record ListDecoder(Draft draft, SuitabilityLists lists, Budget budget) {

    Individual encode(Scored scored) {
        int[] genes = new int[draft.jobs.slots()];
        for (int job = 0; job < draft.jobs.count(); job++) {
            readBack(job, draft.jobs.crewIn(scored.plan(), job), genes);
        }
        return new Individual(scored, genes);
    }

    /** The child's genes say who did get each job. */
    Individual decode(Individual parent, int[] wanted) {
        if (Arrays.equals(parent.genes(), wanted)) {
            return parent;
        }
        int[] genes = wanted.clone();
        for (int job : clear(parent, wanted)) {
            if (!budget.isSpent()) {
                place(job, parent.genes(), genes);
            }
            readBack(job, draft.crew(job), genes);
        }
        return new Individual(draft.snapshot(), genes);
    }

    /** Prices a gene by the whole objective, in a plan of the genes that both parents share and those taken so far. */
    Crossover.Judge greedyJudge(Individual mother, Individual father) {
        clear(mother, father.genes());
        int[] child = mother.genes().clone();
        return new Crossover.Judge() {
            @Override
            public long price(int slot, int gene) {
                int mark = draft.mark();
                long price = give(slot, gene) ? draft.score() : Long.MAX_VALUE;
                draft.undo(mark);
                return price;
            }

            @Override
            public void take(int slot, int gene) {
                give(slot, gene);
            }

            private boolean give(int slot, int gene) {
                int job = draft.jobs.ofSlot(slot);
                child[slot] = gene;
                return !budget.isSpent() && draft.remove(job) && draft.place(job, crew(job, child));
            }
        };
    }

    /** Loads a plan without the jobs whose genes differ, and returns those. */
    private int[] clear(Individual parent, int[] genes) {
        draft.load(parent.scored().plan());
        int[] jobs = IntStream.range(0, genes.length)
                .filter(slot -> genes[slot] != parent.genes()[slot])
                .map(draft.jobs::ofSlot)
                .distinct()
                .toArray();
        for (int last = jobs.length - 1; last >= 0; last--) {
            draft.remove(jobs[last]);
        }
        return jobs;
    }

    private void place(int job, int[] parentGenes, int[] genes) {
        int slot = draft.jobs.firstSlot(job);
        while (genes[slot] == parentGenes[slot]) {
            slot++;
        }
        int[] crew = crew(job, genes);
        for (int caregiver : lists.from(slot, genes[slot])) {
            crew[draft.jobs.placeOf(slot)] = caregiver;
            if (draft.place(job, crew)) {
                return;
            }
        }
        if (crew.length > 1 || draft.jobs.visits(job).length > 1) {
            draft.serve(job);
        }
    }

    private int[] crew(int job, int[] genes) {
        int first = draft.jobs.firstSlot(job);
        int[] crew = new int[draft.jobs.crewSize(job)];
        Arrays.setAll(crew, place -> lists.caregiver(first + place, genes[first + place]));
        return crew;
    }

    private void readBack(int job, int[] crew, int[] genes) {
        int slot = draft.jobs.firstSlot(job);
        for (int caregiver : crew) {
            genes[slot] = lists.geneOf(slot, caregiver, genes[slot]);
            slot++;
        }
    }
}
