package org.carerota.io.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.carerota.io.table.Marks;
import org.carerota.io.table.Words;

/**
 * A kind of restriction, as a column that is not obeyed may state it.
 *
 * @param heading written as for {@link Words#fit}
 * @param cell found in a cell's words
 * @param ofClient how to state it for a visit or a client
 * @param ofCaregiver and for a caregiver
 */
record Restriction(String heading, Pattern cell, String ofClient, String ofCaregiver) {
    /** A cell that shows a column to be of some kind. */
    record Sign(Restriction kind, String cell) {}

    /** Dog Lane is no hazard. */
    private static final String PARTICULARS =
            "address|street|town|city|phone|mobile|tel|email|key safe|keysafe|surname|forename";

    /** Under such a heading it is No that restricts, as in "Can work nights". */
    private static final String ALLOWS =
            "can|ok|able|will|works|accepts|allowed|permitted|approved|available|trained|qualified"
                    + "|nights|evenings|weekends|pets|dogs|cats|smokers|male|males|female|females & !only|no|in home";

    private static final String CARER = "(carers?|caregivers?|workers?|staff|aides?|person|people)";

    /** The first that fits gives the advice. */
    private static final List<Restriction> KINDS = List.of(
            new Restriction(
                    "gender|sex|female*|male|males|women|men & carer*|caregiver*|worker*|staff|aide*|pref*|requi*|only|no|not|same|exclu*|avoid*|refus*",
                    "(fe)?males? (only|pref\\w*|" + CARER
                            + ")|(no|not|only|prefers?) (a )?((fe)?males?|(wo)?m[ae]n|lad(y|ies))|(women|men|ladies) only|same (sex|gender)",
                    "write female or male in a column caregiver_gender",
                    "write female or male in a column gender, and clients to keep them from in excluded_clients"),
            new Restriction(
                    "allerg*|phobia*|pet|pets|animal*|dog*|cats|smok*|hazard*",
                    "allerg\\w*|phobi\\w*|dogs?|cats|pets|smok(er|ers|es|ing)",
                    "list what is in the home in a column hazards, and who must keep from it in the caregivers' column avoids",
                    "list what they must keep from in a column avoids, and what is in each home in the clients' column hazards"),
            new Restriction(
                    "exclu*|ban|banned|barred|block*|blacklist*|refus*|avoid*|incompatib*|conflict*|unsuitable|dns|dnu",
                    "exclu[ds]\\w*|banned|barred|blacklist\\w*|refuses?|avoids?|(not|never|t) (to )?(send|attend|visit|allocate|use)",
                    "list who must not come in a column excluded_caregivers",
                    "list whom they must not visit in a column excluded_clients"),
            new Restriction(
                    "ratio|double*|handed|two|second carer|staffing|headcount|crew|how many|number of|no of|qty|quantity|count",
                    "double (up|handed)|[23] to 1|(two|three|[23]) (x )?" + CARER + "|two to one",
                    "write how many caregivers come at once in a column staff",
                    "use the limits of the caregivers, such as max_day_visits"),
            new Restriction(
                    "frequen*|freq|recur*|repeat*|fortnight*|alternat*|cycle|rotation|interval|every|per week|weeks|week & !hours|hrs|commencing|ending|beginning|of",
                    "fortnight\\w*|bi ?weekly|monthly|alternate|every (other|second|\\d+|two|three|four)|week [ab]|(once|twice|times|\\dx) (a |per )?(week|weekly|month)",
                    "use every_weeks with a first_day, or times for so many days in a week",
                    "use every_weeks with a first_day, in the table shifts"),
            new Restriction(
                    "cancel*|delet*|void*|archiv*|inactive|deceased & !late|charge*|fee|policy",
                    "cancell?ed|deleted|void|voided|inactive|deceased|discharged|on hold|suspended|in hospital",
                    "put it in a column status",
                    "put it in a column status, or remove the rows that do not hold"),
            new Restriction(
                    "until|till|expir*|valid|effective|ends|end date|start date|finish date|leaving|discharge*|suspend*|hold|hospital*|from date|to date",
                    "until|till|expire[sd]",
                    "give the dates in first_day and last_day, or a row in the table absences",
                    "give the dates in first_day and last_day, or a row in the table leave"),
            new Restriction(
                    "gap|apart|spacing|critical|earliest|latest|window|tolerance|before|after|deadline",
                    "(hours?|hrs?|h|minutes|mins) (apart|between|gap)|time (critical|sensitive|specific)|(not|no) (before|after|earlier|later)|medication|meds|insulin",
                    "use earliest and latest, or dose_gap_minutes",
                    "give their hours in from and to, or in the table shifts"),
            new Restriction(
                    "skill*|qualif*|trained|training|certif*|competen*|language*|speaks|hoist|discipline",
                    "trained|qualified|speaking|speaker|speaks|shadow(ing)?|supernumerary|trainee",
                    "list what each caregiver needs in a column skills, or what one of them needs in lead_skills",
                    "list it in the column skills, here and in the visits that need it"),
            new Restriction(
                    "only|not|never|cannot|can t|don t|must|requir*|need|needs|needed|mandatory|essential|restrict*|limit*|constraint*"
                            + "|max*|min|minimum|prefer*|unavailab*|availab*|allowed|permitted|approved|locked|fixed|regular|named|same|continuity|unable|except*|forbidden|prohibit*"
                            + " & !name|contact|pronoun*",
                    "only|not(?! (known|applicable|stated|recorded|set|specified))|never|cannot|(can|don|won|doesn) t|must|requir\\w+|restrict\\w*|at (most|least)"
                            + "|unable|except|forbidden|prefers|same (carer|caregiver|worker)|^no (?!(pref|notes?|issues?|concerns?|known|restrictions?))[a-z]+",
                    "use one of our columns, such as caregiver_gender, excluded_caregivers, skills, staff, or caregiver to pin one",
                    "use one of our columns, such as days, from, to, areas, avoids or max_week_hours"));

    private Restriction(String heading, String cell, String ofClient, String ofCaregiver) {
        this(heading, Pattern.compile("\\b(" + cell + ")\\b"), ofClient, ofCaregiver);
    }

    /** @param cells the different ones that are filled in */
    static Optional<Sign> in(String heading, List<String> cells) {
        Words words = Words.of(heading);
        if (words.fit(PARTICULARS + " & !only|notes")) {
            return Optional.empty();
        }
        Optional<String> denial = cells.stream()
                .filter(cell -> words.fit(ALLOWS) && Marks.answer(cell).equals(Optional.of(false)))
                .findFirst();
        Optional<String> telling = denial.or(
                () -> cells.stream().filter(cell -> !Marks.isOff(cell)).findFirst());
        Map<String, String> byWords = new LinkedHashMap<>();
        cells.stream()
                .filter(cell -> cell.chars().anyMatch(Character::isLetter) || cell.matches("[23]:1"))
                .forEach(cell -> byWords.putIfAbsent(
                        Words.of(cell.replaceAll("\\b([23]):1\\b", "$1 to 1")).toString(), cell));
        for (Restriction kind : KINDS) {
            Optional<String> cell = byWords.entrySet().stream()
                    .filter(each -> kind.cell.matcher(each.getKey()).find())
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .or(() -> telling.filter(any -> words.fit(kind.heading)));
            if (cell.isPresent()) {
                return Optional.of(new Sign(kind, cell.get()));
            }
        }
        return (words.toString().startsWith("no ") ? telling : denial)
                .map(cell -> new Sign(KINDS.get(KINDS.size() - 1), cell));
    }
}
