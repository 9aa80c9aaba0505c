// A plan's headline figures and cost terms, beside those of the plan in use.

const BEFORE = (data.currentName ?? 'plan in use') === 'plan in use' ? 'in use' : `in ${data.currentName}`;

function measureCards(plan, current, topic = 'plan') {
  const measures = Object.entries(plan.measures).filter(([, measure]) => (measure.topic ?? 'plan') === topic);
  return measures.length > 0 && html('div', {class: `cards ${topic}`}, measures.map(([key, measure]) => {
    const before = current?.measures[key];
    return html('div', {class: 'card'},
      html('div', {class: 'label'}, measure.label),
      html('div', {class: 'amount'}, measure.text),
      before && [trend(measure, before, plan.dropped > 0 && key !== 'unassigned'), html('div', {class: 'note'}, `${BEFORE}: ${before.text}`)]);
  }));
}

/** An arrow and a word carry the direction, so that the colour need not. To do less for clients is never better. */
function trend(measure, before, servesLess) {
  if (before.amount === null) return undefined;
  if (measure.text === before.text) return html('div', {class: 'trend note'}, 'the same');
  const isLower = measure.amount < before.amount;
  const change = Math.abs(measure.amount - before.amount);
  const share = 100 * change / before.amount;
  if (share < 0.05) return html('div', {class: 'trend note'}, 'about the same');
  const size = before.amount === 0 ? number(change, 1) : `${number(share, 1)}%`;
  const judgement = isLower === Boolean(measure.isHigherBetter) ? 'worse' : servesLess ? 'note' : 'better';
  return html('div', {class: `trend ${judgement}`}, isLower ? `▼ ${size} lower` : `▲ ${size} higher`);
}

const TERM_NAMES = {
  broken_minutes: 'Minutes by which rules are broken',
  short_minutes: 'Minutes short of a minimum',
  off_preference_minutes: 'Minutes off the preferred start',
  caregivers_per_client: 'Caregivers met, summed over clients',
  affinity_shortfall: 'Affinity short of the best',
  unassigned: 'Unassigned visits',
  unused_guarantee_minutes: 'Guaranteed minutes that are neither worked nor leave',
  new_faces: 'Caregivers who are new to a client',
  unpaid_gap_minutes: 'Minutes in unpaid gaps',
  working_days: 'Days on which a caregiver goes out',
  start_spread_minutes: 'Minutes from the earliest to the latest start of each series',
  close_call_minutes: 'Minutes of room lacking between a client’s calls',
  off_step_starts: 'Starts that are not on a round time',
  missing_preferred_skills: 'Preferred skills that a visit goes without',
  outside_preferred_area: 'Visits outside a caregiver’s preferred areas',
  paid_visits: 'Visits that are paid by the visit',
  distance_km: 'Kilometres from door to door',
  changed_caregivers: 'Rows with another caregiver than in the old rota',
  moved_visits: 'Rows at another time than in the old rota',
  split_days: 'Days split by an unpaid gap',
  extra_partners: 'Extra partners on double-ups',
  late_minutes: 'Minutes that calls start after their window',
  uneven_hours: 'Unevenness of the hours short of contracts',
  incompabilities: 'Incompatible pairs',
};
const termName = key => TERM_NAMES[key] ?? capital(key.replaceAll('_', ' '));

function termsTable(plan, current) {
  const TOTAL = 'total';
  const costOf = (priced, key) => key === TOTAL ? sum(Object.values(priced.term_costs), cost => cost) : priced.term_costs[key] ?? 0;
  const amounts = (title, priced) =>
    ({title, class: 'figure', cell: key => key !== TOTAL && inPoints(priced.terms[key] ?? 0)});
  return table([
    {title: 'Term', cell: key => html('span', {title: key === TOTAL ? undefined : `weight.${key}`}, termName(key))},
    amounts('Amount', plan),
    unsorted(figures('Cost', key => costOf(plan, key), inPoints)),
    current && amounts(`Amount ${BEFORE}`, current),
    current && unsorted(figures(`Cost ${BEFORE}`, key => costOf(current, key), inPoints)),
    current && unsorted(figures('Change in cost', key => costOf(plan, key) - costOf(current, key), change => signed(change, inPoints))),
  ], [...Object.keys(plan.terms), TOTAL], {...WHOLE_LIST, rowClass: key => key === TOTAL ? 'total' : undefined});
}

const listPanel = (title, texts) => texts.length > 0 && section(title, html('ul', {}, texts.map(text => html('li', {}, text))));
const warnings = () => [
  listPanel(`${count(data.warnings.length, 'warning')} about the input`, data.warnings),
  listPanel('How the input was read', data.notes),
];
