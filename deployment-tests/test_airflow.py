"""The weekly DAG under `airflow dags test`, with the real spark-submit."""

import json
import os
import re
import shutil
import sys
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

import pytest

from hadoop import Hadoop
from processes import Running, run
from product import AWKWARD, CHECKOUT, FEW_BATCHES, JAR, SPARK_3, SPARK_4, WEEK, Spark, assert_sound, read_rows

AIRFLOW = Path(sys.executable).with_name("airflow")
THURSDAY, MONDAY_AFTER = "2026-10-01", "2026-10-05"


@dataclass(frozen=True)
class Airflow:
    home: Path

    @property
    def env(self) -> dict[str, str | Path]:
        return {
            "AIRFLOW_HOME": self.home,
            "AIRFLOW__CORE__DAGS_FOLDER": CHECKOUT / "submit/airflow",
            "AIRFLOW__CORE__LOAD_EXAMPLES": "false",
            "AIRFLOW__CORE__DEFAULT_TASK_RETRY_DELAY": "1",
            "AIRFLOW_VAR_CAREROTA_JAR": JAR,
        }

    def start(
        self, root: Path, spark: Spark, params: object, hadoop: Hadoop | None = None, branches: bool = False
    ) -> Running:
        """Runs the DAG on a local master, or in cluster mode if it is given a cluster."""
        master = {"host": "yarn", "extra": {"deploy-mode": "cluster"}} if hadoop else {"host": "local[2]"}
        env = {
            **self.env,
            **(hadoop.env(spark) if hadoop else spark.env),
            "PATH": f"{spark.submit.parent}:{os.environ['PATH']}",
            "AIRFLOW_CONN_CAREROTA_SPARK": json.dumps({"conn_type": "spark", **master}),
            "AIRFLOW_VAR_CAREROTA_ROOT": f"file://{root}" if hadoop else root,
            "AIRFLOW_VAR_CAREROTA_BRANCHES": str(branches),
        }
        command = (AIRFLOW, "dags", "test", "carerota_weekly", THURSDAY, "--conf", json.dumps(params))
        return Running(*command, folder=self.home, env=env)


@pytest.fixture(scope="module")
def airflow(tmp_path_factory: pytest.TempPathFactory) -> Airflow:
    installed = Airflow(tmp_path_factory.mktemp("airflow"))
    run(AIRFLOW, "db", "migrate", folder=installed.home, env=installed.env)
    return installed


def test_waits_for_input_follows_last_week_and_resumes_after_a_kill(airflow: Airflow, tmp_path: Path) -> None:
    root = tmp_path / AWKWARD
    tables = shutil.copytree(WEEK, root / "input" / MONDAY_AFTER)
    plan = root / "plans" / MONDAY_AFTER
    last_week = root / "published/2026-09-28/rota.csv"
    last_week.parent.mkdir(parents=True)
    last_week.write_text("visit,caregiver,client,day,start,end\nlate,K1,C1,2026-10-04,22:00,23:00\n")
    last_week.with_name("_SUCCESS").touch()
    with airflow.start(root, SPARK_4, {"search": FEW_BATCHES}) as dag:
        dag.wait_until(lambda: "Rescheduling task" in dag.output)
        assert not plan.exists()
        (tables / "_SUCCESS").touch()
        dag.wait_until(lambda: any(file.stat().st_size for file in plan.glob("_carerota/checkpoint*")))

        dag.kill_java("org.apache.spark.deploy.SparkSubmit")

        assert re.search(f"--week {MONDAY_AFTER} --after .*/published/2026-09-28/rota.csv", dag.end())
    published = root / "published" / MONDAY_AFTER
    assert assert_sound(published, "--week", MONDAY_AFTER, "--after", last_week)["resumed"]


