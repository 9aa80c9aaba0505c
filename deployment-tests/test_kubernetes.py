"""submit/kubernetes against a real API server, in a namespace that enforces `restricted` and has a quota."""

import json
import os
import shutil
from collections.abc import Callable, Iterator
from pathlib import Path

import pytest

from control_plane import NAMESPACE, ControlPlane, start_control_plane
from node import JAR_IN_IMAGE, Node
from object_store import ObjectStore
from processes import Running, wait_for
from product import AWKWARD, CHECKOUT, FEW_BATCHES, JAR, SPARK_3, SPARK_4, WEEK, Spark, assert_sound
from servers import PROGRAMS

FOLDER = CHECKOUT / "submit/kubernetes"
IMAGE = "registry.example/carerota:1"
# The quota has room for the driver and one such executor.
SIZES = ("--driver-cores", "1", "--driver-memory", "1g", "--executor-cores", "2", "--executor-memory", "1g")
QUOTA = "limits.cpu=3,requests.cpu=3,limits.memory=8Gi"


@pytest.fixture(scope="module")
def cluster(tmp_path_factory: pytest.TempPathFactory) -> Iterator[ControlPlane]:
    with start_control_plane(tmp_path_factory.mktemp("kubernetes")) as plane:
        plane.kubectl("apply", "--filename", FOLDER / "rbac.yaml")
        plane.kubectl("label", "namespace", NAMESPACE, "pod-security.kubernetes.io/enforce=restricted")
        plane.kubectl("create", "quota", "cores", "--hard", QUOTA)
        plane.kubectl("create", "serviceaccount", "planner")
        binding = ("--role", "carerota-submitter", "--serviceaccount", f"{NAMESPACE}:planner")
        plane.kubectl("create", "rolebinding", "planner", *binding)
        wait_for(lambda: len(plane.all("serviceaccounts")) == 3)
        yield plane


@pytest.fixture
def plane(cluster: ControlPlane) -> Iterator[ControlPlane]:
    await_empty(cluster)
    yield cluster
    cluster.call("DELETE", "pods")


def await_empty(plane: ControlPlane) -> None:
    """Until the garbage is collected, and the quota knows it."""
    wait_for(lambda: not any(plane.all(kind) for kind in ("pods", "configmaps", "services")))
    wait_for(lambda: plane.call("GET", "resourcequotas/cores")["status"].get("used", {}).get("limits.cpu") == "0")


def assert_cleared_up(plane: ControlPlane) -> None:
    assert not plane.all("pods?labelSelector=spark-role=driver")
    await_empty(plane)


def submit(plane: ControlPlane, spark: Spark, folder: Path, *arguments: str, **env: str) -> Running:
    """As an account that has no more than the submitter's role."""
    ours = {
        **spark.env,
        **plane.env(plane.token_of("planner"), folder),
        "PATH": f"{PROGRAMS}:{os.environ['PATH']}",
        "CAREROTA_API_SERVER": plane.url,
        "CAREROTA_IMAGE": IMAGE,
    }
    return Running(FOLDER / "submit", *SIZES, *arguments, folder=folder, env={**ours, **env})


def tend_until(node: Node, script: Running, condition: Callable[[], object]) -> None:
    def tend_and_look() -> object:
        node.tend()
        return condition()

    script.wait_until(tend_and_look)


def tend_to_end(node: Node, script: Running, status: int) -> str:
    """Returns what the last driver has printed."""
    tend_until(node, script, lambda: script.process.poll() is not None)
    printed = "".join(driver.running.output for driver in node.of_role("driver")[-1:])
    assert script.process.returncode == status, script.output + printed
    return printed


def test_plans_on_what_the_quota_admits_says_so_and_clears_up(
    plane: ControlPlane, spark: Spark, tmp_path: Path
) -> None:
    shutil.copytree(WEEK, tmp_path / "week")
    command = ("--num-executors", "3", "--", "solve", "/data/week", "--out", f"/data/{AWKWARD}", *FEW_BATCHES)
    with (
        Node(plane, spark, tmp_path) as node,
        submit(plane, spark, tmp_path, *command, CAREROTA_CLAIM="weeks") as script,
    ):
        printed = tend_to_end(node, script, status=0)

    summary = assert_sound(tmp_path / AWKWARD)
    assert (summary["slots"], summary["batches"], summary["failed_batches"]) == (2, 6, 0)
    [shortfall] = summary["warnings"]
    assert "2 of the 6 slots" in shortfall
    assert "exceeded quota: cores" in shortfall
    assert "exceeded quota: cores" in printed
    assert " INFO " not in printed
    [driver], [executor, *_] = node.of_role("driver"), node.of_role("executor")
    assert {"claimName": "weeks"} in [volume.get("persistentVolumeClaim") for volume in driver.pod["spec"]["volumes"]]
    assert executor.pod["spec"]["serviceAccountName"] == "default"
    assert "-XX:LoopUnrollLimit=0" in [each.get("value") for each in executor.pod["spec"]["containers"][0]["env"]]
    assert "compiler directives added" in executor.running.output
    assert_cleared_up(plane)


