package org.carerota.io.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.FrontPlan;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.read.Inputs;
import org.carerota.io.read.Request;
import org.carerota.io.read.Rotas;
import org.carerota.io.store.Location;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;

/**
 * Two days that can be priced by hand. Ann sees Cleo at 08:00 on both, and on Monday goes on to Dan, 10 minutes away, for
 * a double-up with Bo at 09:15. Nobody can nurse Dan on Tuesday.
 *
 * <pre>
 *               paid      travel  overtime  faces    affinity  unassigned   cost
 * the plan      180 x 10  10 x 5  30 x 5    3 x 200  8 x 10    100,000      102,680
 * plan in use   225 x 10  10 x 5  30 x 5    4 x 200  8 x 10    100,000      103,330
 * </pre>
 */
public record SmallWeek(Path folder) {
    public static final Configuration HADOOP = new Configuration(false);
    public static final Outcome.Run RUN = new Outcome.Run(
            7,
            9.5,
            5000,
            12,
            1,
            2,
            0.875,
            false,
            List.of(new Outcome.Gain("anneal", 11, 15, 650), new Outcome.Gain("alns", 1, 1.5, 0)),
            List.of(new Outcome.Point(1, 103_330), new Outcome.Point(4, 102_680)));

    public static SmallWeek in(Path folder) throws IOException {
        return in(folder, "Ann", "Cleo", "key under the mat");
    }

    /** The same under other names. */
    public static SmallWeek in(Path folder, String ann, String cleo, String note) throws IOException {
        Files.createDirectories(folder);
        Map<String, String> tables = Map.of(
                "visits",
                """
                visit,client,day,start,earliest,latest,minutes,staff,skills,place,lat,lon,note
                v1,%2$s,2027-01-04,08:00,,,60,1,,A,52.20,0.12,%3$s
                v2,Dan,2027-01-04,,09:00,10:00,30,2,,B,52.21,0.14,
                v3,%2$s,2027-01-05,08:00,,,45,1,,A,52.20,0.12,
                v4,Dan,2027-01-05,12:00,,,30,1,nursing,B,52.21,0.14,
                """,
                "caregivers",
                "caregiver,contract_hours\n%1$s,2\nBo,\n",
                "travel",
                "from,to,minutes\nA,B,10\nB,A,10\n",
                "current",
                "visit,caregiver,start\nv1,%1$s,08:00\nv2,%1$s,10:00\nv2,Bo,10:00\nv3,Bo,08:00\n",
                "plan",
                "visit,caregiver,start\nv1,%1$s,08:00\nv2,%1$s,09:15\nv2,Bo,09:15\nv3,%1$s,08:00\n");
        for (Map.Entry<String, String> table : tables.entrySet()) {
            Files.writeString(
                    folder.resolve(table.getKey() + ".csv"),
                    table.getValue().formatted(quote(ann), quote(cleo), quote(note)));
        }
        return new SmallWeek(folder);
    }

    /** Another day, of two double-ups. Bo rides from the first to the second in Ann's car. */
    public static SmallWeek withALift(Path folder) throws IOException {
        Files.writeString(folder.resolve("visits.csv"), """
                visit,client,day,start,minutes,staff,lat,lon
                v1,Cleo,2027-01-04,08:00,60,2,52.20,0.12
                v2,Dan,2027-01-04,09:15,30,2,52.21,0.14
                """);
        Files.writeString(folder.resolve("caregivers.csv"), "caregiver,mode,takes_lifts\nAnn,car,\nBo,walk,yes\n");
        Files.writeString(folder.resolve("plan.csv"), "visit,caregiver\nv1,Ann\nv1,Bo\nv2,Ann\nv2,Bo\n");
        return new SmallWeek(folder);
    }

    public static Location at(Path path) throws IOException {
        return Location.of(path.toString(), HADOOP);
    }

    /** Writes a result, over any other. */
    public static Path publish(Outcome outcome, Path out) throws IOException {
        ResultFolder.open(at(out), outcome.input(), true).publish(outcome);
        return out;
    }

    /** Any other plan, with nothing to compare it with. */
    public static Outcome outcomeOf(Problem problem, Plan plan) {
        Input input = new Input(
                problem,
                Settings.ofProfile("agency"),
                "drawn",
                false,
                Optional.empty(),
                Map.of(),
                Optional.empty(),
                List.of(),
                "");
        return new Outcome(
                input, plan, Audit.of(problem, plan), Optional.empty(), Map.of(), OptionalDouble.empty(), RUN);
    }

    public Outcome outcome() {
        return outcome(Map.of(), Optional.empty());
    }

    public Outcome outcome(Map<String, String> settings) {
        return outcome(settings, Optional.empty());
    }

    /** The plan as a replan of these rows of visit, client, caregiver, day and start. */
    public Outcome replanOf(String rows) throws IOException {
        return replanOf("visit,client,caregiver,day,start", rows);
    }

    public Outcome replanOf(String header, String rows) throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), header + "\n" + rows);
        return outcome(Map.of(), Optional.of(old.toString()));
    }

    private Outcome outcome(Map<String, String> settings, Optional<String> from) {
        Input input =
                Inputs.read(new Request(folder.toString(), Optional.empty(), settings, from, Optional.empty()), HADOOP);
        Problem problem = input.problem();
        Plan plan =
                Rotas.read(input, folder.resolve("plan.csv").toString(), HADOOP).toPlan(problem);
        return new Outcome(
                input,
                plan,
                Audit.of(problem, plan),
                input.current().map(rota -> Audit.of(problem, rota)),
                Map.of(3, "nobody has the skill nursing"),
                OptionalDouble.of(101_000),
                RUN);
    }

    /** Two plans and the plan in use, with made-up prices on top of the unassigned visit's. */
    public Path publishFront(Path out) throws IOException {
        Outcome outcome = outcome();
        ResultFolder.open(at(out), outcome.input(), true)
                .publishFront(
                        outcome.input(),
                        List.of(
                                new FrontPlan("1", outcome.plan(), outcome.verdict(), 102_000, 900),
                                new FrontPlan("2", outcome.plan(), outcome.verdict(), 102_100.5, 680)),
                        Optional.of(new FrontPlan(
                                "current", outcome.plan(), outcome.current().orElseThrow(), 102_450, 880)),
                        RUN);
        return out;
    }

    private static String quote(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