def test_plans_a_chosen_week_on_yarn(airflow: Airflow, hadoop: Hadoop, tmp_path: Path) -> None:
    tables = shutil.copytree(WEEK, tmp_path / "input/2027-01-04")
    (tables / "_SUCCESS").touch()

    with airflow.start(tmp_path, SPARK_3, {"week": "2027-01-04", "search": FEW_BATCHES}, hadoop) as dag:
        dag.end()

    assert not assert_sound(tmp_path / "published/2027-01-04", "--week", "2027-01-04")["resumed"]


def test_each_branch_keeps_its_latest_template_and_a_bad_one_stops_no_other(airflow: Airflow, tmp_path: Path) -> None:
    week = tmp_path / "input" / MONDAY_AFTER
    for branch, minutes in (("north", "60"), ("Zoë's", "60"), ("bad", "long")):
        (week / branch).mkdir(parents=True)
        (week / branch / "visits.csv").write_text(
            f"visit,client,day,start,minutes,lat,lon\nv,A,Mon,09:00,{minutes},53,-1\n"
        )
        (week / branch / "caregivers.csv").write_text("caregiver,pay\nCheap,1\nKnown,1.1\n")
    (week / "_SUCCESS").touch()
    # North has missed a week since.
    earlier = tmp_path / "published/2026-09-21/north"
    earlier.mkdir(parents=True)
    (earlier / "template.csv").write_text("visit,client,day,caregiver,start\nv,A,Mon,Known,09:00\n")
    (earlier / "_SUCCESS").touch()

    with airflow.start(tmp_path, SPARK_3, {"search": FEW_BATCHES}, branches=True) as dag:
        assert "bad has status 2 in plans: visits.csv, row 2, minutes" in dag.end(status=1)

    published = tmp_path / "published" / MONDAY_AFTER
    assert sorted(marker.parent.name for marker in published.glob("*/_SUCCESS")) == ["Zoë's", "north"]
    assert [row["caregiver"] for row in read_rows(published / "north/template.csv")] == ["Known"]
    assert [row["caregiver"] for row in read_rows(published / "Zoë's/rota.csv")] == ["Cheap"]


def test_a_run_is_dated_by_its_own_thursday_where_cron_means_intervals(airflow: Airflow) -> None:
    env = {**airflow.env, "AIRFLOW__SCHEDULER__CREATE_CRON_DATA_INTERVALS": "true"}
    run(AIRFLOW, "dags", "reserialize", folder=airflow.home, env=env)
    run(AIRFLOW, "dags", "unpause", "carerota_weekly", folder=airflow.home, env=env)
    ask = (AIRFLOW, "dags", "next-execution", "carerota_weekly", "--field")

    dated, starts = (run(*ask, field, folder=airflow.home, env=env) for field in ("logical_date", "run_after"))

    assert dated.splitlines()[-1] == starts.splitlines()[-1]
    assert datetime.fromisoformat(dated.splitlines()[-1]).strftime("%a %H:%M") == "Thu 18:00"


def test_a_rota_that_breaks_a_rule_is_not_published(airflow: Airflow, tmp_path: Path) -> None:
    tables = tmp_path / "input" / MONDAY_AFTER
    tables.mkdir(parents=True)
    # The profile `weekly` assigns every visit, and one caregiver cannot make both.
    (tables / "visits.csv").write_text("client,day,start,minutes,lat,lon\nA,Mon,09:00,60,53,-1\nB,Mon,09:30,60,53,-1\n")
    (tables / "caregivers.csv").write_text("caregiver\nK1\n")
    (tables / "_SUCCESS").touch()

    with airflow.start(tmp_path, SPARK_3, {"rules": ["--profile", "weekly"], "search": FEW_BATCHES}) as dag:
        assert "Error code is: 1." in dag.end(status=1)

    assert (tmp_path / "plans" / MONDAY_AFTER / "_SUCCESS").exists()
    assert not (tmp_path / "published").exists()


def test_refuses_a_root_that_a_cluster_would_change(airflow: Airflow, tmp_path: Path) -> None:
    with airflow.start(tmp_path / "the `new` plans", SPARK_3, {}) as dag:
        assert "Remove ` from it" in dag.end(status=1)
