package org.carerota.model.problem;

import java.util.List;
import java.util.Map;
import org.carerota.model.travel.Traffic;
import org.jspecify.annotations.Nullable;

/**
 * One call on a client. Clients, places, groups and caregivers are indices into the {@link Problem}.
 *
 * @param starts when it must start
 * @param preferred when the client would like it to start
 * @param due soft windows in order of time; it is late against the last one that has opened
 * @param staff how many caregivers it needs at once: its seats
 * @param skills the level needed of each skill
 * @param group visits of a group share no more caregivers than the largest of them needs; or {@link #NO_GROUP}
 * @param pinned caregivers who must be in its crew
 * @param only if given, nobody else may be in its crew
 * @param favourites if any, other caregivers count against the client's preferences
 * @param priority multiplies the price of leaving it out
 * @param required a plan that leaves it out is invalid
 * @param area empty for any
 * @param series visits that should start at the same time of day; or {@link #NO_SERIES}
 * @param choice if given, it is one of several of which only some are wanted
 * @param maxCaregivers the most caregivers whom its client may meet, or {@link Horizon#NEVER}
 * @param preferredSkills like its skills, but a caregiver who lacks one may serve it at a price
 */
public record Visit(
        String id,
        int client,
        int day,
        int place,
        int duration,
        Window starts,
        Window preferred,
        List<Window> due,
        int staff,
        Map<String, Integer> skills,
        int group,
        @Nullable Link link,
        List<Integer> pinned,
        @Nullable List<Integer> only,
        List<Integer> favourites,
        double priority,
        boolean required,
        String area,
        @Nullable Promise promise,
        int series,
        @Nullable DayChoice choice,
        int maxCaregivers,
        Map<String, Integer> preferredSkills,
        CrewNeeds crewNeeds,
        @Nullable Dose dose,
        @Nullable Spacing spacing,
        Traffic traffic) {
    public static final int NO_GROUP = -1;
    public static final int NO_SERIES = -1;

    public Visit {
        due = List.copyOf(due);
        skills = Map.copyOf(skills);
        preferredSkills = Map.copyOf(preferredSkills);
        pinned = List.copyOf(pinned);
        only = only == null ? null : List.copyOf(only);
        favourites = List.copyOf(favourites);
    }

    /** One that anyone may come to, and that is no dose. */
    public Visit(
            String id,
            int client,
            int day,
            int place,
            int duration,
            Window starts,
            Window preferred,
            List<Window> due,
            int staff,
            Map<String, Integer> skills,
            int group,
            @Nullable Link link,
            List<Integer> pinned,
            @Nullable List<Integer> only,
            List<Integer> favourites,
            double priority,
            boolean required,
            String area,
            @Nullable Promise promise,
            int series,
            @Nullable DayChoice choice,
            int maxCaregivers,
            Map<String, Integer> preferredSkills) {
        this(
                id,
                client,
                day,
                place,
                duration,
                starts,
                preferred,
                due,
                staff,
                skills,
                group,
                link,
                pinned,
                only,
                favourites,
                priority,
                required,
                area,
                promise,
                series,
                choice,
                maxCaregivers,
                preferredSkills,
                CrewNeeds.NONE,
                null,
                null,
                Traffic.NONE);
    }

    /** One that does not recur. */
    public Visit(
            String id,
            int client,
            int day,
            int place,
            int duration,
            Window starts,
            Window preferred,
            List<Window> due,
            int staff,
            Map<String, Integer> skills,
            int group,
            @Nullable Link link,
            List<Integer> pinned,
            @Nullable List<Integer> only,
            List<Integer> favourites,
            double priority,
            boolean required,
            String area,
            @Nullable Promise promise) {
        this(
                id,
                client,
                day,
                place,
                duration,
                starts,
                preferred,
                due,
                staff,
                skills,
                group,
                link,
                pinned,
                only,
                favourites,
                priority,
                required,
                area,
                promise,
                NO_SERIES,
                null,
                Horizon.NEVER,
                Map.of());
    }

    public static VisitBuilder named(String id) {
        return new VisitBuilder(id);
    }

    public VisitBuilder edit() {
        return copyAs(id);
    }

    /** Like {@link #edit}, under another id. */
    public VisitBuilder copyAs(String newId) {
        return named(newId)
                .client(client)
                .day(day)
                .place(place)
                .duration(duration)
                .starts(starts)
                .preferred(preferred)
                .due(due)
                .staff(staff)
                .skills(skills)
                .group(group)
                .link(link)
                .pinned(pinned)
                .only(only)
                .favourites(favourites)
                .priority(priority)
                .required(required)
                .area(area)
                .promise(promise)
                .series(series)
                .choice(choice)
                .maxCaregivers(maxCaregivers)
                .preferredSkills(preferredSkills)
                .crewNeeds(crewNeeds)
                .dose(dose)
                .spacing(spacing)
                .traffic(traffic);
    }

    public boolean isFixed() {
        return starts.from() == starts.to();
    }

    /** Whether its day is too few days after the call was last made before the plan. */
    public boolean followsHistoryTooSoon() {
        return spacing != null && day < spacing.firstDay();
    }

    /** Whether it is served only together with an earlier visit, as a second service to one patient is. */
    public boolean isCompanion() {
        return link != null && link.together();
    }
}
