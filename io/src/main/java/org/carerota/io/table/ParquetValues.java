package org.carerota.io.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.JulianFields;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.NanoTime;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Parquet's typed values, as the text that a CSV file would hold. */
record ParquetValues(TableFiles files) {

    /** A list is joined as {@code a;b}, and the fields of a pair as {@code a:b}: the way that skills are written. */
    String text(Group row, int field) {
        int count = row.getFieldRepetitionCount(field);
        return count == 1
                ? value(row, field, 0)
                : IntStream.range(0, count)
                        .mapToObj(index -> value(row, field, index))
                        .collect(Collectors.joining(";"));
    }

    private String value(Group row, int field, int index) {
        Type type = row.getType().getType(field);
        if (!type.isPrimitive()) {
            Group inner = row.getGroup(field, index);
            return IntStream.range(0, inner.getType().getFieldCount())
                    .mapToObj(part -> text(inner, part))
                    .collect(Collectors.joining(":"));
        }
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        return switch (type.asPrimitiveType().getPrimitiveTypeName()) {
            case INT32 -> whole(row.getInteger(field, index), meaning);
            case INT64 -> whole(row.getLong(field, index), meaning);
            case INT96 -> sparkTimestamp(NanoTime.fromBinary(row.getInt96(field, index)));
            case FLOAT -> fraction(Double.parseDouble(Float.toString(row.getFloat(field, index))));
            case DOUBLE -> fraction(row.getDouble(field, index));
            case BOOLEAN -> String.valueOf(row.getBoolean(field, index));
            case BINARY, FIXED_LEN_BYTE_ARRAY -> bytes(row.getBinary(field, index), meaning);
        };
    }

    private String whole(long value, @Nullable LogicalTypeAnnotation meaning) {
        if (meaning instanceof DateLogicalTypeAnnotation) {
            return LocalDate.ofEpochDay(value).toString();
        }
        if (meaning instanceof TimeLogicalTypeAnnotation time) {
            return Times.spellSeconds(seconds(value, time.getUnit()));
        }
        if (meaning instanceof TimestampLogicalTypeAnnotation stamp) {
            return wallClock(Instant.ofEpochSecond(seconds(value, stamp.getUnit())), stamp.isAdjustedToUTC());
        }
        return meaning instanceof DecimalLogicalTypeAnnotation decimal
                ? BigDecimal.valueOf(value, decimal.getScale()).toPlainString()
                : Long.toString(value);
    }

    /** Data frames write a missing number as NaN. */
    private static String fraction(double value) {
        return Double.isNaN(value) ? "" : Numbers.plain(value);
    }

    private static String bytes(Binary value, @Nullable LogicalTypeAnnotation meaning) {
        if (meaning instanceof LogicalTypeAnnotation.UUIDLogicalTypeAnnotation) {
            return uuid(value);
        }
        return meaning instanceof DecimalLogicalTypeAnnotation decimal
                ? new BigDecimal(new BigInteger(value.getBytes()), decimal.getScale()).toPlainString()
                : textOrUuid(value);
    }

    /** Some writers leave a UUID unmarked. It shows as sixteen bytes that are no text. */
    private static String textOrUuid(Binary value) {
        String text = value.toStringUsingUTF8();
        if (text.indexOf(0xFFFD) < 0 || Binary.fromString(text).equals(value)) {
            return text;
        }
        return value.length() == 2 * Long.BYTES ? uuid(value) : text;
    }

    private static String uuid(Binary value) {
        ByteBuffer bytes = ByteBuffer.wrap(value.getBytes());
        return new UUID(bytes.getLong(), bytes.getLong()).toString();
    }

    private String sparkTimestamp(NanoTime time) {
        LocalDate date = LocalDate.EPOCH.with(JulianFields.JULIAN_DAY, time.getJulianDay());
        return wallClock(date.atStartOfDay(ZoneOffset.UTC).toInstant().plusNanos(time.getTimeOfDayNanos()), true);
    }

    private String wallClock(Instant instant, boolean needsZone) {
        LocalDateTime local = LocalDateTime.ofInstant(instant, needsZone ? zone() : ZoneOffset.UTC);
        return local.toLocalDate() + " "
                + Times.spellSeconds(local.toLocalTime().toSecondOfDay());
    }

    private ZoneId zone() {
        return Instants.zone(files.settings()).orElseGet(() -> {
            files.findings()
                    .warn(
                            "Timestamps in Parquet files are read on the clock of UTC. For another, set input.time_zone, as Europe/Rome.");
            return ZoneOffset.UTC;
        });
    }

    private static long seconds(long value, TimeUnit unit) {
        return Math.floorDiv(
                value,
                switch (unit) {
                    case MILLIS -> 1_000;
                    case MICROS -> 1_000_000;
                    case NANOS -> 1_000_000_000;
                });
    }
}
