package org.carerota.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.Input;
import org.carerota.io.read.Inputs;
import org.carerota.io.read.Request;
import org.carerota.io.read.Rotas;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaPageTest {
    @Test
    void thePageShowsTheProgramThatIsTested() throws IOException {
        String program = Files.readString(Path.of("src/test/java/org/carerota/job/PlanMyWeek.java"))
                .replace("package org.carerota.job;\n\n", "");
        String page = Files.readString(Path.of("../docs/operating/java.md"))
                .replace("import org.carerota.job.Planner;\n", "");

        assertThat(page).contains("```java\n" + program + "```");
    }

    @Test
    void theProgramWritesAValidRotaThatServesEveryVisit(@TempDir Path out) throws IOException {
        PlanMyWeek.main(new String[] {"../examples/agency", out.toString(), "1"});

        Configuration hadoop = new Configuration(false);
        Input input = Inputs.read(Request.of("../examples/agency"), hadoop);
        Verdict written = Audit.of(input.problem(), Rotas.read(input, out.toString(), hadoop));
        assertThat(written.faults()).isEmpty();
        assertThat(written.unassigned()).isEmpty();
        assertThat(written.cost())
                .isLessThan(
                        Audit.of(input.problem(), input.current().orElseThrow()).cost());
    }
}
