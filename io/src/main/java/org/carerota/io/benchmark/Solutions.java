package org.carerota.io.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.carerota.io.Input;
import org.carerota.io.store.Location;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Lunch;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.BadInput;

/** Plans in the solution format that the HHCRSP and UHHC benchmarks share. */
public final class Solutions {
    static final String LUNCH = "lunch_break";

    private record Call(int caregiver, int start, int end, String patient, String service) {}

    private Solutions() {}

    public static Rota read(Input input, Location file) {
        if (!input.isBenchmark()) {
            throw new BadInput("%s: a JSON solution goes with a benchmark instance. For tables, give a rota.csv."
                    .formatted(file.name()));
        }
        return new SolutionReader(input.problem()).read(JsonFile.read(file));
    }

    /** Leaves the stream open. */
    public static void write(Input input, Plan plan, OutputStream out) throws IOException {
        Problem problem = input.problem();
        Rota rota = Rota.of(problem, plan);
        Verdict verdict = Audit.of(problem, rota);
        ObjectMapper json = new ObjectMapper();
        ObjectNode solution = json.createObjectNode();
        solution.putObject("cost")
                .put("objective", rounded(verdict.cost()))
                .put("violations", verdict.faults().size());
        ObjectNode components = solution.putObject("cost_components");
        verdict.costs().forEach((term, cost) -> components.put(term.key(), rounded(cost)));
        ArrayNode ordering = solution.putArray("global_ordering");
        Stream.concat(
                        rota.stops().stream().sorted(Stop.BY_TIME).map(stop -> patient(problem, stop.visit())),
                        problem.clients().stream())
                .distinct()
                .forEach(ordering::add);
        addRoutes(problem, calls(problem, rota), solution.putArray("routes"));
        out.write((json.writerWithDefaultPrettyPrinter().writeValueAsString(solution) + "\n")
                .getBytes(StandardCharsets.UTF_8));
    }

    static String patient(Problem problem, int visit) {
        return problem.clients().get(problem.visit(visit).client());
    }

    /** A visit's one skill is its service. */
    static String service(Problem problem, int visit) {
        return problem.visit(visit).skills().keySet().iterator().next();
    }

    private static List<Call> calls(Problem problem, Rota rota) {
        List<Call> calls = new ArrayList<>();
        for (Stop stop : rota.stops()) {
            calls.add(new Call(
                    stop.caregiver(),
                    stop.start(),
                    stop.end(),
                    patient(problem, stop.visit()),
                    service(problem, stop.visit())));
        }
        for (Lunch lunch : rota.lunches()) {
            String where = lunch.atVisit() == Lunch.AT_HOME
                    ? problem.places()
                            .get(problem.caregiver(lunch.caregiver()).home())
                            .name()
                    : patient(problem, lunch.atVisit());
            calls.add(new Call(lunch.caregiver(), lunch.start(), lunch.end(), where, LUNCH));
        }
        calls.sort(Comparator.comparingInt(Call::start));
        return calls;
    }

    private static void addRoutes(Problem problem, List<Call> calls, ArrayNode routes) {
        List<ArrayNode> locations = problem.caregivers().stream()
                .map(caregiver ->
                        routes.addObject().put("caregiver_id", caregiver.id()).putArray("locations"))
                .toList();
        for (Call call : calls) {
            locations
                    .get(call.caregiver())
                    .addObject()
                    .put("arrival_time", rounded(problem.horizon().minutes(call.start())))
                    .put("departure_time", rounded(problem.horizon().minutes(call.end())))
                    .put("patient", call.patient())
                    .put("service", call.service());
        }
    }

    /** To three decimals, without trailing zeros or an exponent. */
    private static BigDecimal rounded(double number) {
        BigDecimal shortest = BigDecimal.valueOf(Math.round(number * 1000), 3).stripTrailingZeros();
        return shortest.setScale(Math.max(0, shortest.scale()));
    }
}
