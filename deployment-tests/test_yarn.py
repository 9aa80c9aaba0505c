"""submit/yarn in cluster mode, with the input and the result on HDFS."""

from pathlib import Path

import pytest

from hadoop import Hadoop
from processes import Running, run
from product import AWKWARD, CHECKOUT, FEW_BATCHES, SPARK_3, SPARK_4, WEEK, assert_sound

SUBMIT = CHECKOUT / "submit/yarn/submit"
EXECUTOR = "org.apache.spark.executor.YarnCoarseGrainedExecutorBackend"
SIZES = ("--executor-cores", "2", "--executor-memory", "1g", "--driver-memory", "1g")
SMALL = ("--num-executors", "1", *SIZES)


@pytest.fixture(scope="module")
def week(hadoop: Hadoop) -> str:
    hadoop.upload(WEEK, "/weeks/agency")
    return "hdfs:///weeks/agency"


def has_checkpoint(hadoop: Hadoop, plan: str) -> bool:
    return any(size > 0 for name, size in hadoop.files(f"{plan}/_carerota").items() if name.startswith("checkpoint"))


def test_yarn_restarts_a_killed_driver_which_resumes(hadoop: Hadoop, week: str, tmp_path: Path) -> None:
    solve = ("solve", week, "--out", "hdfs:///plans/killed", *FEW_BATCHES)
    with Running(SUBMIT, *SMALL, "--", *solve, folder=tmp_path, env=hadoop.env(SPARK_3)) as submit:
        submit.wait_until(lambda: "state: RUNNING" in submit.output)
        submit.wait_until(lambda: has_checkpoint(hadoop, "/plans/killed"))

        hadoop.running.kill_java("org.apache.spark.deploy.yarn.ApplicationMaster")

        submit.wait_until(lambda: hadoop.running.javas(EXECUTOR, "-XX:LoopUnrollLimit=0"))
        assert "final status: SUCCEEDED" in submit.end()
    summary = assert_sound(hadoop.download("/plans/killed", tmp_path / "plan"))
    assert summary["resumed"]
    assert (summary["slots"], summary["failed_batches"]) == (2, 0)


def test_the_archive_submits_to_spark_4_which_begins_without_executors(
    hadoop: Hadoop, week: str, unpacked: Path, tmp_path: Path
) -> None:
    solve = ("solve", week, "--out", f"hdfs:///plans/{AWKWARD}", *FEW_BATCHES)
    from_zero = ("spark.dynamicAllocation.enabled=true", "spark.executor.instances=0")
    dynamic = [word for each in (*from_zero, "spark.dynamicAllocation.maxExecutors=1") for word in ("--conf", each)]

    run(unpacked / "submit/yarn/submit", *SIZES, *dynamic, "--", *solve, folder=tmp_path, env=hadoop.env(SPARK_4))

    summary = assert_sound(hadoop.download(f"/plans/{AWKWARD}", tmp_path / "plan"))
    assert (summary["slots"], summary["batches"], summary["failed_batches"], summary["resumed"]) == (2, 6, 0, False)


def test_bad_input_is_reported_to_the_submitter_and_not_tried_again(hadoop: Hadoop, tmp_path: Path) -> None:
    solve = ("solve", "hdfs:///weeks/missing", "--out", "hdfs:///plans/none")

    printed = run(SUBMIT, *SMALL, "--", *solve, folder=tmp_path, env=hadoop.env(SPARK_3), status=1)

    report = printed.partition("final status: FAILED")[2]
    assert "carerota ended with status 2" in report
    assert "/weeks/missing" in report
    assert "failed 2 times" not in printed
    assert not hadoop.files("/plans/none")


def test_a_search_on_the_driver_alone_reports_to_yarn_at_once(hadoop: Hadoop, tmp_path: Path) -> None:
    tables = tmp_path / "tiny"
    tables.mkdir()
    (tables / "visits.csv").write_text("client,day,earliest,latest,minutes,lat,lon\nA,Mon,09:00,11:00,60,53,-1\n")
    (tables / "caregivers.csv").write_text("caregiver\nK1\n")
    hadoop.upload(tables, "/weeks/tiny")
    endless = ("--strategy", "augmecon2", "--time", "1h", "--set", "augmecon2.scouting_evaluations=2000000000")
    front = ("front", "hdfs:///weeks/tiny", "--out", "hdfs:///plans/exact", *endless)
    once = ("--conf", "spark.yarn.maxAppAttempts=1")

    with Running(SUBMIT, *SMALL, *once, "--", *front, folder=tmp_path, env=hadoop.env(SPARK_3)) as submit:
        submit.wait_until(lambda: "state: RUNNING" in submit.output and hadoop.files("/plans/exact/_carerota"))

        assert not hadoop.files("/plans/exact")
        hadoop.running.kill_java("org.apache.spark.deploy.yarn.ApplicationMaster")
        submit.end(status=1)


@pytest.mark.parametrize("name", ["the `new` plan", "plans\\new", "{{week}}"])
def test_refuses_a_name_that_yarn_would_change(name: str, hadoop: Hadoop, tmp_path: Path) -> None:
    printed = run(SUBMIT, "solve", "week", "--out", name, folder=tmp_path, env=hadoop.env(SPARK_3), status=2)

    assert f"would not pass '{name}' on" in printed


def test_explains_where_sparks_options_go(hadoop: Hadoop, tmp_path: Path) -> None:
    printed = run(SUBMIT, "--num-executors", "2", "solve", folder=tmp_path, env=hadoop.env(SPARK_3), status=2)

    assert "--num-executors 20 -- solve" in printed
