"""The one jar under the real spark-submit in client mode, and the archive with no Spark or Maven beside it."""

import csv
import shutil
from pathlib import Path

from openpyxl import Workbook

from processes import run
from product import AWKWARD, FEW_BATCHES, JAR, WEEK, Spark, assert_sound, read_verdict


def write_workbook(table: Path, workbook: Path) -> None:
    book = Workbook(write_only=True)
    sheet = book.create_sheet(table.stem)
    with table.open(newline="") as lines:
        for row in csv.reader(lines):
            sheet.append([int(cell) if cell.isdigit() else cell for cell in row])
    book.save(workbook)


def test_plans_from_csv_a_workbook_and_sparks_own_parquet(spark: Spark, tmp_path: Path) -> None:
    week, plan = tmp_path / "week", tmp_path / AWKWARD
    submit = (spark.submit, "--master", "local[2]", "--conf", "spark.ui.enabled=false")
    run(*submit, Path(__file__).with_name("write_parquet.py"), WEEK, week, folder=tmp_path, env=spark.env)
    write_workbook(WEEK / "affinity.csv", week / "affinity.xlsx")
    for name in ("shifts.csv", "current.csv"):
        shutil.copy(WEEK / name, week)

    printed = run(*submit, JAR, "solve", week, "--out", plan, *FEW_BATCHES, folder=tmp_path, env=spark.env)

    summary = assert_sound(plan)
    assert (summary["slots"], summary["batches"], summary["failed_batches"]) == (2, 6, 0)
    assert " INFO " not in printed
    for rota in ("rota.parquet", "rota.xlsx"):
        checked = run(*submit, JAR, "check", week, plan / rota, "--json", folder=tmp_path, env=spark.env)
        assert read_verdict(checked)["cost"] == summary["cost"]


def test_bad_input_has_status_2_and_no_stack_trace(spark: Spark, tmp_path: Path) -> None:
    week = shutil.copytree(WEEK, tmp_path / "week")
    (week / "current.csv").write_text("visit,caregiver\nC1-Mon-lunch,K1\n")
    (week / "shifts.csv").write_text("caregiver,day,from,to\nK1,Mon,07:00,13:99\n")

    printed = run(spark.submit, JAR, "solve", week, "--out", "plan", folder=tmp_path, env=spark.env, status=2)

    assert "shifts.csv, row 2" in printed
    assert "\tat " not in printed


def test_the_archive_plans_its_own_example(unpacked: Path, tmp_path: Path) -> None:
    solve = (unpacked / "submit/carerota", "solve", unpacked / "examples/agency", "--out", "plan", *FEW_BATCHES)

    run(*solve, folder=tmp_path, env={"CAREROTA_SHARE_CLASSES": "false", "JAVA_TOOL_OPTIONS": ""})

    assert assert_sound(tmp_path / "plan")["batches"] == 6
