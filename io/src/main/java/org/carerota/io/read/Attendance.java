package org.carerota.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Row;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Leave;

/** When caregivers get no work although they have shifts: before they begin, after they leave, and while they learn. */
final class Attendance {
    private final CaregiversTable staff;
    private final Periods periods;
    private final PlanDays days;
    private final Map<Integer, List<Leave>> shadowing = new HashMap<>();
    private final Set<Integer> onlyShadowing = new TreeSet<>();

    Attendance(CaregiversTable staff, Periods periods, PlanDays days) {
        this.staff = staff;
        this.periods = periods;
        this.days = days;
    }

    /** Whoever has no call but as a shadow cannot yet work alone, nor as the second of two. */
    void addShadows(List<VisitsTable.Entry> entries, Bookings bookings) {
        for (VisitsTable.Entry entry : entries) {
            Leave during = new Leave(
                    entry.stated().from(), entry.stated().to() + entry.visit().duration(), 0);
            bookings.shadowing(entry.booking()).stream()
                    .flatMap(name -> staff.ids().find(name).stream())
                    .forEach(index -> shadowing
                            .computeIfAbsent(index, key -> new ArrayList<>())
                            .add(during));
        }
        onlyShadowing.addAll(shadowing.keySet());
        for (Booking booking : shadowing.isEmpty() ? List.<Booking>of() : bookings.all()) {
            bookings.carers(booking).stream()
                    .flatMap(name -> staff.ids().find(name).stream())
                    .forEach(onlyShadowing::remove);
        }
        IntStream.range(0, staff.rows().size())
                .filter(index ->
                        bookings.shadows().isLearner(staff.ids().names().get(index)))
                .forEach(onlyShadowing::add);
    }

    /** Whether someone can work on no day of the plan, so that the rest of their row does not matter. */
    boolean isOut(Row row) {
        Periods.Period period = periods.of(row);
        return staff.status(row).isOff()
                || period.last() < 0
                || period.first() > days.horizon().days();
    }

    /**
     * As leave, which has no end for someone who is gone for good.
     *
     * @param guarantee the minutes of a week, of which these days have their share
     */
    List<Leave> of(int caregiver, int guarantee) {
        Row row = staff.rows().get(caregiver);
        Periods.Period period = periods.of(row);
        int end = days.horizon().days() + 1;
        if (staff.status(row) == Statuses.Meaning.ENDED || period.last() < 0) {
            return List.of(away(-Horizon.NEVER, Horizon.NEVER, guarantee));
        }
        if (isOut(row) || onlyShadowing.contains(caregiver)) {
            return List.of(away((days.weekBegins() - 1) * Times.DAY, (end + 7) * Times.DAY, guarantee));
        }
        List<Leave> leave = new ArrayList<>(shadowing.getOrDefault(caregiver, List.of()));
        if (period.first() > 0) {
            leave.add(away(-Horizon.NEVER, period.first() * Times.DAY, guarantee));
        }
        if (period.last() < days.horizon().days()) {
            leave.add(away((period.last() + 1) * Times.DAY, Horizon.NEVER, guarantee));
        }
        return leave;
    }

    void tell(String table, Findings findings) {
        staff.statuses().tell(table, findings);
        long outside = staff.rows().stream()
                .filter(row -> isOut(row) && !staff.status(row).isOff())
                .count();
        if (outside > 0) {
            findings.note("%s: caregivers who have left or not yet begun get no work: %d.".formatted(table, outside));
        }
        if (!shadowing.isEmpty() || !onlyShadowing.isEmpty()) {
            findings.note("Shadows are extras, and the rota's column shadow names them."
                    + (onlyShadowing.isEmpty()
                            ? ""
                            : " These do nothing but shadow, and get no work of their own: "
                                    + onlyShadowing.stream()
                                            .map(index -> Text.quote(
                                                    staff.ids().names().get(index)))
                                            .collect(Collectors.joining(", "))
                                    + "."));
        }
    }

    private Leave away(int from, int to, int guarantee) {
        long week = 7L * Times.DAY;
        long begins = (long) days.weekBegins() * Times.DAY;
        long inPlan = Math.min(to, begins + week * days.horizon().weeks()) - Math.max(from, begins);
        return new Leave(from, to, (int) (guarantee * Math.max(0, inPlan) / week));
    }
}
