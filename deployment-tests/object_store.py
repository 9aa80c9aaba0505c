"""MinIO on loopback. Each client gets its address, a region and keys, and so asks nobody else for them."""

import contextlib
import secrets
import signal
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from minio import Minio

from processes import Running
from product import WEEK
from servers import LOOPBACK, PROGRAMS, free_ports, listening_ports

CONNECTOR = Path(__file__).parent / "target/s3"
BUCKET = "care"
REGION = "us-east-1"


@dataclass(frozen=True)
class ObjectStore:
    running: Running
    address: str
    # As the variables of the environment that hold them.
    keys: dict[str, str]

    @property
    def client(self) -> Minio:
        access_key, secret_key = self.keys.values()
        return Minio(endpoint=self.address, access_key=access_key, secret_key=secret_key, region=REGION, secure=False)

    @property
    def env(self) -> dict[str, str | Path]:
        """That of a Spark which has the connector among its jars."""
        return {"SPARK_DIST_CLASSPATH": f"{CONNECTOR}/*", "AWS_REGION": REGION, "AWS_EC2_METADATA_DISABLED": "true"}

    def options(self, **more: str) -> list[str]:
        """For spark-submit, as the manual gives them. An underscore in a name stands for a dot."""
        settings = {
            "endpoint": f"http://{self.address}",
            "endpoint_region": REGION,
            "path_style_access": "true",
            **more,
        }
        properties = (f"spark.hadoop.fs.s3a.{name.replace('_', '.')}={value}" for name, value in settings.items())
        return [word for each in properties for word in ("--conf", each)]

    def names(self, folder: str) -> list[str]:
        listing = self.client.list_objects(bucket_name=BUCKET, prefix=f"{folder}/")
        return [str(each.object_name).removeprefix(f"{folder}/") for each in listing if not each.is_dir]

    def has_checkpoint(self, result: str) -> bool:
        return any(name.startswith("checkpoint") for name in self.names(f"{result}/_carerota"))

    def download(self, folder: str, target: Path) -> Path:
        for name in self.names(folder):
            self.client.fget_object(bucket_name=BUCKET, object_name=f"{folder}/{name}", file_path=str(target / name))
        return target

    @contextlib.contextmanager
    def frozen(self) -> Iterator[None]:
        """It takes connections, and answers none."""
        self.running.process.send_signal(signal.SIGSTOP)
        try:
            yield
        finally:
            self.running.process.send_signal(signal.SIGCONT)


@contextlib.contextmanager
def start_object_store(folder: Path) -> Iterator[ObjectStore]:
    """With WEEK in the folder `week` of its bucket."""
    [port] = free_ports(1)
    address, user, password = f"{LOOPBACK}:{port}", "planner", secrets.token_hex(16)
    env = {"MINIO_ROOT_USER": user, "MINIO_ROOT_PASSWORD": password, "MINIO_UPDATE": "off", "MINIO_BROWSER": "off"}
    with Running(
        PROGRAMS / "minio", "server", "--address", address, folder / "data", folder=folder, env=env
    ) as running:
        running.wait_until(lambda: "API: " in running.output)
        assert set(listening_ports(running)) == {port}
        store = ObjectStore(running, address, {"AWS_ACCESS_KEY_ID": user, "AWS_SECRET_ACCESS_KEY": password})
        store.client.make_bucket(bucket_name=BUCKET)
        for table in WEEK.iterdir():
            store.client.fput_object(bucket_name=BUCKET, object_name=f"week/{table.name}", file_path=str(table))
        yield store
