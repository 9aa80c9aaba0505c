"""Runs programs apart from the user's own clusters and settings, and leaves none of them behind."""

import contextlib
import os
import subprocess
import tempfile
import time
from collections.abc import Callable, Mapping
from pathlib import Path

import psutil

PATIENCE_SECONDS = 600
# Short runs on few cores spend most of their time compiling.
QUICK_JAVA = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"


class Running:
    """A program that inherits only PATH and JAVA_HOME, so that no kubeconfig, proxy or Hadoop setting reaches it."""

    def __init__(self, *command: str | Path, folder: Path, env: Mapping[str, str | Path]) -> None:
        inherited = {name: os.environ[name] for name in ("PATH", "JAVA_HOME") if name in os.environ}
        ours = {"LC_ALL": "C.UTF-8", "SPARK_LOCAL_IP": "127.0.0.1", "JAVA_TOOL_OPTIONS": QUICK_JAVA}
        with tempfile.NamedTemporaryFile(dir=folder, prefix="output-", suffix=".log", delete=False) as log:
            self.log = Path(log.name)
            self.process = subprocess.Popen(
                command,
                cwd=folder,
                env={**inherited, **ours, "HOME": folder, **env},
                stdin=subprocess.PIPE,
                stdout=log,
                stderr=subprocess.STDOUT,
            )

    def __enter__(self) -> "Running":
        return self

    def __exit__(self, *failure: object) -> None:
        for descendant in self.descendants():
            with contextlib.suppress(psutil.NoSuchProcess):
                descendant.kill()
        self.process.kill()
        self.process.communicate()

    @property
    def output(self) -> str:
        return self.log.read_text(errors="replace")

    def descendants(self) -> list[psutil.Process]:
        return psutil.Process(self.process.pid).children(recursive=True) if self.process.poll() is None else []

    def javas(self, *arguments: str) -> list[psutil.Process]:
        """The JVMs under this program that were given all these arguments."""
        found = []
        for descendant in self.descendants():
            with contextlib.suppress(psutil.NoSuchProcess):
                if descendant.name() == "java" and set(arguments) <= set(descendant.cmdline()):
                    found.append(descendant)
        return found

    def kill_java(self, main_class: str) -> None:
        """Does `kill -9` to the one JVM under this program that runs the class."""
        found = self.javas(main_class)
        assert found, f"{main_class} is not running"
        found[0].kill()

    def wait_until(self, condition: Callable[[], object]) -> None:
        def holds() -> object:
            had_ended = self.process.poll() is not None
            held = condition()
            assert held or not had_ended, f"It ended too early:\n{self.output}"
            return held

        wait_for(holds, lambda: self.output)

    def end(self, status: int = 0) -> str:
        """Waits for the program to end with this status, and returns what it has printed."""
        self.wait_until(lambda: self.process.poll() is not None)
        assert self.process.returncode == status, self.output
        return self.output


def wait_for(condition: Callable[[], object], explain: Callable[[], str] = str) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        assert time.monotonic() < deadline, f"It took too long:\n{explain()}"
        time.sleep(0.2)


def run(*command: str | Path, folder: Path, env: Mapping[str, str | Path], status: int = 0) -> str:
    with Running(*command, folder=folder, env=env) as running:
        return running.end(status)
