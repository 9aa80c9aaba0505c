"""What an operator sees of a run: Spark's metrics and UI, progress.json and the log."""

import contextlib
import json
import re
from datetime import datetime
from pathlib import Path
from typing import Any
from urllib.error import HTTPError
from urllib.request import Request

from hadoop import send
from processes import Running
from product import JAR, WEEK, Spark
from servers import LOOPBACK, free_ports, listening_ports

# As the manual gives them.
PROMETHEUS = (
    "spark.ui.enabled=true",
    "spark.metrics.namespace=care",
    "spark.metrics.conf.driver.sink.prometheusServlet.class=org.apache.spark.metrics.sink.PrometheusServlet",
    "spark.metrics.conf.driver.sink.prometheusServlet.path=/metrics/prometheus",
)
GAUGE = re.compile(r"^metrics_care_driver_carerota_search_(\w+)_Value\S* (\S+)", re.MULTILINE)


def get(port: int, path: str) -> str:
    return send(Request(f"http://{LOOPBACK}:{port}/{path}")).decode()


def job_names(port: int, application: str) -> list[str]:
    """Empty until the UI has heard of a job."""
    with contextlib.suppress(HTTPError):
        return [job["name"] for job in json.loads(get(port, f"api/v1/applications/{application}/jobs"))]
    return []


def read_progress(result: Path) -> Any:
    file = result / "_carerota/progress.json"
    return json.loads(file.read_text()) if file.exists() else {}


def test_a_run_shows_how_it_stands(spark: Spark, tmp_path: Path) -> None:
    [port], plan = free_ports(1), tmp_path / "plan"
    options = [word for each in (*PROMETHEUS, f"spark.ui.port={port}") for word in ("--conf", each)]
    solve = ("solve", str(WEEK), "--out", "plan", "--time", "1h")

    with Running(spark.submit, "--master", "local[1]", *options, JAR, *solve, folder=tmp_path, env=spark.env) as run:
        run.wait_until(lambda: all(read_progress(plan).get(key) for key in ("application", "batches")))
        progress = read_progress(plan)
        assert port in listening_ports(run)
        run.wait_until(lambda: job_names(port, progress["application"]))
        name = job_names(port, progress["application"])[0]
        gauges = {gauge: float(value) for gauge, value in GAUGE.findall(get(port, "metrics/prometheus/"))}
        run.process.terminate()
        printed = run.end(status=143)

    assert gauges.keys() == {"best_cost", "batches", "slots", "kept", "checkpoint_age_seconds"}
    assert 0 < gauges["best_cost"] <= progress["best_cost"]
    assert gauges["batches"] >= progress["batches"]
    assert gauges["slots"] == progress["slots"] == 1
    assert datetime.fromisoformat(progress["time"]).tzinfo
    assert not read_progress(plan)
    assert name.startswith("anneal: 1 batch on ")
    assert re.search(r"^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ \d+:\d\d left, cost", printed, re.MULTILINE)
