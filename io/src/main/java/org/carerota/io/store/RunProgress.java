package org.carerota.io.store;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.apiguardian.api.API;

/**
 * How a run stands, for whoever watches it.
 *
 * @param application Spark's id for it; empty until Spark has started
 * @param kept the share of the slots' work that went into the plan
 */
@API(status = INTERNAL)
public record RunProgress(String application, Instant time, double bestCost, long batches, int slots, double kept) {
    static final String FILE = "progress.json";
    private static final int FORMAT = 1;

    byte[] json(String runId) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            json.writeStringField("id", runId);
            json.writeStringField("application", application);
            json.writeStringField("time", time.truncatedTo(ChronoUnit.SECONDS).toString());
            json.writeFieldName("best_cost");
            json.writeNumber(BigDecimal.valueOf(bestCost).stripTrailingZeros().toPlainString());
            json.writeNumberField("batches", batches);
            json.writeNumberField("slots", slots);
            json.writeNumberField("kept", Math.rint(1000 * kept) / 1000);
            json.writeEndObject();
            json.writeRaw('\n');
        }
        return text.toByteArray();
    }
}
