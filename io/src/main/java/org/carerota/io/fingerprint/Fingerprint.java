package org.carerota.io.fingerprint;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.model.internal.Hiring;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Surroundings;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.GreatCircle;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Travel;
import org.carerota.model.travel.TravelTable;
import org.jspecify.annotations.Nullable;

/**
 * Tells a checkpoint whether its input is still the same. Problems are sorted, so the order of rows leaves no trace.
 *
 * <p>Stored checkpoints hold it, so what this class writes must never change. Whatever the model gains belongs in
 * {@link FingerprintAdditions}, which adds nothing for an input that does not use it.
 */
public final class Fingerprint {
    private static final Set<Term> FIRST_TERMS = EnumSet.range(Term.CAREGIVERS, Term.OPTIONAL_PATIENTS);
    private static final List<Mode> FIRST_MODES = List.of(Mode.CAR, Mode.TRANSIT, Mode.BIKE, Mode.WALK);

    private final MessageDigest digest;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 13);

    private Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Of tables. The moment of a replan follows an {@code @}, since the first release's checkpoints lack it. */
    public static String of(Problem problem) {
        Fingerprint print = new Fingerprint();
        print.add(problem.horizon().dayNames(), problem.horizon().daysBeforeInWeek(), problem.clients());
        problem.visits().forEach(print::addVisit);
        problem.caregivers().forEach(print::addCaregiver);
        problem.places().forEach(place -> print.add(place.lat(), place.lon()));
        print.add(new TreeMap<>(problem.affinity().levels()));
        print.addTravel(problem.travel());
        Objective objective = problem.objective();
        print.add(spell(problem.rules()), prices(objective));
        print.add(FIRST_TERMS.stream().filter(objective::isHard).toList(), objective.unitsPerCost());
        FingerprintAdditions.ofTables(problem, FIRST_TERMS).forEach(print::add);
        print.flush();
        int now = problem.surroundings().now();
        return HexFormat.of().formatHex(print.digest.digest()) + (now == Surroundings.AHEAD ? "" : "@" + now);
    }

    /** Of tables, and of the kinds that may be hired. */
    public static String of(Problem problem, Hiring hiring) {
        List<Caregiver> withKinds = new ArrayList<>(problem.caregivers());
        hiring.kinds().forEach(kind -> withKinds.add(kind.terms()));
        return hiring.kinds().stream().map(kind -> kind.most() + "-").collect(Collectors.joining("", "hire-", ""))
                + of(problem.with(problem.visits(), withKinds));
    }

    /** Of a benchmark file, whose JSON says all but what the settings change. */
    public static String of(String json, Problem problem) {
        String content = json
                + spell(problem.rules())
                + prices(problem.objective())
                + String.join("", FingerprintAdditions.ofSettings(problem, FIRST_TERMS));
        return UUID.nameUUIDFromBytes(content.getBytes(StandardCharsets.UTF_8)).toString();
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
                caregiver.mode().name(),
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
            FIRST_MODES.forEach(
                    mode -> Arrays.stream(table.byMode()[mode.ordinal()]).forEach(this::put));
        } else if (travel instanceof GreatCircle circle) {
            add(FIRST_MODES.stream()
                    .map(mode -> circle.minutesPerRadian()[mode.ordinal()])
                    .toList());
        }
    }

    private static String prices(Objective objective) {
        return FIRST_TERMS.stream().map(objective::price).toList().toString();
    }

    private static String spell(Rules rules) {
        return ("Rules[limitsPriced=%s, everyVisitRequired=%s, unpaidRest=%s, breakAfter=%s, breakLength=%s,"
                        + " shiftCoversCommute=%s, backByShiftEnd=%s, leavesAtShiftStart=%s, dueAtEnd=%s,"
                        + " lunchStarts=Window[from=%s, to=%s], lunchLength=%s, preferenceCap=%s, windowCap=%s, tolerance=%s]")
                .formatted(
                        rules.limitsPriced(),
                        rules.everyVisitRequired(),
                        rules.unpaidRest(),
                        rules.breakAfter(),
                        rules.breakLength(),
                        rules.shiftCoversCommute(),
                        rules.backByShiftEnd(),
                        rules.leavesAtShiftStart(),
                        rules.dueAtEnd(),
                        rules.lunchStarts().from(),
                        rules.lunchStarts().to(),
                        rules.lunchLength(),
                        rules.preferenceCap(),
                        rules.windowCap(),
                        rules.tolerance());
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
