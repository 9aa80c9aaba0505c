package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.job.cli.Ran.carerota;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.carerota.io.Input;
import org.carerota.io.read.Inputs;
import org.carerota.io.read.Request;
import org.carerota.io.store.Checkpoint;
import org.carerota.io.write.ResultFolder;
import org.carerota.job.solve.Stores;
import org.carerota.model.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckOutTest {
    @TempDir
    Path temp;

    @Test
    void thePlanMayLieAmongTheTablesAndIsNotSaidToBeUnread() throws IOException, InterruptedException {
        Files.writeString(
                temp.resolve("visits.csv"), "visit,client,day,start,minutes,lat,lon\nv1,Cleo,Mon,08:00,60,52,0.1\n");
        Files.writeString(temp.resolve("caregivers.csv"), "caregiver\nAnn\n");
        Files.writeString(temp.resolve("invoices.csv"), "number,sum\n1,20\n");
        Path plan = Files.writeString(temp.resolve("draft.csv"), "visit,caregiver\nv1,Ann\n");

        assertThat(carerota("check", temp, plan).err())
                .contains("invoices.csv is not read")
                .doesNotContain("draft.csv");
    }

    @Test
    void theFolderOfARunIsLeftAloneWhileItLastsAndUntilItIsResumed() throws IOException, InterruptedException {
        Path week = Ran.week(temp, "agency", 3);
        Path out = temp.resolve("out");
        Object[] check = {"check", week, week.resolve("current.csv"), "--out", out, "--overwrite"};
        Input input = Inputs.read(Request.of(week.toString()), Stores.hadoop());
        ResultFolder run = ResultFolder.claim(Stores.out(out.toString()), input, false, Duration.ofSeconds(2));
        try {
            carerota(check).failed(Exit.BAD_INPUT, "Another run is using " + out);
            run.checkpoint(new Checkpoint(Plan.empty(input.problem()), 0, 0, 0));
        } finally {
            run.release();
        }

        carerota(check).failed(Exit.BAD_INPUT, "holds an unfinished run");
        assertThat(out.resolve("report.html")).doesNotExist();
    }

    @Test
    void aFailedWriteNamesTheFileAndNoClass() throws IOException, InterruptedException {
        Path week = Ran.week(temp, "agency", 3);
        Path out = Files.createDirectories(temp.resolve("out/report.html")).getParent();

        Ran ran = carerota("check", week, week.resolve("current.csv"), "--out", out, "--overwrite");

        ran.failed(Exit.FAILED, "could not be read or written", "report.html");
        assertThat(ran.err()).doesNotContain("Exception", "java.");
    }

    @Test
    void anyPlanGetsAReportAndAWorkbookAndNothingIsReplacedUnasked() throws IOException, InterruptedException {
        Files.writeString(
                temp.resolve("visits.csv"),
                "visit,client,day,start,minutes,lat,lon\nv1,Cleo,Mon,08:00,60,52.2,0.1\nv2,Dan,Mon,08:30,30,52.2,0.1\n");
        Files.writeString(temp.resolve("caregivers.csv"), "caregiver\nAnn\n");
        Path clash = Files.writeString(temp.resolve("current.csv"), "visit,caregiver\nv1,Ann\nv2,Ann\n");
        Path out = temp.resolve("out");

        assertThat(carerota("check", temp, clash, "--out", out).status()).isEqualTo(Exit.RULE_BROKEN);
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("report.html", "rota.xlsx");
        assertThat(out.resolve("report.html")).content().contains("The plan is not valid");
        assertThat(carerota("check", temp, out.resolve("rota.xlsx")).out())
                .isEqualTo(carerota("check", temp, clash).out());

        carerota("check", temp, clash, "--out", out).failed(Exit.BAD_INPUT, "Add --overwrite");
        carerota("check", temp, out.resolve("rota.xlsx"), "--out", out, "--overwrite")
                .failed(Exit.BAD_INPUT, "would replace the plan");
        assertThat(carerota("check", temp, clash, "--out", out, "--overwrite").out())
                .contains("Open report.html");
        Files.createFile(out.resolve("_SUCCESS"));
        carerota("check", temp, clash, "--out", out, "--overwrite").failed(Exit.BAD_INPUT, "holds a finished result");
    }
}
