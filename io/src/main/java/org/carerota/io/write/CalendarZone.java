package org.carerota.io.write;

import biweekly.component.DaylightSavingsTime;
import biweekly.component.Observance;
import biweekly.component.StandardTime;
import biweekly.component.VTimezone;
import biweekly.util.DateTimeComponents;
import biweekly.util.UtcOffset;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Optional;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;

/** A time zone as an iCalendar file must describe it (RFC 5545, 3.6.5): with each offset that its events may meet. */
record CalendarZone(ZoneId zone) {
    private static final String SETTING = "input.time_zone";

    static Optional<CalendarZone> from(Settings settings) {
        try {
            return settings.isSet(SETTING)
                    ? Optional.of(new CalendarZone(ZoneId.of(settings.text(SETTING))))
                    : Optional.empty();
        } catch (DateTimeException unknown) {
            throw new BadInput("The setting %s is '%s', but must be a zone, such as Europe/London."
                    .formatted(SETTING, settings.text(SETTING)));
        }
    }

    /** Without the colon of an offset, which would end the parameter that names it. */
    String id() {
        return zone.getId().replace(":", "");
    }

    /** From a year before the first day to a year after the last. */
    VTimezone component(LocalDate first, LocalDate last) {
        ZoneRules rules = zone.getRules();
        ZonedDateTime from = first.minusYears(1).atStartOfDay(zone);
        Instant until = last.plusYears(1).atStartOfDay(zone).toInstant();
        VTimezone component = new VTimezone(id());
        component.addComponent(observance(from.toInstant(), from.getOffset()));
        for (ZoneOffsetTransition change = rules.nextTransition(from.toInstant());
                change != null && change.getInstant().isBefore(until);
                change = rules.nextTransition(change.getInstant())) {
            component.addComponent(observance(change.getInstant(), change.getOffsetBefore()));
        }
        return component;
    }

    private Observance observance(Instant onset, ZoneOffset before) {
        Observance observance =
                zone.getRules().isDaylightSavings(onset) ? new DaylightSavingsTime() : new StandardTime();
        observance.setDateStart(
                DateTimeComponents.parse(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(onset.atOffset(before))));
        observance.setTimezoneOffsetFrom(offset(before));
        observance.setTimezoneOffsetTo(offset(zone.getRules().getOffset(onset)));
        return observance;
    }

    private static UtcOffset offset(ZoneOffset offset) {
        return new UtcOffset(1000L * offset.getTotalSeconds());
    }
}
