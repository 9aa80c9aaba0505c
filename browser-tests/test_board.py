from pathlib import Path

import pytest
from playwright.sync_api import Page, expect

from planner import await_rest, board, check, drag, expect_news, row, visit

# Everyone is at one address, so that no journey takes time. One client's name is markup.
CAREGIVERS = """caregiver,lat,lon,from,to,skills
Amy Roe,53,-1,07:00,14:00,insulin
Bev Tate,53,-1,07:00,14:00,insulin
Cal Webb,53,-1,09:00,14:00,
"""
VISITS = """visit,client,lat,lon,day,earliest,latest,minutes,skills
v1,Edna Ash,53,-1,Mon,07:00,07:00,30,insulin
v2,Stan Birt,53,-1,Mon,10:00,11:30,30,insulin
v3,Joyce Caw,53,-1,Mon,07:00,07:00,45,
v4,<img src=x onerror=fail()></script> Dun,53,-1,Mon,12:00,12:00,30,
"""
ROTA = """visit,caregiver,start
v1,Amy Roe,07:00
v2,Amy Roe,10:00
v3,Bev Tate,07:00
v4,Cal Webb,12:00
"""


@pytest.fixture
def week(tmp_path: Path) -> Path:
    (tmp_path / "in").mkdir()
    (tmp_path / "in/caregivers.csv").write_text(CAREGIVERS)
    (tmp_path / "in/visits.csv").write_text(VISITS)
    (tmp_path / "rota.csv").write_text(ROTA)
    return tmp_path


def expect_rounds(page: Page, amy: list[str], bev: list[str], cal: list[str]) -> None:
    for caregiver, surnames in {"Amy Roe": amy, "Bev Tate": bev, "Cal Webb": cal}.items():
        expect(row(page, caregiver).locator(".visit")).to_have_text(surnames)


def test_a_drag_shows_who_can_and_is_undone_and_redone(page: Page, week: Path) -> None:
    with board(page, week):
        drag(page, visit(page, "Birt"), row(page, "Bev Tate"))
        expect(row(page, "Bev Tate")).to_contain_text("at 10:00")
        expect(row(page, "Cal Webb")).to_contain_text("lacks insulin")
        page.mouse.up()
        expect_news(page, "give Stan Birt to Bev Tate at 10:00")
        expect_rounds(page, ["Ash"], ["Caw", "Birt"], ["Dun"])
        expect(page.locator("#to-tell")).to_contain_text("Caregivers: Amy Roe · Bev Tate")

        page.keyboard.press("Control+z")
        expect_news(page, "Undone")
        expect_rounds(page, ["Ash", "Birt"], ["Caw"], ["Dun"])
        expect(page.locator("#to-tell")).to_have_count(0)
        page.get_by_role("button", name="Redo").click()
        expect_news(page, "Done again")

        # A visit is half an hour wide.
        box = visit(page, "Birt").bounding_box()
        assert box
        drag(page, visit(page, "Birt"), row(page, "Bev Tate"), sideways=2 * box["width"])
        page.mouse.up()
        expect_news(page, "move Stan Birt to 11:00")


def test_a_drop_that_breaks_a_rule_is_warned_of_and_stays_marked(page: Page, week: Path) -> None:
    with board(page, week):
        drag(page, visit(page, "Ash"), row(page, "Bev Tate"))
        page.mouse.up()
        expect(page.get_by_role("dialog")).to_contain_text("no time to travel")
        page.get_by_role("button", name="Instead, swap Edna Ash and Joyce Caw").click()
        expect_news(page, "swap")
        expect_rounds(page, ["Caw", "Birt"], ["Ash"], ["Dun"])

        drag(page, visit(page, "Birt"), row(page, "Cal Webb"))
        page.mouse.up()
        page.get_by_role("button", name="Do it anyway").click()
        expect(page.locator(".visit.broken")).to_have_text(["Birt"])
        expect(page.locator("#figures")).to_contain_text("1 broken rule")


def test_the_keyboard_gives_locks_and_fills_the_tray(page: Page, week: Path) -> None:
    def pick_up_with_enter() -> None:
        page.keyboard.press("Enter")
        expect(page.locator(".takers button").first).to_be_focused()

    with board(page, week):
        visit(page, "Ash").focus()
        page.keyboard.press("ArrowRight")
        pick_up_with_enter()
        page.keyboard.press("Enter")
        expect_news(page, "give Stan Birt to Bev Tate")
        pick_up_with_enter()
        page.keyboard.press("l")
        expect_news(page, "lock Stan Birt")
        expect(page.locator(".visit.locked")).to_have_text(["Birt"])

        visit(page, "Dun").focus()
        pick_up_with_enter()
        page.keyboard.press("Delete")
        expect_news(page, "in the tray")
        expect(page.locator(".tray")).to_contain_text("<img src=x onerror=fail()></script> Dun")
        page.get_by_role("button", name="Suggest").click()
        page.get_by_role("button", name="Take this").first.click()
        expect(page.locator("#figures")).to_contain_text("Every call is served")


