from io import BytesIO
from pathlib import Path

from playwright.sync_api import Page
from pypdf import PdfReader

from planner import check

CARERS = ("Maya Holt", "Owen Price")
STARTS = ("07:00", "07:45", "08:30", "09:15", "11:30", "12:15", "13:00", "16:00", "16:45", "17:30")
DAYS = range(18, 24)


def write_export(folder: Path) -> None:
    """Six days of ten half-hour calls for each carer, under an agency's own headings and with no ids."""
    calls = [
        f'"Featherstone{"abcdefghij"[call]}{"xy"[round_]}, Margaret",{call + 1} Old Vicarage Lane,ZZ1 1AB,'
        f"{day}/01/2027,{start},30,Personal care and medication,{carer}"
        for round_, carer in enumerate(CARERS)
        for day in DAYS
        for call, start in enumerate(STARTS)
    ]
    folder.mkdir()
    header = "Service User,Address,Post Code,Date,Call Start,Duration,Call Type,Carer"
    (folder / "calls.csv").write_text("\n".join([header, *calls]))
    (folder / "carers.csv").write_text("\n".join(["Carer,Post Code", *(f"{carer},ZZ1 1AB" for carer in CARERS)]))
    (folder / "postcodes.csv").write_text("postcode,lat,lon\nZZ1 1AB,52.64,-1.13\n")


def test_a_full_time_week_from_an_export_prints_on_one_page(page: Page, tmp_path: Path) -> None:
    export = tmp_path / "export"
    write_export(export)
    check(export, export / "calls.csv", "--out", tmp_path / "out")
    page.goto(f"{(tmp_path / 'out/report.html').as_uri()}#pages")

    for paper in ("A4", "Letter"):
        sheets = [sheet.extract_text() for sheet in PdfReader(BytesIO(page.pdf(format=paper))).pages]

        assert len(sheets) == len(CARERS)
        for sheet, carer in zip(sheets, CARERS, strict=True):
            assert carer in sheet
            assert sheet.count("17:30") == len(DAYS)