def test_too_few_slots_are_status_3_also_under_structured_logging(plane: ControlPlane, tmp_path: Path) -> None:
    shutil.copytree(WEEK, tmp_path / "week")
    options = ("--executor-cores", "4", "--conf", "spark.log.structuredLogging.enabled=true")
    solve = ("solve", "/data/week", "--out", "/data/plan", "--time", "1h", "--min-slots", "4")
    command = (*options, "--", *solve, "--set", "job.slots_seconds=5")
    kept = {"CAREROTA_CLAIM": "weeks", "CAREROTA_KEEP_POD": "true"}
    with Node(plane, SPARK_4, tmp_path) as node, submit(plane, SPARK_4, tmp_path, *command, **kept) as script:
        printed = tend_to_end(node, script, status=3)

    assert "the driver ended with status 3" in script.output
    messages = [json.loads(line)["msg"] for line in printed.splitlines() if line.startswith("{")]
    assert any("--min-slots is 4, but only 0" in message for message in messages)
    assert not (tmp_path / "plan/_SUCCESS").exists()
    assert [pod["status"]["phase"] for pod in plane.all("pods")] == ["Failed"]


def test_resumes_on_s3_after_sigterm_with_keys_that_stay_in_their_secret(
    plane: ControlPlane, store: ObjectStore, tmp_path: Path
) -> None:
    plane.call("POST", "secrets", {"metadata": {"name": "s3"}, "stringData": store.keys})
    solve = (*store.options(), "--num-executors", "1", "--", "solve", "s3a://care/week", "--out", "s3a://care/evicted")
    with Node(plane, SPARK_3, tmp_path, store.env) as node:
        with submit(plane, SPARK_3, tmp_path, *solve, "--time", "1h", CAREROTA_S3_SECRET="s3") as script:
            tend_until(node, script, lambda: store.has_checkpoint("evicted"))
            assert store.keys["AWS_SECRET_ACCESS_KEY"] not in json.dumps(plane.all("configmaps") + plane.all("pods"))

            node.of_role("driver")[0].running.process.terminate()

            assert "Stopped by SIGTERM" in tend_to_end(node, script, status=143)
        assert not store.names("evicted")
        assert_cleared_up(plane)

        with submit(plane, SPARK_3, tmp_path, *solve, *FEW_BATCHES, CAREROTA_S3_SECRET="s3") as script:
            tend_to_end(node, script, status=0)
    assert assert_sound(store.download("evicted", tmp_path / "plan"))["resumed"]


def test_a_driver_that_cannot_be_scheduled_is_explained_and_given_up(plane: ControlPlane, tmp_path: Path) -> None:
    command = ("--", "solve", "/data/week", "--out", "/data/plan")
    with plane.start("kube-scheduler") as scheduler:
        scheduler.wait_until(lambda: "Starting Kubernetes Scheduler" in scheduler.output)
        with submit(plane, SPARK_3, tmp_path, *command, CAREROTA_START_SECONDS="15") as script:
            printed = script.end(status=3)

    assert "has not started within 15 s (CAREROTA_START_SECONDS), so its pod is deleted: no nodes available" in printed
    assert_cleared_up(plane)


def test_asks_for_the_image(plane: ControlPlane, tmp_path: Path) -> None:
    with submit(plane, SPARK_3, tmp_path, "--", "solve", CAREROTA_IMAGE="") as script:
        assert "set CAREROTA_IMAGE" in script.end(status=2)


def test_the_image_has_the_jar_where_the_pods_look_for_it() -> None:
    assert f"COPY {JAR.name} {JAR_IN_IMAGE}" in (FOLDER / "Dockerfile").read_text().splitlines()
