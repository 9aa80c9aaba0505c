package org.carerota.model.problem;

import java.util.List;
import java.util.Map;
import org.carerota.model.travel.Traffic;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Visit}, with the defaults of the input tables. */
public final class VisitBuilder {
    private final String id;
    private int client;
    private int day;
    private int place;
    private int duration;
    private Window starts = Window.ALWAYS;
    private Window preferred = Window.ALWAYS;
    private List<Window> due = List.of();
    private int staff = 1;
    private Map<String, Integer> skills = Map.of();
    private int group = Visit.NO_GROUP;
    private @Nullable Link link;
    private List<Integer> pinned = List.of();
    private @Nullable List<Integer> only;
    private List<Integer> favourites = List.of();
    private double priority = 1;
    private boolean required;
    private String area = "";
    private @Nullable Promise promise;
    private Map<String, Integer> preferredSkills = Map.of();
    private int series = Visit.NO_SERIES;
    private @Nullable DayChoice choice;
    private int maxCaregivers = Horizon.NEVER;
    private CrewNeeds crewNeeds = CrewNeeds.NONE;
    private @Nullable Dose dose;
    private @Nullable Spacing spacing;
    private Traffic traffic = Traffic.NONE;

    VisitBuilder(String id) {
        this.id = id;
    }

    public VisitBuilder client(int value) {
        client = value;
        return this;
    }

    public VisitBuilder day(int value) {
        day = value;
        return this;
    }

    public VisitBuilder place(int value) {
        place = value;
        return this;
    }

    public VisitBuilder duration(int value) {
        duration = value;
        return this;
    }

    public VisitBuilder starts(Window value) {
        starts = value;
        return this;
    }

    public VisitBuilder preferred(Window value) {
        preferred = value;
        return this;
    }

    public VisitBuilder due(List<Window> value) {
        due = value;
        return this;
    }

    public VisitBuilder staff(int value) {
        staff = value;
        return this;
    }

    public VisitBuilder skills(Map<String, Integer> value) {
        skills = value;
        return this;
    }

    public VisitBuilder group(int value) {
        group = value;
        return this;
    }

    public VisitBuilder link(@Nullable Link value) {
        link = value;
        return this;
    }

    public VisitBuilder pinned(List<Integer> value) {
        pinned = value;
        return this;
    }

    public VisitBuilder only(@Nullable List<Integer> value) {
        only = value;
        return this;
    }

    public VisitBuilder favourites(List<Integer> value) {
        favourites = value;
        return this;
    }

    public VisitBuilder priority(double value) {
        priority = value;
        return this;
    }

    public VisitBuilder required(boolean value) {
        required = value;
        return this;
    }

    public VisitBuilder area(String value) {
        area = value;
        return this;
    }

    public VisitBuilder promise(@Nullable Promise value) {
        promise = value;
        return this;
    }

    public VisitBuilder series(int value) {
        series = value;
        return this;
    }

    public VisitBuilder choice(@Nullable DayChoice value) {
        choice = value;
        return this;
    }

    public VisitBuilder maxCaregivers(int value) {
        maxCaregivers = value;
        return this;
    }

    public VisitBuilder preferredSkills(Map<String, Integer> value) {
        preferredSkills = value;
        return this;
    }

    public VisitBuilder crewNeeds(CrewNeeds value) {
        crewNeeds = value;
        return this;
    }

    public VisitBuilder dose(@Nullable Dose value) {
        dose = value;
        return this;
    }

    public VisitBuilder spacing(@Nullable Spacing value) {
        spacing = value;
        return this;
    }

    public VisitBuilder traffic(Traffic value) {
        traffic = value;
        return this;
    }

    public Visit build() {
        return new Visit(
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
                crewNeeds,
                dose,
                spacing,
                traffic);
    }
}
