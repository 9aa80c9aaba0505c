// A plan's headline figures and cost terms, beside those of the plan in use.

function measureCards(plan, current) {
  return html('div', {class: 'cards'}, Object.entries(plan.measures).map(([key, measure]) => {
    const before = current?.measures[key];
    return html('div', {class: 'card'},
      html('div', {class: 'label'}, measure.label),
      html('div', {class: 'amount'}, measure.text),
      before && [trend(measure, before), html('div', {class: 'note'}, `in use: ${before.text}`)]);
  }));
}

/** An arrow and a word carry the direction, so that the colour need not. */
function trend(measure, before) {
  if (measure.text === before.text) return html('div', {class: 'trend note'}, 'the same');
  const isLower = measure.amount < before.amount;
  const change = Math.abs(measure.amount - before.amount);
  const share = 100 * change / before.amount;
  if (share < 0.05) return html('div', {class: 'trend note'}, 'about the same');
  const size = before.amount === 0 ? number(change, 2) : `${number(share, 1)}%`;
  return html('div', {class: `trend ${isLower ? 'better' : 'worse'}`}, isLower ? `▼ ${size} lower` : `▲ ${size} higher`);
}

const TERM_NAMES = {
  broken_minutes: 'Minutes by which rules are broken',
  short_minutes: 'Minutes short of a minimum',
  off_preference_minutes: 'Minutes off the preferred start',
  caregivers_per_client: 'Caregivers met, summed over clients',
  affinity_shortfall: 'Affinity short of the best',
  unassigned: 'Unassigned visits',
  incompabilities: 'Incompatible pairs',
};
const termName = key => TERM_NAMES[key] ?? key[0].toUpperCase() + key.slice(1).replaceAll('_', ' ');

function termsTable(plan, current) {
  const TOTAL = 'total';
  const costOf = (priced, key) => key === TOTAL ? sum(Object.values(priced.term_costs), cost => cost) : priced.term_costs[key] ?? 0;
  const amounts = (title, priced) =>
    ({title, class: 'figure', cell: key => key !== TOTAL && money(priced.terms[key] ?? 0)});
  return table([
    {title: 'Term', cell: key => html('span', {title: key === TOTAL ? undefined : `weight.${key}`}, termName(key))},
    amounts('Amount', plan),
    unsorted(figures('Cost', key => costOf(plan, key), money)),
    current && amounts('Amount in use', current),
    current && unsorted(figures('Cost in use', key => costOf(current, key), money)),
    current && unsorted(figures('Change in cost', key => costOf(plan, key) - costOf(current, key), change => signed(change, money))),
  ], [...Object.keys(plan.terms), TOTAL], {...WHOLE_LIST, rowClass: key => key === TOTAL ? 'total' : undefined});
}

const warnings = () => data.warnings.length > 0 && section(`${count(data.warnings.length, 'warning')} about the input`,
  html('ul', {}, data.warnings.map(warning => html('li', {}, warning))));
