"""Stands in for a node and the image: runs each pod that the API server has admitted as a local process."""

import base64
import contextlib
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from urllib.error import HTTPError

from control_plane import ControlPlane, Resource
from processes import Running
from product import JAR, Spark
from servers import LOOPBACK

JAR_IN_IMAGE = "/opt/carerota/carerota.jar"
EXECUTOR_OPTIONS = {
    "--driver-url": "SPARK_DRIVER_URL",
    "--executor-id": "SPARK_EXECUTOR_ID",
    "--cores": "SPARK_EXECUTOR_CORES",
    "--app-id": "SPARK_APPLICATION_ID",
    "--hostname": "SPARK_EXECUTOR_POD_IP",
    "--resourceProfileId": "SPARK_RESOURCE_PROFILE_ID",
    "--podName": "SPARK_EXECUTOR_POD_NAME",
}


@dataclass
class Container:
    pod: Resource
    running: Running
    has_ended: bool = False


@dataclass
class Node:
    """Does nothing but in `tend`. Every claim is its folder."""

    plane: ControlPlane
    spark: Spark
    folder: Path
    image_env: Mapping[str, str | Path] = field(default_factory=dict)
    containers: dict[str, Container] = field(default_factory=dict)

    def __enter__(self) -> "Node":
        return self

    def __exit__(self, *failure: object) -> None:
        for container in self.containers.values():
            container.running.__exit__()

    def of_role(self, role: str) -> list[Container]:
        return [each for each in self.containers.values() if each.pod["metadata"]["labels"]["spark-role"] == role]

    def tend(self) -> None:
        """Starts the new pods, kills those that are deleted, and reports those that have ended."""
        pods = {pod["metadata"]["name"]: pod for pod in self.plane.all("pods")}
        for name in pods.keys() - self.containers.keys():
            # Spark makes a pod before its config maps, and may delete one at any time.
            with unless_missing():
                self.containers[name] = Container(pods[name], self.start(pods[name]))
                self.report(pods[name], "Running", {"running": {}})
        for name, container in self.containers.items():
            status = container.running.process.poll()
            if name not in pods:
                container.running.process.kill()
            elif status is not None and not container.has_ended:
                container.has_ended = True
                with unless_missing():
                    self.report(
                        container.pod, "Failed" if status else "Succeeded", {"terminated": {"exitCode": status}}
                    )

    def report(self, pod: Resource, phase: str, state: Resource) -> None:
        [container] = pod["spec"]["containers"]
        status = {
            "phase": phase,
            "conditions": [{"type": "Ready", "status": str(phase == "Running")}],
            "containerStatuses": [{"name": container["name"], "image": container["image"], "state": state}],
        }
        self.plane.call("PATCH", f"pods/{pod['metadata']['name']}/status", {"status": status})

    def start(self, pod: Resource) -> Running:
        [container] = pod["spec"]["containers"]
        root = self.folder / pod["metadata"]["name"]
        volumes = {volume["name"]: volume for volume in pod["spec"]["volumes"]}
        mounts = {mount["mountPath"]: volumes[mount["name"]] for mount in container["volumeMounts"]}
        paths = {JAR_IN_IMAGE: JAR} | {
            inside: self.folder if "persistentVolumeClaim" in volume else root / volume["name"]
            for inside, volume in mounts.items()
        }

        def outside(text: str) -> str:
            return re.sub("|".join(map(re.escape, paths)), lambda inside: str(paths[inside[0]]), text)

        for inside, volume in mounts.items():
            paths[inside].mkdir(parents=True, exist_ok=True)
            for name, text in self.files_of(volume).items():
                (paths[inside] / name).write_text(outside(text))
        env = {each["name"]: outside(self.value_of(each, pod)) for each in container["env"]}
        role, *arguments = (outside(argument.replace("$$", "$")) for argument in container["args"])
        command = self.driver(arguments) if role == "driver" else self.executor(env)
        account = self.plane.env(self.plane.token_of(pod["spec"]["serviceAccountName"]), root)
        return Running(*command, folder=root, env={**self.spark.env, **self.image_env, **env, **account})

    def files_of(self, volume: Resource) -> dict[str, str]:
        if "configMap" not in volume:
            return {}
        renamed = {item["key"]: item["path"] for item in volume["configMap"].get("items", [])}
        data = self.plane.call("GET", f"configmaps/{volume['configMap']['name']}").get("data", {})
        return {renamed.get(key, key): text for key, text in data.items()}

    def value_of(self, variable: Resource, pod: Resource) -> str:
        source = variable.get("valueFrom", {})
        if secret := source.get("secretKeyRef"):
            return base64.b64decode(self.plane.call("GET", f"secrets/{secret['name']}")["data"][secret["key"]]).decode()
        if own := source.get("fieldRef"):
            return str({"status.podIP": LOOPBACK, "metadata.name": pod["metadata"]["name"]}[own["fieldPath"]])
        return str(variable.get("value", ""))

    def driver(self, arguments: list[str]) -> list[str | Path]:
        """There is no cluster's network, so the names of services give way to loopback."""
        here = {
            "spark.driver.host": LOOPBACK,
            "spark.driver.bindAddress": LOOPBACK,
            "spark.driver.port": 0,
            "spark.driver.blockManager.port": 0,
            "spark.kubernetes.driver.master": self.plane.url,
            "spark.kubernetes.authenticate.driver.mounted.caCertFile": self.plane.certificate,
        }
        settings = [word for key, value in here.items() for word in ("--conf", f"{key}={value}")]
        return [self.spark.submit, "--deploy-mode", "client", *settings, *arguments]

    def executor(self, env: Mapping[str, str]) -> list[str | Path]:
        count = sum(name.startswith("SPARK_JAVA_OPT_") for name in env)
        return [
            *("java", *(env[f"SPARK_JAVA_OPT_{index}"] for index in range(count))),
            *(f"-Xmx{env['SPARK_EXECUTOR_MEMORY']}", "-cp", f"{self.spark.home}/jars/*"),
            "org.apache.spark.scheduler.cluster.k8s.KubernetesExecutorBackend",
            *(word for option, name in EXECUTOR_OPTIONS.items() for word in (option, env[name])),
        ]


@contextlib.contextmanager
def unless_missing() -> Iterator[None]:
    try:
        yield
    except HTTPError as refusal:
        if refusal.code != 404:
            raise