def test_two_visits_are_swapped_and_one_is_moved_without_a_mouse(page: Page, week: Path) -> None:
    with board(page, week):
        visit(page, "Caw").press("Enter")
        expect(page.locator(".takers button").first).to_be_focused()
        page.keyboard.press("s")
        page.keyboard.press("ArrowUp")
        page.keyboard.press("Enter")
        expect_news(page, "swap Joyce Caw and Edna Ash")
        expect_rounds(page, ["Caw", "Birt"], ["Ash"], ["Dun"])

        visit(page, "Birt").press("Enter")
        expect(page.locator(".takers button").first).to_be_focused()
        page.keyboard.press("t")
        page.locator(":focus").fill("10:45")
        page.keyboard.press("Enter")
        expect_news(page, "move Stan Birt to 10:45")


def test_a_sick_call_is_covered_and_check_agrees_with_what_is_saved(page: Page, week: Path) -> None:
    with board(page, week):
        page.get_by_role("button", name="Someone is off").click()
        page.get_by_label("Who").select_option("Amy Roe")
        expect(page.get_by_role("dialog")).to_contain_text("1 call before now will count as not made (07:00)")
        page.get_by_role("button", name="Show the ways").click()
        expect(page.locator(".way").first).to_contain_text("Edna Ash: Amy Roe 07:00 → Bev Tate 07:45 45 min late")
        page.get_by_role("button", name="Take this").first.click()
        expect_news(page, "Amy Roe is off")
        expect_rounds(page, [], ["Caw", "Ash", "Birt"], ["Dun"])

        page.get_by_role("button", name="Save").click()
        expect_news(page, "Saved in")
        verdict = check(week / "in", week / "out")
        expect(page.locator("#figures")).to_contain_text(f"{verdict['cost']:,.0f}")
    assert [fault["rule"] for fault in verdict["faults"]] == ["outside the window"]
    assert (week / "out/entered/leave.csv").read_text().splitlines()[1] == "Amy Roe,Mon,Mon,,"


def test_a_client_is_away_and_improve_offers_a_step(page: Page, week: Path) -> None:
    with board(page, week):
        page.get_by_role("button", name="A client is away").click()
        page.get_by_label("Who").select_option("Stan Birt")
        page.get_by_role("button", name="Show the ways").click()
        expect(page.get_by_role("dialog")).to_contain_text("1 call will not be made. To tell: Amy Roe.")
        page.get_by_role("button", name="Take this").first.click()
        expect_news(page, "Stan Birt is away")
        expect_rounds(page, ["Ash"], ["Caw"], ["Dun"])
        page.get_by_role("button", name="Take back").click()
        expect_news(page, "Stan Birt is back")

        # Amy would wait between her last two calls, and could make the first of them later.
        drag(page, visit(page, "Dun"), row(page, "Amy Roe"))
        page.mouse.up()
        expect_news(page, "to Amy Roe")
        page.get_by_role("button", name="Improve").click()
        expect(page.locator(".offer h2")).to_contain_text("Save")
        page.get_by_role("button", name="Take", exact=True).click()
        expect(page.get_by_role("button", name="Undo")).to_have_attribute("title", "Undo: improve 1 visit")


def test_no_edit_is_lost_to_kill_9_and_a_stale_tab_is_refused(page: Page, week: Path) -> None:
    with board(page, week):
        stale = page.context.new_page()
        stale.goto(page.url)
        await_rest(stale)
        visit(stale, "Dun").click()
        stale.wait_for_selector(".takers")

        drag(page, visit(page, "Birt"), row(page, "Bev Tate"))
        page.mouse.up()
        expect_news(page, "give Stan Birt")
        stale.locator(".takers button").first.click()
        expect_news(stale, "changed in another tab")
        expect_rounds(stale, ["Ash"], ["Caw", "Birt"], ["Dun"])

    page.get_by_role("button", name="Undo").click()
    expect_news(page, "The board has stopped")
    with board(page, week):
        expect_rounds(page, ["Ash"], ["Caw", "Birt"], ["Dun"])
        page.get_by_role("button", name="Undo").click()
        expect_rounds(page, ["Ash", "Birt"], ["Caw"], ["Dun"])
