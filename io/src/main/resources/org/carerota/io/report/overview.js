// The answer: how good the plan is, and what needs the planner's attention.

const RESTS_NAMED = 6;

function shortRests() {
  const rests = data.shortRests.map(([caregiver, day, minutes]) =>
    [caregiverLink(caregiverAt[caregiver]), ` has ${duration(minutes)} before ${dayName(day)}`]);
  const list = html('span');
  return rests.length > 0 && html('div', {class: 'rests'}, html('b', {}, 'Short rests: '), list,
    gradually(list, joined(rests, '; '), rest => rest, {first: RESTS_NAMED, onScroll: false}));
}

const verdict = () => html('div', {class: `verdict ${data.isReady ? '' : 'attention'}`},
  data.kept && html('p', {class: 'kept'}, data.kept),
  html('h2', {}, data.handOut ?? data.standing),
  html('p', {}, [data.handOut && data.standing, ...data.remarks].filter(Boolean).join(' ')),
  lateBy.size > 0 && html('p', {class: 'left-out'}, html('b', {}, 'Late calls, whose clients to ring: '), joined([...lateBy.keys()].map(visit =>
    [visitAt(visit, plan), ` on ${dayName(dayAt(startOf(visit)))}, ${lateness(visit)}`]), '; ')),
  data.restrictions.length > 0 && html('ul', {class: 'left-out'}, data.restrictions.map(warning => html('li', {}, warning))),
  data.hardships && html('p', {class: 'worse'}, data.hardships),
  shortRests());

/** Money leads, where there are wages; points come last. */
const withTotal = priced => priced && {...priced, measures: {
  ...(priced.measures.total_pay && {total_pay: {...priced.measures.total_pay, topic: 'plan'}}),
  ...Object.fromEntries(Object.entries(priced.measures).filter(([key]) => key !== 'total_pay')),
}};

function overviewView() {
  return [
    verdict(),
    measureCards(withTotal(plan), withTotal(current)),
    plan.faults.length > 0 && faultsPanel(count(plan.faults.length, 'broken rule'), plan),
    reasons.size > 0 && unassignedPanel(),
    data.changes.length > 0 && changesPanel(),
    plan.money && moneyPanel(),
    !data.isBenchmark && peoplePanel(),
    plan.atRisk.length > 0 && riskPanel(),
    !data.isBenchmark && plan.rounds.length > 0 && paidTimePanel(),
    warnings(),
    section('What the cost is made of', termsTable(plan, current),
      note(`Priced by the profile ${data.profile}. `, !data.isBenchmark && 'Cost is in points, not money.')),
    current?.faults.length > 0 && faultsPanel(`${count(current.faults.length, 'broken rule')} in the ${IN_USE}`, current),
  ];
}

const unassignedPanel = () => section(count(reasons.size, 'unassigned visit'), table([
  {title: 'Client', cell: visit => clientLink(visit.client)},
  {title: 'Day', class: 'tight', cell: visit => dayName(visit.day)},
  {title: 'May start', class: 'tight', cell: startsOf},
  {title: 'Minutes', class: 'figure', cell: visit => number(visit.minutes)},
  {title: 'Why', cell: visit => reasons.get(visit)},
  {title: 'Visit', class: 'note', cell: visit => visit.id},
], [...reasons.keys()].sort((one, other) => one.earliest - other.earliest), SHORT_STACK));

const visitAt = (visit, shown) =>
  html('span', {title: visit.id}, clientLink(visit.client), ` at ${clock(shown.stopsOf(visit)[0]?.start ?? visit.earliest)}`);

const faultsPanel = (title, shown) => section(title, table([
  {title: 'Rule', class: 'tight', cell: fault => fault.rule},
  {title: 'Caregiver', cell: fault => fault.caregiver && caregiverLink(fault.caregiver)},
  {title: 'Day', class: 'tight', cell: fault => dayName(fault.day)},
  {title: 'Visits', cell: fault => joined(fault.visits.map(visit => visitAt(visit, shown)))},
  {title: 'What is wrong', cell: fault => fault.detail},
], shown.faults, SHORT_STACK));

function changesPanel() {
  const toTell = (title, names, link) => names.length > 0 && html('p', {}, `${title} to tell: `, joined([...names].sort(byName).map(link)));
  const whoToTell = [toTell('Caregivers', data.toTell.caregivers, caregiverNamed), toTell('Clients', data.toTell.clients, clientNamed)];
  return section(`${count(data.changes.length, 'change')} to the ${IN_USE}`, whoToTell, table([
    {title: 'Visit', cell: change => change.visit},
    {title: 'Client', cell: change => change.client},
    {title: 'Change', cell: change => change.kind},
    {title: 'Was', cell: change => booking(change.before)},
    {title: 'Is now', cell: change => booking(change.after)},
    data.changes.some(change => change.reason) && {title: 'Why', cell: change => change.reason},
  ], data.changes, SHORT_STACK));
}

function paidTimePanel() {
  const rows = [['This plan', plan], [capital(IN_USE), current]]
    .filter(([, priced]) => priced).map(([name, priced]) => ({name, ...timeOf(priced.rounds)}));
  const full = most(rows, row => row.care + row.travel + row.waiting);
  return section('Where the paid time goes', legend(TIME_LEGEND), table([
    {title: 'Plan', class: 'tight', cell: row => row.name},
    {title: 'Paid time', class: 'wide', cell: row => timeBar(row, full)},
    ...TIME_LEGEND.map(([kind, title]) => unsorted(figures(title, row => row[kind], minutes => `${number(minutes / 60)} h`))),
    unsorted(figures('Share spent caring', row => row.care / (row.paid || 1), share => `${number(100 * share, 1)}%`)),
  ], rows));
}
