package org.carerota.io.read;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Words;

/** What the statuses of calls, clients and caregivers mean, and how many rows of a table have each. */
final class Statuses {
    /** From the least to the most final. */
    enum Meaning {
        ON,
        UNKNOWN,
        PAUSED,
        ENDED;

        boolean isOff() {
            return this == PAUSED || this == ENDED;
        }
    }

    private static final int LISTED = 30;
    private static final String CANCELLED = "cancel*|cxl*|canx*|cnx|canc|called off";
    private static final String PAUSED = "hold|onhold|held|suspend*|suspension|paused|frozen|hospital*|hosp|inpatient"
            + "|respite|away|holiday|vacation|absent|not required|not needed|void*|delet*|removed|stood down|skipped|withdrawn";
    private static final String ENDED =
            "deceased|died|dead|death|rip|passed away|discharged|inactive|in active|not active"
                    + "|non active|not current|deactivated|archived|terminated|ended|ceased|stopped|discontinued|no longer";
    private static final String ON =
            "active|current|live|ok|open|new|confirmed|approved|yes|y|true|1|on|in|normal|regular";

    /** "Back from hospital", "Respite cover" and "Carer on holiday" are calls that someone must make. */
    private static final String STILL_WANTED = "back|return*|from hospital|hospital discharge*|escort|appointment|cover"
            + "|sit|bank holiday|public holiday|carer|caregiver|staff|worker|aide|ending|lifted";

    private static final String UNDONE = "not cancel*|non cancel*|uncancel*|reinstated|resumed|not deleted|not void*"
            + "|not on hold|not suspended|not archived|not deceased|not discharged";

    private static final String NOT_YET = "not (yet )?(allocated|assigned|covered|filled|confirmed|started|published)";

    /** Whose status it is. The words are written as for {@link Words#fit}. */
    enum Of {
        CALL(
                "planned|scheduled|booked|allocated|assigned|unallocated|unassigned|covered|uncovered|filled|unfilled"
                        + "|vacant|published|accepted"
                        + "|complete*|done|finished|progress|started|due|upcoming|late|time|verified|billed|invoiced|paid"
                        + "|rostered|required|clocked|checked|out|arrived|actual*|shadow*|to|do",
                "",
                ""),
        CLIENT(
                "service|receiving|care|client|started|admitted|ongoing|permanent|private|funded|at|home",
                "waiting list|waitlist*|prospect*|enquiry|inquiry|not started",
                "closed|left|former|ex|exited|finished|moved away|moved out|transferred|care home"),
        CAREGIVER(
                "employed|employee|working|available|permanent|temporary|temp|bank|casual|agency|relief|full|part|time"
                        + "|fulltime|parttime|ft|pt|prn|per|diem|zero|hours|contract*|probation*|notice|hired|enabled|staff",
                "leave|loa|maternity|paternity|sick*|lts|furlough*|sabbatical|unavailable|not available|not working"
                        + "|applicant|candidate|onboarding|not started|training|shadow*|supernumerary|induction & !active",
                "left|leaver|resigned|dismissed|retired|quit|former|ex|disabled|separated|not employed");

        private final String on;
        private final String paused;
        private final String ended;

        Of(String on, String paused, String ended) {
            this.on = on;
            this.paused = paused;
            this.ended = ended;
        }
    }

    private final Of whose;
    private final Map<String, Meaning> known = new HashMap<>();
    private final Map<String, Integer> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Statuses(Of whose) {
        this.whose = whose;
    }

    /** Of a status that several columns have filled, the most final part counts. */
    static Meaning meaning(String status, Of whose) {
        return Text.items(status, ";").stream()
                .map(part -> meaning(Words.of(part), whose))
                .max(Meaning::compareTo)
                .orElse(Meaning.ON);
    }

    /** What a row's status means. The row is counted. */
    Meaning count(String status) {
        counts.merge(status, 1, Integer::sum);
        return meaning(status);
    }

