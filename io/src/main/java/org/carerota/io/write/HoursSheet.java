package org.carerota.io.write;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.carerota.io.Input;
import org.carerota.io.report.Distances;
import org.carerota.io.report.Figures;
import org.carerota.io.report.PayRates;
import org.carerota.io.report.WorkedWeek;
import org.carerota.io.write.ResultTable.Column;
import org.carerota.io.write.ResultTable.Kind;
import org.carerota.model.audit.Verdict;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Horizon;

/** A row for each week in which a caregiver works or could work, with the contract beside the hours. */
final class HoursSheet {
    private final Map<Column, Function<WorkedWeek, Object>> cells = new LinkedHashMap<>();

    private HoursSheet(Input input) {
        cells.put(new Column("caregiver", Kind.TEXT), week -> week.caregiver().id());
        cells.put(new Column("week", Kind.WHOLE), week -> week.week() + 1);
        cells.put(new Column("days", Kind.WHOLE), week -> week.days().size());
        cells.put(
                new Column("visits", Kind.WHOLE),
                week -> week.total(day -> day.stops().size()));
        addHours("paid", WorkedWeek::paid);
        addHours("care", week -> week.total(WorkingDay::care));
        addHours("travel", week -> week.total(WorkingDay::travel));
        addHours("overtime", WorkedWeek::overtime);
        addHours("contract", week -> week.caregiver().hours().contract());
        addHours("under_contract", WorkedWeek::underContract);
        if (input.problem().binds(Clause.GUARANTEED_HOURS)) {
            addHours("guaranteed", week -> week.caregiver().contract().get(Clause.GUARANTEED_HOURS));
            addHours("unused_guarantee", WorkedWeek::unusedGuarantee);
        }
        addHours("away", WorkedWeek::away);
        addHours("unpaid_gap", week -> week.total(WorkingDay::unpaid));
    }

    static ResultTable of(Input input, Verdict verdict) {
        HoursSheet sheet = new HoursSheet(input);
        if (!input.isBenchmark() && Distances.areKnown(input.problem(), verdict.days())) {
            sheet.add("travel_km", WorkedWeek::km);
        }
        if (PayRates.haveWages(input.problem())) {
            sheet.addMoney(PayRates.from(input.settings()));
        }
        return new ResultTable(
                List.copyOf(sheet.cells.keySet()),
                WorkedWeek.allOf(input.problem(), verdict).stream()
                        .filter(week -> week.isAvailable() || week.unusedGuarantee() > 0)
                        .map(week -> sheet.cells.values().stream()
                                .map(cell -> cell.apply(week))
                                .toList())
                        .toList());
    }

    private void addMoney(PayRates rates) {
        addPay("wages", rates::wages);
        addPay("overtime_premium", rates::overtime);
        addPay("guarantee_pay", rates::unusedGuarantee);
        add("mileage", rates::mileage);
    }

    private void addPay(String name, ToDoubleFunction<WorkedWeek> pay) {
        add(name, week -> PayRates.hasWage(week.caregiver()) ? pay.applyAsDouble(week) : Double.NaN);
    }

    private void addHours(String name, ToIntFunction<WorkedWeek> time) {
        add(name + "_hours", week -> {
            int ticks = time.applyAsInt(week);
            return ticks < Horizon.NEVER ? week.hours(ticks) : Double.NaN;
        });
    }

    private void add(String name, ToDoubleFunction<WorkedWeek> amount) {
        cells.put(new Column(name, Kind.MEASURED), week -> Figures.toDecimals(amount.applyAsDouble(week), 2));
    }
}
