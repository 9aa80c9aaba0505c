package org.carerota.io.generate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;

/** An agency's week with every rule in use. Rarer needs go by the client's number, so that small weeks have them. */
final class AgencyWeek {
    /** A time of day at which clients are called on, and the share of clients who want it. */
    private record Call(String name, double fromHour, double toHour, List<Integer> minutes, double share) {}

    private static final Call MORNING = new Call("morning", 7, 10, List.of(30, 30, 45, 60), 0.7);
    private static final Call LUNCH = new Call("lunch", 11.5, 12.75, List.of(30, 30, 45), 0.45);
    private static final Call TEA = new Call("tea", 16, 17.5, List.of(30, 30, 45), 0.35);
    private static final Call BED = new Call("bed", 18.75, 20.75, List.of(30, 30, 45), 0.3);
    private static final Call NIGHT = new Call("night", 23, 23.25, List.of(45), 0);
    private static final Call HOUSEWORK = new Call("housework", 13, 14.5, List.of(60, 90), 0.25);
    private static final List<Call> CALLS = List.of(MORNING, LUNCH, HOUSEWORK, TEA, BED, NIGHT);
    private static final int DOSES_APART = 8 * 60;
    private static final int LONGEST_WITHOUT_A_DOSE = 14 * 60;

    private final Chance chance;
    private final Sample sample;
    private final HandPlanner planner;
    private final AgencyStaff staff;

    private AgencyWeek(Chance chance, int clients) {
        this.chance = chance;
        sample = new Sample(new Town(chance, clients, 40));
        planner = new HandPlanner(sample, "agency");
        staff = new AgencyStaff(chance, sample);
    }

    static Sample draw(Chance chance, int clients) {
        AgencyWeek week = new AgencyWeek(chance, clients);
        IntStream.range(0, clients).forEach(week::takeOn);
        week.planner.askClients(chance, List.of(0, 1, 2, 4, 4, 5, 5, 5), 3);
        return week.sample;
    }

    private static boolean isHoisted(int client) {
        return client % 9 == 2;
    }

    private static boolean takesMedication(int client) {
        return client % 5 == 1;
    }

    private static boolean isNursed(int client) {
        return client % 12 == 4;
    }

    private void takeOn(int client) {
        int firstVisit = sample.visits.size();
        List<Integer> days = chance.oneOf(
                List.of(chance.days(7, 7), chance.days(7, 7), chance.days(7, 7), chance.days(5, 5), List.of(0, 2, 4)));
        List<Call> calls = CALLS.stream().filter(call -> wants(client, call)).toList();
        for (Call call : calls.isEmpty() ? List.of(MORNING) : calls) {
            book(client, call, call.equals(HOUSEWORK) ? chance.days(2, 5) : days);
        }
        if (takesMedication(client)) {
            spaceDoses(firstVisit, days.size());
        }
        if (client % 15 == 3) {
            Visit first = sample.visits.get(firstVisit);
            sample.visits.set(
                    firstVisit,
                    first.edit().pinned(sample.booking(firstVisit).crew()).build());
        }
    }

    private boolean wants(int client, Call call) {
        if (call.equals(NIGHT)) {
            return client % 40 == 7;
        }
        boolean needed = (call.equals(MORNING) && isNursed(client))
                || ((call.equals(MORNING) || call.equals(BED)) && (isHoisted(client) || takesMedication(client)))
                || (call.equals(HOUSEWORK) && client % 10 == 0);
        return needed || chance.of(call.share());
    }

    /** Housework keeps one caregiver all week; other calls go to whoever is free on the day. */
    private void book(int client, Call call, List<Integer> days) {
        int opens = chance.quarterHour(call.fromHour(), call.toHour());
        int minutes = chance.oneOf(call.minutes());
        boolean personal = call.equals(MORNING) || call.equals(BED);
        int slack = personal && isNursed(client) ? 0 : call.equals(NIGHT) ? 30 : chance.oneOf(List.of(60, 90, 120));
        List<Visit> visits = days.stream()
                .map(day -> Sample.visit(client, day, call.name())
                        .starts(Sample.window(day, opens, slack))
                        .preferred(slack < 60 ? Window.ALWAYS : Sample.window(day, opens + 15, 30))
                        .duration(minutes)
                        .staff(personal && isHoisted(client) ? 2 : 1)
                        .skills(personal ? skillsFor(client) : Map.of())
                        .group(call.equals(HOUSEWORK) ? client : Visit.NO_GROUP)
                        .priority(
                                call.equals(HOUSEWORK)
                                        ? 0.5
                                        : personal && !skillsFor(client).isEmpty() ? 2 : 1)
                        .area(sample.town.areaOf(client))
                        .build())
                .toList();
        for (List<Visit> together : call.equals(HOUSEWORK)
                ? List.of(visits)
                : visits.stream().map(List::of).toList()) {
            planner.bookOrHire(together, () -> staff.recruitFor(together));
        }
    }

    private static Map<String, Integer> skillsFor(int client) {
        Map<String, Integer> skills = new HashMap<>();
        skills.put("hoist", isHoisted(client) ? 1 : 0);
        skills.put("medication", takesMedication(client) ? 1 : 0);
        skills.put("nursing", isNursed(client) ? 2 : 0);
        skills.values().removeIf(level -> level == 0);
        return skills;
    }

    /** Ties each bedtime dose to that morning's. A client's visits begin with the mornings, day by day. */
    private void spaceDoses(int firstMorning, int days) {
        int morning = firstMorning;
        for (int index = firstMorning + days; index < sample.visits.size(); index++) {
            Visit visit = sample.visits.get(index);
            if (visit.skills().containsKey("medication")) {
                int usual =
                        sample.booking(index).start() - sample.booking(morning).start();
                Link link = Link.gap(morning++, DOSES_APART, Math.max(usual, LONGEST_WITHOUT_A_DOSE));
                sample.visits.set(index, visit.edit().link(link).build());
            }
        }
    }
}
