"""Plans next week's home care every Thursday: waits for the input, solves, checks the rota, and publishes it.

Under the folder that the variable `carerota_root` names, a week is known by the date of its Monday:

- `input/2027-01-04/`: the tables, and an empty `_SUCCESS` once they are all there
- `plans/2027-01-04/`: carerota's result and checkpoints
- `published/2027-01-04/`: the rota that has passed the check, and `_SUCCESS`

A week follows from the rota that was published for the week before, and keeps to the latest published `template.csv`.

If the variable `carerota_branches` is `true`, each of these holds a folder for each branch. All are planned in one
Spark application, and each is checked and published on its own.

It needs Airflow 3.1 or later, and `apache-airflow-providers-apache-spark` 6.3.4 or later.
"""

import csv
import io
import json
import re
from datetime import date, datetime, timedelta, timezone
from typing import Any

from airflow.providers.apache.spark.operators.spark_submit import SparkSubmitOperator
from airflow.providers.common.compat.sdk import AirflowException, AirflowFailException
from airflow.sdk import Asset, Context, ObjectStoragePath, Param, Variable, dag, get_current_context, task

try:
    from airflow.sdk import CronTriggerTimetable

    DOUBLING = 2.0
except ImportError:  # Airflow 3.1
    from airflow.timetables.trigger import CronTriggerTimetable  # type: ignore[assignment]

    DOUBLING = True

MARKER = "_SUCCESS"
TEMPLATE = "template.csv"
OUTCOMES = "branches.csv"
PUBLISHED_FILES = ("rota.csv", "rota.parquet", "rota.xlsx", "unassigned.csv", "report.html", "summary.json", TEMPLATE)
# A branch that misses so many weeks starts again without its standing rota.
WEEKS_REMEMBERED = 8
# Exit statuses that another attempt would only repeat: done, a rule is broken, bad input.
FINAL_STATUSES = ("0", "1", "2")
# What YARN or Kubernetes would expand or run on its way to the driver.
NOT_PASSED_ON = re.compile(r"[`\\]|\{\{|}}|<CPS>|<LOG_DIR>|\$[$(]")
WORDS = {"type": "string"}


def monday_after(day: date) -> date:
    return day + timedelta(days=7 - day.weekday())


def weeks_before(week: str, count: int) -> str:
    return (date.fromisoformat(week) - timedelta(weeks=count)).isoformat()


def has_branches() -> bool:
    return str(Variable.get("carerota_branches", default="")).lower() == "true"


def folder(kind: str, week: str, branch: str = "") -> ObjectStoragePath:
    """Where Airflow finds a week's folder. It may know the store by another URI than Spark does."""
    root = Variable.get("carerota_root_in_airflow", default=None) or Variable.get("carerota_root")
    whole: ObjectStoragePath = ObjectStoragePath(root) / kind / week
    return whole / branch if branch else whole


def outcomes(kind: str, week: str) -> dict[str, dict[str, str]]:
    """The rows of a branches.csv, by branch."""
    text = (folder(kind, week) / OUTCOMES).read_bytes().decode()
    # A name that a spreadsheet would take for a formula has an apostrophe before it.
    return {re.sub(r"^'(?=[-+=@])", "", row["branch"]): row for row in csv.DictReader(io.StringIO(text))}


class Carerota(SparkSubmitOperator):
    """One command. With branches, it succeeds once each has its outcome: a bad one fails only its own `publish`."""

    template_fields = (*SparkSubmitOperator.template_fields, "week")

    def __init__(self, *, week: Any, writes: str, **options: Any) -> None:
        super().__init__(**options)
        self.week = week
        self.writes = writes

    def execute(self, context: Context) -> None:
        if not has_branches():
            super().execute(context)
            return
        table = folder(self.writes, self.week) / OUTCOMES
        table.unlink(missing_ok=True)
        try:
            super().execute(context)
        except AirflowException:
            if not table.exists():
                raise
            is_final = all(row["status"] in FINAL_STATUSES for row in outcomes(self.writes, self.week).values())
            if not is_final and context["ti"].try_number <= context["ti"].max_tries:
                raise


def carerota(task_id: str, arguments: Any, **options: Any) -> Carerota:
    return Carerota(
        task_id=task_id,
        name=f"carerota-{task_id}",
        conn_id="carerota_spark",
        application="{{ var.value.carerota_jar }}",
        java_class="org.carerota.job.cli.Main",
        application_args=arguments,
        # A search uses the same number of executors from start to end.
        conf={"spark.dynamicAllocation.enabled": "false", "spark.yarn.appMasterEnv.LC_ALL": "C.UTF-8"},
        # A retry submits anew. carerota refuses it while the last driver lives, and else resumes from its checkpoint.
        durable=False,
        **options,
    )