    /**
     * The rows of a table of people by their keys, in order and counted. Whoever came back may still have an old row.
     *
     * @param twice the mistake for any other id that is repeated, from the id and its first row
     */
    Map<String, Row> oneRowEach(Table table, String idColumn, BiFunction<String, Integer, String> twice) {
        Map<String, Row> byKey = new TreeMap<>();
        for (Row row : table.rows()) {
            String key = Text.key(row.text(idColumn));
            Row earlier = row.require(idColumn) ? byKey.putIfAbsent(key, row) : null;
            if (earlier != null && hasEnded(earlier) && !hasEnded(row)) {
                byKey.put(key, row);
            } else if (earlier != null && !hasEnded(row)) {
                row.mistake(idColumn, twice.apply(Text.quote(row.text(idColumn)), earlier.number()));
            }
        }
        byKey.values().forEach(row -> count(row.text("status")));
        return byKey;
    }

    private boolean hasEnded(Row row) {
        return meaning(row.text("status")) == Meaning.ENDED;
    }

    Meaning meaning(String status) {
        return known.computeIfAbsent(status, text -> meaning(text, whose));
    }

    /** Says how many rows are off, and warns of statuses that are not known. */
    void tell(String table, Findings findings) {
        Map<String, Integer> off = having(Meaning.PAUSED, Meaning.ENDED);
        Map<String, Integer> unknown = having(Meaning.UNKNOWN);
        if (!off.isEmpty()) {
            boolean areCancelled =
                    off.keySet().stream().allMatch(status -> Words.of(status).fit(CANCELLED));
            String what =
                    switch (whose) {
                        case CALL -> areCancelled ? "cancelled rows are left out" : "rows that are off are left out";
                        case CLIENT -> "clients who are off get no visits";
                        case CAREGIVER -> "caregivers who are off get no work";
                    };
            findings.note("%s: %s: %s".formatted(table, what, listed(off)));
        }
        if (!unknown.isEmpty()) {
            findings.caution(
                    "%s: rows whose status is not known are planned: %s If one means that a row is off, write %s there."
                            .formatted(table, listed(unknown), whose == Of.CALL ? "cancelled" : "inactive"));
        }
    }

    private static Meaning meaning(Words words, Of whose) {
        if (words.fit(UNDONE) || (whose == Of.CALL && words.toString().matches(NOT_YET))) {
            return Meaning.ON;
        }
        if (words.fit(CANCELLED)) {
            return whose == Of.CALL && !words.fit(ENDED) ? Meaning.PAUSED : Meaning.ENDED;
        }
        if (whose != Of.CAREGIVER && words.fit(STILL_WANTED + " & !by|delet*|void*")) {
            return Meaning.UNKNOWN;
        }
        if (words.fit(ENDED) || (!whose.ended.isEmpty() && words.fit(whose.ended))) {
            return Meaning.ENDED;
        }
        if (words.fit(PAUSED) || (!whose.paused.isEmpty() && words.fit(whose.paused))) {
            return Meaning.PAUSED;
        }
        return words.areAll(ON + "|" + whose.on) ? Meaning.ON : Meaning.UNKNOWN;
    }

    private Map<String, Integer> having(Meaning... meanings) {
        Map<String, Integer> some = new TreeMap<>(counts);
        some.keySet().removeIf(status -> Stream.of(meanings).noneMatch(meaning(status)::equals));
        return some;
    }

    private static String listed(Map<String, Integer> counts) {
        return "%d. By status: %s%s."
                .formatted(
                        counts.values().stream().mapToInt(count -> count).sum(),
                        counts.entrySet().stream()
                                .sorted(Map.Entry.<String, Integer>comparingByValue()
                                        .reversed())
                                .limit(LISTED)
                                .map(count -> Text.quote(count.getKey()) + " " + count.getValue())
                                .collect(Collectors.joining(", ")),
                        counts.size() > LISTED ? " and others" : "");
    }
}
