"""The commands and the gestures of a planner."""

import json
import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from playwright.sync_api import Locator, Page, expect

LAUNCHER = os.environ.get("CAREROTA", str(Path(__file__).resolve().parent.parent / "submit/carerota"))
# Saving the launcher's classes would go on in the background, after the test.
ENV = {**os.environ, "CAREROTA_SHARE_CLASSES": "false"}


def check(*arguments: str | Path) -> Any:
    ran = subprocess.run([LAUNCHER, "check", *arguments, "--json"], env=ENV, capture_output=True, text=True)
    assert ran.returncode in (0, 1), ran.stderr
    return json.loads(ran.stdout)


@contextmanager
def board(page: Page, week: Path) -> Iterator[None]:
    """Opens the board of a week's rota.csv. It ends as by kill -9."""
    command: list[str | Path] = [LAUNCHER, "serve", week / "in", week / "rota.csv", "--out", week / "out"]
    with subprocess.Popen(command, env=ENV, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            page.goto(server.stdout.readline().strip())
            await_rest(page)
            yield
        finally:
            server.kill()


def await_rest(page: Page) -> None:
    page.wait_for_selector("body[aria-busy=false] #board")


def expect_news(page: Page, text: str) -> None:
    expect(page.locator("#banner")).to_contain_text(text)
    await_rest(page)


def row(page: Page, caregiver: str) -> Locator:
    return page.locator(".rows .row", has=page.locator(".name", has_text=caregiver))


def visit(page: Page, surname: str) -> Locator:
    return page.locator(".visit", has_text=surname)


def drag(page: Page, block: Locator, onto: Locator, sideways: float = 0) -> None:
    """Lifts a visit, waits until the rows have answered, and holds it over a row. The button stays down."""
    start, end = block.bounding_box(), onto.bounding_box()
    assert start
    assert end
    x = start["x"] + start["width"] / 2
    page.mouse.move(x, start["y"] + start["height"] / 2)
    page.mouse.down()
    page.mouse.move(x, start["y"])
    page.wait_for_selector(".takers")
    page.mouse.move(x + sideways, end["y"] + end["height"] / 2, steps=3)
