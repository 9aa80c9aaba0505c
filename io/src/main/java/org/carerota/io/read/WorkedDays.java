package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Text;
import org.carerota.model.audit.DaysInARow;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;

/** The days that one caregiver worked before now, and how far their limits must give for those to stand. */
record WorkedDays(Problem problem, int index, List<WorkingDay> days) {
    /** A limit that is passed already becomes what was worked, so that nothing can be added to it. */
    Caregiver widen(Caregiver caregiver, Findings findings) {
        Contract contract = caregiver.contract();
        List<String> passed = new ArrayList<>();
        for (Clause clause : Clause.values()) {
            int worked = worked(clause);
            if (worked > contract.get(clause)) {
                contract = contract.with(clause, worked);
                passed.add(clause.key());
            }
        }
        Hours hours = caregiver.hours();
        int week = mostInAWeek(day -> day.paid() + day.commuteAtWork(problem));
        if (week > hours.maxWeek()) {
            hours = new Hours(hours.minDay(), hours.maxDay(), hours.minWeek(), week, hours.contract());
            passed.add("max_week_hours");
        }
        if (!passed.isEmpty()) {
            findings.warn(
                    "--now, limits",
                    () -> "%s has passed %s before --now. What was worked is the limit for the rest of the plan."
                            .formatted(Text.quote(caregiver.id()), String.join(" and ", passed)));
        }
        return caregiver.edit().contract(contract).hours(hours).build();
    }

    private int worked(Clause clause) {
        return switch (clause) {
            case MAX_DAYS -> mostInAWeek(day -> 1);
            case MAX_DAYS_IN_A_ROW -> mostInARow();
            default -> 0;
        };
    }

    private int mostInAWeek(ToIntFunction<WorkingDay> amount) {
        return Collections.max(days.stream()
                .collect(Collectors.groupingBy(
                        day -> problem.horizon().weekOf(day.day()), Collectors.summingInt(amount)))
                .values());
    }

    private int mostInARow() {
        DaysInARow runs = new DaysInARow(problem, days);
        return days.stream().mapToInt(day -> runs.upTo(index, day.day())).max().orElseThrow();
    }
}
