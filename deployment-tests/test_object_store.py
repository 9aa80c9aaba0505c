"""The input and the result on MinIO, under the real spark-submit."""

import re
from pathlib import Path

from object_store import ObjectStore
from processes import Running
from product import FEW_BATCHES, JAR, SPARK_3, assert_sound

ONLY_THESE_KEYS = "com.amazonaws.auth.EnvironmentVariableCredentialsProvider"
IMPATIENT = {"connection_timeout": "2000", "attempts_maximum": "0", "retry_limit": "0"}


def solve(
    store: ObjectStore,
    folder: Path,
    out: str,
    *budget: str,
    s3a: dict[str, str] | None = None,
    env: dict[str, str] | None = None,
) -> Running:
    options = ["--master", "local[1]", *store.options(aws_credentials_provider=ONLY_THESE_KEYS, **s3a or {})]
    arguments = ["solve", "s3a://care/week", "--out", f"s3a://care/{out}", *budget]
    ours = {**SPARK_3.env, **store.env, **store.keys, **(env or {})}
    return Running(SPARK_3.submit, *options, JAR, *arguments, folder=folder, env=ours)


def test_a_killed_run_is_resumed(store: ObjectStore, tmp_path: Path) -> None:
    with solve(store, tmp_path, "killed", "--time", "1h") as first:
        first.wait_until(lambda: store.has_checkpoint("killed"))
    assert not store.names("killed")

    with solve(store, tmp_path, "killed", *FEW_BATCHES) as second:
        second.end()

    assert assert_sound(store.download("killed", tmp_path / "plan"))["resumed"]
    assert [name.partition("-")[0] for name in store.names("killed/_carerota")] == ["files"]


def test_a_frozen_store_holds_up_neither_the_search_nor_sigterm(store: ObjectStore, tmp_path: Path) -> None:
    # Whatever ends this run, it is not the connector's own time-out.
    patient = {"connection_timeout": "3600000"}
    with solve(store, tmp_path, "frozen", "--time", "1h", "--set", "job.checkpoint_seconds=1", s3a=patient) as run:
        run.wait_until(lambda: store.has_checkpoint("frozen"))
        with store.frozen():
            run.wait_until(lambda: re.search("Warning: checkpoints are behind.* left, cost", run.output, re.DOTALL))

            run.process.terminate()

            assert "Stopped by SIGTERM" in run.end(status=143)
    assert store.has_checkpoint("frozen")
    assert not store.names("frozen")


def test_a_store_that_times_out_is_no_bad_input(store: ObjectStore, tmp_path: Path) -> None:
    with store.frozen(), solve(store, tmp_path, "never", *FEW_BATCHES, s3a=IMPATIENT) as run:
        printed = run.end(status=3)

    assert "The store does not answer" in printed
    assert "\tat " not in printed


def test_a_wrong_key_is_bad_input(store: ObjectStore, tmp_path: Path) -> None:
    with solve(store, tmp_path, "never", *FEW_BATCHES, env={"AWS_SECRET_ACCESS_KEY": "mistyped"}) as run:
        assert "may you open it?" in run.end(status=2)


def test_a_missing_connector_is_named(store: ObjectStore, tmp_path: Path) -> None:
    with solve(store, tmp_path, "never", *FEW_BATCHES, env={"SPARK_DIST_CLASSPATH": ""}) as run:
        printed = run.end(status=2)

    assert "hadoop-aws 3.3.4" in printed
    assert "ClassNotFoundException" not in printed
