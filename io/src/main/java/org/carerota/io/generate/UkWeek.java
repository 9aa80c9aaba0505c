package org.carerota.io.generate;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.problem.CrewNeeds;
import org.carerota.model.problem.DayChoice;
import org.carerota.model.problem.Dose;
import org.carerota.model.problem.Gender;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;

/** An employer's week in recurring rows. Rarer needs go by the client's number, so that small weeks have them. */
final class UkWeek {
    static final int CLIENTS = 230;

    /** A time of day at which clients are called on, and the share of clients who want it. */
    private record Round(String name, double fromHour, double toHour, List<Integer> minutes, double share) {}

    private static final Round MORNING = new Round("am", 7, 9.25, List.of(30, 45, 45, 60), 0.75);
    private static final Round HELP = new Round("help", 10, 11.5, List.of(60, 90), 0);
    private static final Round LUNCH = new Round("lunch", 11.25, 12.25, List.of(30, 30, 45), 0.4);
    private static final Round TEA = new Round("tea", 16, 17.5, List.of(30, 30, 45), 0.4);
    private static final Round BED = new Round("bed", 18.75, 20.25, List.of(30, 30, 45), 0.4);
    private static final List<Integer> EVERY_DAY = Sample.daysFrom(0, 7);
    private static final List<Integer> WEEKDAYS = Sample.daysFrom(0, 5);
    private static final int DOSES_APART = 4 * 60;
    private static final double LATEST_FIRST_DOSE_HOUR = 7.25;
    private static final int LONGEST_BETWEEN_DOSES = 6 * 60;
    private static final List<Set<String>> HOMES =
            List.of(Set.of(), Set.of("dog"), Set.of(), Set.of(), Set.of("smoker"), Set.of(), Set.of());
    private static final List<RushHour> RUSH_HOURS = List.of(
            new RushHour(Sample.minutes(7.5), Sample.minutes(9), 1.3),
            new RushHour(Sample.minutes(16), Sample.minutes(18), 1.2));
    private static final int MOST_ASKED = 60;

    private final Chance chance;
    private final Sample sample;
    private final HandPlanner planner;
    private final UkStaff staff;

    private UkWeek(Chance chance, int clients) {
        this.chance = chance;
        sample = new Sample(new Town(chance, clients, 30));
        sample.ownProfile = Optional.of("uk");
        sample.ownSettings.put("rules.commute_is_work", "true");
        sample.rushHours.addAll(RUSH_HOURS);
        sample.ownSettings.put("weight.uneven_hours", "10");
        planner = new HandPlanner(sample, "uk", MOST_ASKED);
        staff = new UkStaff(chance, sample);
    }

    static Sample draw(Chance chance, int clients) {
        UkWeek week = new UkWeek(chance, clients);
        IntStream.range(0, clients).forEach(week::takeOn);
        week.staff.agreeHours(week.planner::paidInWeek);
        week.planner.askClients(chance, List.of(0, 1, 4, 4, 5, 5, 5), 2);
        week.excludeStrangers();
        return week.sample;
    }

    private static boolean isHoisted(int client) {
        return client % 9 == 2;
    }

    private static boolean takesDoses(int client) {
        return client % 8 == 1;
    }

    private void takeOn(int client) {
        int firstRow = sample.recurring.size();
        int firstVisit = sample.visits.size();
        List<Integer> days = chance.oneOf(List.of(EVERY_DAY, EVERY_DAY, EVERY_DAY, EVERY_DAY, WEEKDAYS));
        List<Round> rounds = Stream.of(MORNING, LUNCH, TEA, BED)
                .filter(round -> wants(client, round))
                .toList();
        rounds.forEach(round -> bookDaily(call(client, round), days));
        if (takesDoses(client)) {
            spaceDoses(firstRow, firstVisit, days.size());
        }
        if (rounds.isEmpty() || (client % 4 == 0 && !rounds.contains(LUNCH))) {
            bookHelp(client);
        }
    }

    private boolean wants(int client, Round round) {
        return (isHoisted(client) && (round.equals(MORNING) || round.equals(BED)))
                || (takesDoses(client) && (round.equals(MORNING) || round.equals(LUNCH)))
                || chance.of(round.share());
    }

