import os
import shutil
from collections.abc import Iterator

import pytest
from playwright.sync_api import Browser, Page, expect, sync_playwright

pytest.register_assert_rewrite("planner")

PATIENCE_MILLISECONDS = 120_000
# Without these, Chromium tries to reach its maker.
OFFLINE = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="session")
def browser() -> Iterator[Browser]:
    chromium = shutil.which(os.environ.get("CHROMIUM", "chromium"))
    assert chromium, "Chromium is not on the PATH. Install it, or name it in CHROMIUM."
    expect.set_options(timeout=PATIENCE_MILLISECONDS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=OFFLINE)


@pytest.fixture
def page(browser: Browser) -> Iterator[Page]:
    """Fails the test if a script fails, or if the page asks for anything but the board."""
    slips: list[str] = []
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        context.set_default_timeout(PATIENCE_MILLISECONDS)
        context.on("weberror", lambda failure: slips.append(str(failure.error)))
        context.on("request", lambda asked: None if is_local(asked.url) else slips.append(asked.url))
        # A Monday, at ten past seven.
        context.clock.set_fixed_time("2027-01-18T07:10:00")
        yield context.new_page()
    assert slips == []


def is_local(url: str) -> bool:
    return url.startswith(("http://127.0.0.1:", "file:", "data:"))
