package org.carerota.io.read;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.GreatCircle;
import org.carerota.model.travel.Travel;
import org.carerota.model.travel.TravelTable;
import org.jspecify.annotations.Nullable;

/** A digest of a problem with its rules and weights. Problems are sorted, so the order of rows leaves no trace in it. */
final class Fingerprint {
    private final MessageDigest digest;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 13);

    private Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static String of(Problem problem) {
        Fingerprint print = new Fingerprint();
        print.add(problem.horizon().dayNames(), problem.horizon().daysBeforeInWeek(), problem.clients());
        problem.visits().forEach(print::addVisit);
        problem.caregivers().forEach(print::addCaregiver);
        problem.places().forEach(place -> print.add(place.lat(), place.lon()));
        print.add(new TreeMap<>(problem.affinity().levels()));
        print.addTravel(problem.travel());
        print.addRules(problem.rules(), problem.objective());
        print.flush();
        return HexFormat.of().formatHex(print.digest.digest());
    }

    private void addVisit(Visit visit) {
        add(visit.id(), visit.client(), visit.day(), visit.place(), visit.duration(), visit.staff(), visit.group());
        add(
                visit.starts().from(),
                visit.starts().to(),
                visit.preferred().from(),
                visit.preferred().to());
        add(
                new TreeMap<>(visit.skills()),
                visit.pinned(),
                visit.only(),
                visit.priority(),
                visit.required(),
                visit.area());
        visit.due().forEach(window -> add(window.from(), window.to()));
        Link link = visit.link();
        Promise promise = visit.promise();
        add(
                link == null ? "" : List.of(link.after(), link.minGap(), link.maxGap()),
                promise == null ? "" : List.of(promise.crew(), promise.start()));
    }

    private void addCaregiver(Caregiver caregiver) {
        Hours hours = caregiver.hours();
        add(
                caregiver.id(),
                caregiver.mode(),
                caregiver.home(),
                caregiver.pay(),
                caregiver.shifts().size());
        add(hours.minDay(), hours.maxDay(), hours.minWeek(), hours.maxWeek(), hours.contract());
        add(new TreeMap<>(caregiver.skills()), new TreeSet<>(caregiver.areas()));
        add(caregiver.softLimits().maxDay());
        Stream.concat(caregiver.shifts().stream(), caregiver.softLimits().shifts().stream())
                .forEach(shift -> add(shift.day(), shift.from(), shift.to()));
    }

    private void addTravel(Travel travel) {
        if (travel instanceof TravelTable table) {
            Arrays.stream(table.byMode()).flatMapToInt(Arrays::stream).forEach(this::put);
        } else if (travel instanceof GreatCircle circle) {
            add(Arrays.toString(circle.minutesPerRadian()));
        }
    }

    private void addRules(Rules rules, Objective objective) {
        add(rules);
        add(Arrays.toString(objective.prices()), new TreeSet<>(objective.hard()), objective.unitsPerCost());
    }

    private void add(@Nullable Object... values) {
        for (Object value : values) {
            if (value instanceof Integer number) {
                put(number);
            } else {
                byte[] text = String.valueOf(value).getBytes(StandardCharsets.UTF_8);
                put(text.length);
                flush();
                digest.update(text);
            }
        }
    }

    private void put(int number) {
        if (!buffer.hasRemaining()) {
            flush();
        }
        buffer.putInt(number);
    }

    private void flush() {
        digest.update(buffer.flip());
        buffer.clear();
    }
}
