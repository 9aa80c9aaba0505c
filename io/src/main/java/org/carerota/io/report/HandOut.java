package org.carerota.io.report;

import java.util.ArrayList;
import java.util.List;

/**
 * Whether a plan can go to caregivers and clients as it is. A valid plan may still need a look first.
 *
 * @param concerns such as "2 unassigned visits"
 */
record HandOut(boolean isValid, List<String> concerns) {
    static HandOut of(Appraisal plan) {
        List<String> concerns = new ArrayList<>();
        Hardships hardships = plan.hardships();
        count(plan.verdict().unassigned().size(), "unassigned visit", concerns);
        count(plan.restrictions().size(), "unheeded restriction", concerns);
        count(hardships.shortRests(), "short rest", concerns);
        count(hardships.longDays(), "long day", concerns);
        count(hardships.overlaps(), "overlap", concerns);
        int underpaid = plan.payroll().belowMinimum().size();
        if (underpaid > 0) {
            concerns.add(Figures.count(underpaid, "caregiver") + " below the minimum wage");
        }
        return new HandOut(plan.verdict().valid(), concerns);
    }

    boolean isReady() {
        return isValid && concerns.isEmpty();
    }

    String sentence() {
        if (!isValid) {
            return "Do not hand this plan out until its broken rules are mended.";
        }
        return isReady()
                ? "This plan can be handed out."
                : "Before you hand this plan out, see to %s.".formatted(Figures.listed(concerns));
    }

    private static void count(int number, String noun, List<String> concerns) {
        if (number > 0) {
            concerns.add(Figures.count(number, noun));
        }
    }
}
