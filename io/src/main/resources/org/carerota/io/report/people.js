// Who pays for a plan: the caregivers in time, the agency in money, and the clients in waiting.

function peoplePanel() {
  const idle = plan.conditions.without_work;
  const shortfalls = sortedBy(
    plan.shortfalls.map(([name, week, agreed, paid, short, unused]) => ({name, week, agreed, paid, short, unused})),
    row => row.short, 'descending');
  return section('Who pays for it', measureCards(plan, current, 'people'),
    idle.length > 0 && html('p', {}, 'With a shift, and without work: ', joined([...idle].sort(byName).map(caregiverNamed))),
    shortfalls.length > 0 && table([
      {title: 'Short of contracted hours', cell: row => caregiverNamed(row.name)},
      WEEKS.length > 1 && figures('Week', row => row.week + 1),
      figures('Hours agreed', row => row.agreed, hours),
      figures('Paid', row => row.paid, hours),
      figures('Short, after leave', row => row.short, hours),
      plan.measures.unused_guarantee && figures('Guarantee unused', row => row.unused, hours),
    ], shortfalls, SHORT_LIST));
}

function moneyPanel() {
  const money = plan.money;
  const underpaid = (title, some) => some.length > 0 && html('p', {}, `${title}: `,
    joined(some.map(({caregiver, hourly}) => [caregiverNamed(caregiver), ` (${hourly.toFixed(2)})`])));
  const forVisitsAlone = plan.measures.underpaid_for_visits ? money.below_minimum_wage_if_only_visits_are_paid : [];
  return section('Money', measureCards(plan, current, 'money'),
    underpaid(`Below ${money.minimum_wage.toFixed(2)} an hour, once travel and waiting count`, money.below_minimum_wage),
    underpaid(`Below ${money.minimum_wage.toFixed(2)} an hour, if only visits are paid`, forVisitsAlone),
    money.without_wage.length > 0 && note('Left out, for want of a wage: ', joined(money.without_wage.map(caregiverNamed))),
    money.mileage === null && note('Mileage is left out: give the table travel a column km.'));
}

function riskPanel() {
  const worst = round => round.stops.reduce((one, other) => other.latePercent > one.latePercent ? other : one);
  return section('Rounds most at risk of running late',
    note(`On days when visits and journeys overrun, a visit is late if it starts over ${duration(data.lateMinutes)} after its time.`),
    table([
      {title: 'Caregiver', cell: round => caregiverLink(round.caregiver)},
      {title: 'Day', class: 'tight', cell: round => dayName(round.day)},
      figures('Visits', round => round.stops.length),
      figures('Expected late', round => round.expectedLate, late => late.toFixed(1)),
      {title: 'Most likely late', cell: round => [clientLink(worst(round).visit.client), ` at ${clock(worst(round).start)}`]},
      figures('Its chance', round => worst(round).latePercent, chance => `${chance}%`),
    ], plan.atRisk, SHORT_LIST));
}