    /** As it is on Monday. */
    private Visit call(int client, Round round) {

        boolean hoist = isHoisted(client) && (round.equals(MORNING) || round.equals(BED));
        boolean dose = takesDoses(client) && (round.equals(MORNING) || round.equals(LUNCH));
        int opens = chance.quarterHour(
                round.fromHour(), dose && round.equals(MORNING) ? LATEST_FIRST_DOSE_HOUR : round.toHour());
        return Visit.named(Sample.clientId(client) + "-" + round.name())
                .client(client)
                .place(client)
                .starts(Sample.window(0, opens, chance.oneOf(List.of(60, 75, 90))))
                .preferred(Sample.window(0, opens + 15, 30))
                .duration(chance.oneOf(round.minutes()))
                .staff(hoist ? 2 : 1)
                .skills(hoist ? Map.of("hoist", 1) : dose ? Map.of("medication", 1) : Map.of())
                .crewNeeds(new CrewNeeds(
                        client % 5 == 0 ? Gender.FEMALE : Gender.UNSTATED,
                        Set.of(),
                        HOMES.get(client % HOMES.size()),
                        hoist ? Map.of("medication", 1) : Map.of()))
                .build();
    }

    /** Some clients will not have one caregiver, who does not come to them now. */
    private void excludeStrangers() {
        sample.recurring.replaceAll(row -> {
            int client = row.visit().client();
            int stranger = client % sample.caregivers.size();
            CrewNeeds needs = row.visit().crewNeeds();
            return client % 6 != 3 || planner.regularsOf(client).contains(stranger)
                    ? row
                    : row.with(visit -> visit.crewNeeds(new CrewNeeds(
                            needs.gender(),
                            Set.of(sample.caregivers.get(stranger).id()),
                            needs.hazards(),
                            needs.leadSkills())));
        });
    }

    private void bookDaily(Visit call, List<Integer> days) {
        sample.recurring.add(new Sample.Recurring(call, days));
        days.forEach(day -> book(call, List.of(day)));
    }

    /** Help in the house is wanted on two or three weekdays, never running, from one caregiver. */
    private void bookHelp(int client) {
        List<Integer> booked = chance.oneOf(List.of(List.of(0, 3), List.of(1, 4), List.of(0, 2, 4)));
        Visit call = call(client, HELP)
                .edit()
                .group(client)
                .choice(new DayChoice(client, booked.size(), 2))
                .build();
        sample.recurring.add(new Sample.Recurring(call, WEEKDAYS));
        book(call, booked);
    }

    private void book(Visit call, List<Integer> days) {
        List<Visit> visits = days.stream()
                .map(day -> call.copyAs(call.id() + "-" + Sample.WEEK.dayNames().get(day))
                        .day(day)
                        .starts(on(day, call.starts()))
                        .preferred(on(day, call.preferred()))
                        .traffic(RushHour.during(RUSH_HOURS, day, on(day, call.starts())))
                        .build())
                .toList();
        planner.bookOrHire(visits, () -> staff.recruitFor(visits.get(0)));
    }

    private static Window on(int day, Window monday) {
        return Sample.window(day, monday.from(), monday.to() - monday.from());
    }

    /** Ties the lunchtime dose to the morning's, which are the client's first two rows. The booked starts fit. */
    private void spaceDoses(int morningRow, int firstMorning, int days) {
        IntSummaryStatistics gaps = IntStream.range(firstMorning, firstMorning + days)
                .map(morning -> sample.booking(morning + days).start()
                        - sample.booking(morning).start())
                .summaryStatistics();
        Dose dose = Dose.apart(Math.min(DOSES_APART, gaps.getMin()));
        Link link = Link.gap(morningRow, 0, Math.max(LONGEST_BETWEEN_DOSES, gaps.getMax()));
        sample.recurring.set(morningRow, sample.recurring.get(morningRow).with(visit -> visit.dose(dose)));
        sample.recurring.set(
                morningRow + 1,
                sample.recurring
                        .get(morningRow + 1)
                        .with(visit -> visit.dose(dose).link(link)));
    }
}
