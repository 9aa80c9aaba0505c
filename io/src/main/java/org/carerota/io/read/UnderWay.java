package org.carerota.io.read;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apiguardian.api.API;
import org.carerota.io.Input;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Table;
import org.carerota.io.table.TableFiles;
import org.carerota.model.problem.Problem;

/** What {@code --from} and {@code --now} make of an input that has been read without them. */
@API(status = INTERNAL)
public final class UnderWay {
    private UnderWay() {}

    /** It has the input's visits and caregivers, if the rota names no others and cancels none. */
    public static Problem problem(Input input, String rota, String now, Configuration hadoop) {
        Findings findings = new Findings();
        Table table = Rotas.table(Inputs.locate(rota, hadoop), new TableFiles(input.settings(), findings));
        return Replan.of(input.problem(), Map.of(), table, Optional.of(now), input.settings(), findings)
                .problem();
    }
}
