package org.carerota.model.problem;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;

/** Makes a {@link Caregiver}, with the defaults of the input tables. */
public final class CaregiverBuilder {
    private final String id;
    private List<Shift> shifts = List.of();
    private Hours hours = Hours.UNLIMITED;
    private Mode mode = Mode.CAR;
    private int home = Place.NOWHERE;
    private int finish = Place.NOWHERE;
    private Map<String, Integer> skills = Map.of();
    private Set<String> areas = Set.of();
    private double pay = 1;
    private boolean needsLunch;
    private boolean takesLifts;
    private SoftLimits softLimits = SoftLimits.NONE;
    private Contract contract = Contract.NONE;
    private Set<String> preferredAreas = Set.of();
    private double visitPay;
    private Gender gender = Gender.UNSTATED;
    private Set<String> avoids = Set.of();

    CaregiverBuilder(String id) {
        this.id = id;
    }

    public CaregiverBuilder shifts(List<Shift> value) {
        shifts = value;
        return this;
    }

    public CaregiverBuilder hours(Hours value) {
        hours = value;
        return this;
    }

    public CaregiverBuilder mode(Mode value) {
        mode = value;
        return this;
    }

    public CaregiverBuilder home(int value) {
        home = value;
        return this;
    }

    public CaregiverBuilder finish(int value) {
        finish = value;
        return this;
    }

    public CaregiverBuilder skills(Map<String, Integer> value) {
        skills = value;
        return this;
    }

    public CaregiverBuilder areas(Set<String> value) {
        areas = value;
        return this;
    }

    public CaregiverBuilder pay(double value) {
        pay = value;
        return this;
    }

    public CaregiverBuilder needsLunch(boolean value) {
        needsLunch = value;
        return this;
    }

    public CaregiverBuilder softLimits(SoftLimits value) {
        softLimits = value;
        return this;
    }

    public CaregiverBuilder contract(Contract value) {
        contract = value;
        return this;
    }

    public CaregiverBuilder preferredAreas(Set<String> value) {
        preferredAreas = value;
        return this;
    }

    public CaregiverBuilder visitPay(double value) {
        visitPay = value;
        return this;
    }

    public CaregiverBuilder gender(Gender value) {
        gender = value;
        return this;
    }

    public CaregiverBuilder avoids(Set<String> value) {
        avoids = value;
        return this;
    }

    public CaregiverBuilder takesLifts(boolean value) {
        takesLifts = value;
        return this;
    }

    public Caregiver build() {
        return new Caregiver(
                id,
                shifts,
                hours,
                mode,
                home,
                finish,
                skills,
                areas,
                pay,
                needsLunch,
                softLimits,
                contract,
                preferredAreas,
                visitPay,
                gender,
                avoids,
                takesLifts);
    }
}
