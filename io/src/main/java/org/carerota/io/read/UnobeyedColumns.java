package org.carerota.io.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.carerota.io.table.Crews;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Marks;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Words;

/** Lists the columns that do not act on the plan, and warns of each that looks as if it should. */
final class UnobeyedColumns {
    private static final int MOST_LISTED = 100;

    /** A longer column is judged by so many of its different cells. */
    private static final int MOST_CELLS = 20_000;

    /**
     * A kind of restriction.
     *
     * @param heading written as for {@link Words#fit}
     * @param cell found in a cell's words
     * @param ofClient how to state it for a visit or a client
     * @param ofCaregiver and for a caregiver
     */
    private record Topic(String heading, Pattern cell, String ofClient, String ofCaregiver) {
        Topic(String heading, String cell, String ofClient, String ofCaregiver) {
            this(heading, Pattern.compile("\\b(" + cell + ")\\b"), ofClient, ofCaregiver);
        }
    }

    private static final String CARER = "(carers?|caregivers?|workers?|staff|aides?|person|people)";

    /** The first that fits gives the advice. */
    private static final List<Topic> TOPICS = List.of(
            new Topic(
                    "gender|sex|female*|male|males|women|men & carer*|caregiver*|worker*|staff|aide*|pref*|requi*|only|no|same",
                    "(fe)?males? (only|pref\\w*|" + CARER
                            + ")|(no|not|only|prefers?) (a )?((fe)?males?|(wo)?m[ae]n|lad(y|ies))|(women|men|ladies) only|same (sex|gender)",
                    "write female or male in a column caregiver_gender",
                    "write female or male in a column gender, and clients to keep them from in excluded_clients"),
            new Topic(
                    "allerg*|phobia*|pet|pets|animal*|dog*|cats|smok*|hazard*",
                    "allerg\\w*|phobi\\w*|dogs?|cats|pets|smok(er|ers|es|ing)",
                    "list what is in the home in a column hazards, and who must keep from it in the caregivers' column avoids",
                    "list what they must keep from in a column avoids, and what is in each home in the clients' column hazards"),
            new Topic(
                    "exclu*|ban|banned|barred|block*|blacklist*|refus*|avoid*|incompatib*|conflict*|unsuitable|dns|dnu",
                    "exclu[ds]\\w*|banned|barred|blacklist\\w*|refuses?|avoids?|(not|never|t) (to )?(send|attend|visit|allocate|use)",
                    "list who must not come in a column excluded_caregivers",
                    "list whom they must not visit in a column excluded_clients"),
            new Topic(
                    "ratio|double*|handed|headcount|crew|how many|number of|no of|qty|quantity|count",
                    "double (up|handed)|(two|three|[23]) (x )?" + CARER + "|two to one",
                    "write how many caregivers come at once in a column staff",
                    "use the limits of the caregivers, such as max_day_visits"),
            new Topic(
                    "frequen*|freq|recur*|repeat*|fortnight*|alternat*|cycle|rotation|interval|every|per week|weeks|week & !hours|hrs|commencing|ending|beginning|of",
                    "fortnight\\w*|bi ?weekly|monthly|alternate|every (other|second|\\d+|two|three|four)|week [ab]|(once|twice|times|\\dx) (a |per )?(week|weekly|month)",
                    "use every_weeks with a first_day, or times for so many days in a week",
                    "use every_weeks with a first_day, in the table shifts"),
            new Topic(
                    "until|till|expir*|valid|effective|ends|end date|start date|finish date|leaving|discharge*|suspend*|hold|hospital*|from date|to date",
                    "until|till|expire[sd]|in hospital|on hold|suspended|deceased|discharged",
                    "give the dates in first_day and last_day, or a row in the table absences",
                    "give the dates in first_day and last_day, or a row in the table leave"),
            new Topic(
                    "gap|apart|spacing|critical|earliest|latest|window|tolerance|before|after|deadline",
                    "(hours?|hrs?|h|minutes|mins) (apart|between|gap)|time (critical|sensitive|specific)|(not|no) (before|after|earlier|later)",
                    "use earliest and latest, or dose_gap_minutes",
                    "give their hours in from and to, or in the table shifts"),
            new Topic(
                    "skill*|qualif*|trained|training|certif*|competen*|language*|speaks|hoist|discipline",
                    "trained|qualified|speaking|speaker|speaks",
                    "list what each caregiver needs in a column skills, or what one of them needs in lead_skills",
                    "list it in the column skills, here and in the visits that need it"),
            new Topic(
                    "only|not|never|cannot|can t|don t|must|requir*|need|needs|needed|mandatory|essential|restrict*|limit*|constraint*"
                            + "|max*|min|minimum|prefer*|unavailab*|availab*|allowed|permitted|approved|locked|fixed|regular|named"
                            + " & !name|contact|pronoun*",
                    "only|not(?! (known|applicable|stated|recorded|set|specified))|never|cannot|(can|don|won|doesn) t|must|requir\\w+|restrict\\w*|at (most|least)"
                            + "|^no (?!(pref|notes?|issues?|concerns?|known|restrictions?))[a-z]+",
                    "use one of our columns, such as caregiver_gender, excluded_caregivers, skills, staff, or caregiver to pin one",
                    "use one of our columns, such as days, from, to, areas, avoids or max_week_hours"));