@task
def choose_week() -> str:
    context = get_current_context()
    params = context["params"]
    for argument in (Variable.get("carerota_root"), *params["rules"], *params["search"]):
        if found := NOT_PASSED_ON.search(argument):
            raise AirflowFailException(f"A cluster would not pass {argument!r} on as it is. Remove {found[0]} from it.")
    if chosen := params["week"]:
        return date.fromisoformat(chosen).isoformat()
    run = context["dag_run"]
    return monday_after((run.logical_date or run.run_after).date()).isoformat()


@task.sensor(
    mode="reschedule",
    poke_interval=5,
    exponential_backoff=True,
    max_wait=timedelta(minutes=10),
    timeout=timedelta(days=3).total_seconds(),
)
def wait_for_input(week: str) -> bool:
    marker = folder("input", week) / MARKER
    print(f"Looking for {marker}")
    return marker.exists()


@task
def list_branches(week: str) -> list[str]:
    """Those that carerota will find. An agency without branches is one, which has no name."""
    if not has_branches():
        return [""]
    return sorted(
        entry.name for entry in folder("input", week).iterdir() if entry.is_dir() and entry.name[0] not in "._~"
    )


@task
def carry_templates(week: str, branches: list[str]) -> bool:
    """Gathers each branch's latest template, which a week without a rota must not lose. Tells whether there is any."""
    has_any = False
    for branch in branches:
        earlier = (folder("published", weeks_before(week, count), branch) for count in range(1, WEEKS_REMEMBERED + 1))
        latest = next((one for one in earlier if (one / MARKER).exists() and (one / TEMPLATE).exists()), None)
        if latest:
            carried = folder("templates", week, branch)
            carried.mkdir(parents=True, exist_ok=True)
            (carried / TEMPLATE).write_bytes((latest / TEMPLATE).read_bytes())
            has_any = True
    return has_any


@task(multiple_outputs=True)
def write_commands(week: str, branches: list[str], has_templates: bool) -> dict[str, list[str]]:
    params = get_current_context()["params"]
    root = Variable.get("carerota_root").rstrip("/")
    tables, plan = f"{root}/input/{week}", f"{root}/plans/{week}"
    each = has_branches()
    rules = ["--week", week]
    last_week = weeks_before(week, 1)
    if any((folder("published", last_week, branch) / MARKER).exists() for branch in branches):
        rules += ["--after", f"{root}/published/{last_week}" + ("" if each else "/rota.csv")]
    rules += params["rules"]
    template = ["--template", f"{root}/templates/{week}"] if has_templates else []
    # With --overwrite an unfinished run of the same input still resumes, and a corrected input starts afresh.
    solve = ["solve", tables, "--out", plan, "--overwrite", *template, *rules, *params["search"]]
    check = ["check", tables, plan, *rules]
    if each:
        solve += ["--each"]
        check += ["--each", "--out", f"{root}/checks/{week}", "--overwrite"]
    return {"solve": solve, "check": check}


@task(retries=2, outlets=[Asset("carerota_rota")], map_index_template="{{ task.op_kwargs.branch or 'agency' }}")
def publish(week: str, branch: str) -> None:
    for step in ("plans", "checks") if branch else ():
        outcome = outcomes(step, week)[branch]
        if outcome["status"] != "0":
            raise AirflowFailException(f"{branch} has status {outcome['status']} in {step}: {outcome['message']}")
    plan, published = folder("plans", week, branch), folder("published", week, branch)
    if not (plan / MARKER).exists() or json.loads((plan / "summary.json").read_text()).get("cut_short"):
        raise AirflowFailException(f"The search in {plan} did not run to its end. Clear the task solve to plan again.")
    published.mkdir(parents=True, exist_ok=True)
    (published / MARKER).unlink(missing_ok=True)
    for name in PUBLISHED_FILES:
        (published / name).write_bytes((plan / name).read_bytes())
    (published / MARKER).write_bytes(b"")


@dag(
    # A bare cron string may mean data intervals, under which a run's logical date is the Thursday before.
    schedule=CronTriggerTimetable("0 18 * * THU", timezone="UTC"),
    start_date=datetime(2026, 1, 1, tzinfo=timezone.utc),
    catchup=False,
    # A week needs the one before it to be published.
    max_active_runs=1,
    doc_md=__doc__,
    params={
        "week": Param(None, type=["null", "string"], format="date", description="Its Monday; by default the next."),
        "rules": Param([], type="array", items=WORDS, description="Options of solve and check."),
        "search": Param(["--time", "10m"], type="array", items=WORDS, description="Options of solve alone."),
    },
)
def carerota_weekly() -> None:
    week: Any = choose_week()
    branches: Any = list_branches(week)
    has_templates: Any = carry_templates(week, branches)
    commands: Any = write_commands(week, branches, has_templates)
    # The waits grow, so as to outlast a driver that has lost its worker and searches on.
    solve = carerota(
        "solve", commands["solve"], week=week, writes="plans", retries=4, retry_exponential_backoff=DOUBLING
    )
    check = carerota("check", commands["check"], week=week, writes="checks", num_executors=1)
    wait_for_input(week) >> branches
    solve >> check >> publish.partial(week=week).expand(branch=branches)


carerota_weekly()
