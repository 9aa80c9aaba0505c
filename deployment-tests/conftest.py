import tarfile
from collections.abc import Iterator
from pathlib import Path

import pytest

pytest.register_assert_rewrite("processes", "product")

from hadoop import Hadoop, start_hadoop  # noqa: E402
from object_store import ObjectStore, start_object_store  # noqa: E402
from product import JAR, SPARK_3, SPARK_4, Spark  # noqa: E402


@pytest.fixture(params=[SPARK_3, SPARK_4], ids=lambda spark: spark.name)
def spark(request: pytest.FixtureRequest) -> Spark:
    chosen: Spark = request.param
    return chosen


@pytest.fixture(scope="session")
def hadoop(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Hadoop]:
    with start_hadoop(tmp_path_factory.mktemp("hadoop")) as cluster:
        yield cluster


@pytest.fixture(scope="module")
def store(tmp_path_factory: pytest.TempPathFactory) -> Iterator[ObjectStore]:
    with start_object_store(tmp_path_factory.mktemp("minio")) as started:
        yield started


@pytest.fixture(scope="session")
def unpacked(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """The archive, unpacked outside the checkout."""
    folder = tmp_path_factory.mktemp("archive") / "my programs"
    [archive] = JAR.parent.glob("carerota-*.tar.gz")
    with tarfile.open(archive) as contents:
        contents.extractall(folder, filter="data")
    [home] = folder.iterdir()
    return home