    private final Findings findings;

    private UnobeyedColumns(Findings findings) {
        this.findings = findings;
    }

    static void tell(Tables tables, Bookings bookings, Findings findings) {
        UnobeyedColumns columns = new UnobeyedColumns(findings);
        CallTypes types = bookings.types();
        for (Table table : List.of(tables.visits(), tables.clients())) {
            List<String> copied = others(table, bookings.shadows()::isRead);
            if (!copied.isEmpty()) {
                findings.note("%s: these columns are copied to the rota, and not obeyed%s: %s."
                        .formatted(
                                table.name(),
                                copied.stream().anyMatch(types::isType)
                                        ? " but for a type that says medication or double-up"
                                        : "",
                                listed(copied)));
            }
            copied.forEach(heading -> columns.warn(table, heading, Topic::ofClient, types.isType(heading)));
        }
        for (Table table :
                List.of(tables.caregivers(), tables.hires(), tables.shifts(), tables.leave(), tables.affinity())) {
            List<String> unused = others(table, Layouts.OF_A_HIRE::contains);
            if (!unused.isEmpty()) {
                findings.warn(table.name() + ": these columns are not used: " + listed(unused) + ".");
            }
            unused.forEach(heading -> columns.warn(table, heading, Topic::ofCaregiver, false));
        }
        for (Table table : List.of(tables.absences(), tables.history(), tables.current(), tables.template())) {
            if (!table.others().isEmpty()) {
                findings.note(table.name() + ": these columns are not used: " + listed(table.others()) + ".");
            }
        }
    }

    private static List<String> others(Table table, Predicate<String> isRead) {
        return table.others().stream().filter(isRead.negate()).toList();
    }

    private static String listed(List<String> headings) {
        return Text.listed(headings, MOST_LISTED);
    }

    private void warn(Table table, String heading, Function<Topic, String> advice, boolean isType) {
        List<String> cells = table.rows().stream()
                .map(row -> row.other(heading))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .limit(MOST_CELLS)
                .filter(cell -> !isType || !Crews.saysTwo(cell))
                .toList();
        Words words = Words.of(heading);
        // No says something only under a heading that allows, such as "Can work nights".
        boolean allows =
                words.fit("can|ok|able|will|works|accepts|allowed|permitted|approved|available|trained|qualified");
        boolean denies = allows && cells.stream().anyMatch(Marks::isOff);
        boolean says = denies || (!isType && cells.stream().anyMatch(cell -> !Marks.isOff(cell)));
        List<String> worded = cells.stream()
                .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                .toList();
        List<String> spelled =
                worded.stream().map(cell -> Words.of(cell).toString()).toList();
        for (Topic topic : TOPICS) {
            Optional<String> example = IntStream.range(0, worded.size())
                    .filter(at -> topic.cell().matcher(spelled.get(at)).find())
                    .mapToObj(worded::get)
                    .findFirst();
            boolean isLast = topic.equals(TOPICS.get(TOPICS.size() - 1));
            if (example.isPresent()
                    || (says && words.fit(topic.heading()))
                    || (isLast && says && (denies || words.toString().startsWith("no ")))) {
                findings.caution(
                        "%s: the column %s looks like a restriction, and is not obeyed: it says %s. To have it kept, %s."
                                .formatted(
                                        table.name(),
                                        Text.quote(heading),
                                        Text.quote(example.orElse(cells.get(0))),
                                        advice.apply(topic)));
                return;
            }
        }
    }
}
