// The report of a front: what more welfare costs, and which plan to pick.

/** The price of unassigned visits would dilute a difference in cost, or pass for one. */
const servedCost = plan => plan.cost - (plan.term_costs.unassigned ?? 0);
const plans = [...data.plans].sort((one, other) => one.cost - other.cost || one.welfare - other.welfare);
const current = data.current;
const isComparable = plan => plan.valid && plan.dropped === 0;
const isLower = (amount, other) => amount < other && inPoints(amount) !== inPoints(other);
const beatsCurrent = plan => current && isComparable(plan)
  && isLower(servedCost(plan), servedCost(current)) && isLower(plan.welfare, current.welfare);
/** Only then does a plan's place on the plot tell whether it is better. */
const plotTells = current && plans.every(plan => isComparable(plan) && plan.unassigned === current.unassigned);
let picked = plans.find(beatsCurrent) ?? plans[0];
let showsCurrent = Boolean(current);

function pick(plan) {
  picked = plan;
  redraw();
}

function describePlan(plan) {
  const continuity = plan.measures.continuity;
  return [plan === current ? 'Plan in use' : `Plan ${plan.name}`,
    `Cost ${inPoints(plan.cost)}`, `Welfare penalty ${inPoints(plan.welfare)}`, continuity && `${continuity.text} caregivers per client`];
}

function frontPlot() {
  const shown = showsCurrent ? [...plans, current] : plans;
  const dot = (plan, x, y) => withTip(svg('circle', {
    id: `dot-${plans.indexOf(plan)}`, class: plan === picked ? 'dot picked' : 'dot', cx: x(plan.welfare), cy: y(plan.cost),
    r: plan === picked ? 8 : 5.5, tabindex: 0, role: 'button', 'aria-label': describePlan(plan).filter(Boolean).join('. '),
    onclick: () => pick(plan), onkeydown: onKeys({Enter: plan, ' ': plan}, pick),
  }), () => describePlan(plan));
  const caption = (text, left, top) => svg('text', left > PLOT.width - 160
    ? {class: 'title', x: left - 14, y: top - 8, 'text-anchor': 'end'} : {class: 'title', x: left + 14, y: top - 8}, text);
  const inUse = (left, top) => [
    plotTells && svg('path', {class: 'gain', d: `M${PLOT.left} ${top}H${left}V${PLOT.height - PLOT.bottom}H${PLOT.left}Z`}),
    withTip(svg('path', {class: 'in-use', d: `M${left} ${top - 9}l9 9l-9 9l-9 -9Z`}), () => describePlan(current)),
    caption('Plan in use', left, top)];
  return plot(
    {title: 'Welfare penalty (lower is better for clients)', amounts: shown.map(plan => plan.welfare)},
    {title: 'Cost', amounts: shown.map(plan => plan.cost)},
    (x, y) => [
      showsCurrent && inUse(x(current.welfare), y(current.cost)),
      svg('polyline', {class: 'line', points: plans.map(plan => `${x(plan.welfare)},${y(plan.cost)}`).join(' ')}),
      plans.map(plan => dot(plan, x, y)),
      caption(`Plan ${picked.name}`, x(picked.welfare), y(picked.cost))]);
}

function tradeOff() {
  const [cheapest, kindest] = [plans[0], plans.at(-1)];
  const change = amountOf => `${amountOf(kindest) < amountOf(cheapest) ? 'falls' : 'rises'} by `
    + `${number(100 * Math.abs(amountOf(kindest) - amountOf(cheapest)) / (amountOf(cheapest) || 1), 1)}%`;
  const faces = plan => plan.measures.continuity.text;
  return [
    plans.length > 1 && `From the cheapest plan to the best for clients, the cost ${change(servedCost)} `
      + `and the welfare penalty ${change(plan => plan.welfare)}`
      + (cheapest.measures.continuity ? `; caregivers per client go from ${faces(cheapest)} to ${faces(kindest)}. ` : '. '),
    plans.some(plan => plan.unassigned > 0) && `Plans leave out up to ${count(most(plans, plan => plan.unassigned), 'visit')}, whose price is set aside here. `,
    current && `Better than the plan in use on both counts: ${number(plans.filter(beatsCurrent).length)} of ${count(plans.length, 'plan')}.`,
  ];
}

function plansTable() {
  const measure = key => plans[0].measures[key]
    && {...figures(plans[0].measures[key].label, plan => plan.measures[key].amount), cell: plan => plan.measures[key].text};
  return table([
    {title: 'Plan', class: 'tight', cell: plan => plan === current ? 'Plan in use'
      : button(plan.name, () => pick(plan), {id: `plan-${plans.indexOf(plan)}`, class: 'link', 'aria-pressed': plan === picked})},
    figures('Cost', plan => plan.cost, inPoints),
    figures('Above the cheapest', plan => plan.cost - plans[0].cost, extra => signed(extra, inPoints)),
    figures('Welfare penalty', plan => plan.welfare, inPoints),
    ...['continuity', 'paid', 'travel', 'caregivers', 'late', 'unassigned'].map(measure),
  ], current ? [...plans, current] : plans,
  {...WHOLE_LIST, rowClass: plan => plan === picked ? 'picked' : plan === current ? 'total' : undefined});
}

/** On a front, cost leaves out the welfare terms. */
const withFrontMeasures = plan => plan && {dropped: plan.dropped, measures: {
  ...Object.fromEntries(Object.entries(plan.measures).filter(([key]) => !['cost', 'waiting', 'overtime'].includes(key))),
  cost: {label: 'Cost of the visits served', amount: servedCost(plan), text: inPoints(servedCost(plan))},
  welfare: {label: 'Welfare penalty', amount: plan.welfare, text: inPoints(plan.welfare)},
}};

function frontView() {
  if (plans.length === 0) return html('div', {class: 'verdict attention'}, html('h2', {}, 'No valid plan was found.'));
  const rota = `plans/${picked.name}/rota.csv`;
  return [
    html('div', {class: 'verdict'},
      data.kept && html('p', {class: 'kept'}, data.kept),
      html('h2', {}, plans.length === 1 ? 'One plan was the best found in both cost and welfare.' : `${count(plans.length, 'plan')} trade cost against clients’ welfare.`),
      html('p', {}, data.remarks.map(remark => `${remark} `), tradeOff())),
    section('The front',
      toolbar(note('Choose a plan on the plot or in the table.', showsCurrent && plotTells && ' Those in the shaded area beat the plan in use.'),
        current && choice('scale', ['With the plan in use', 'The front alone'], showsCurrent ? 0 : 1, index => {
          showsCurrent = index === 0;
          redraw();
        })),
      frontPlot()),
    html('h2', {}, `Plan ${picked.name} `, html('a', {class: 'note', href: rota}, rota)),
    measureCards(picked, current, 'money'),
    measureCards(withFrontMeasures(picked), withFrontMeasures(current)),
    measureCards(picked, current, 'people'),
    section('All plans', plansTable()),
    section(`The terms of plan ${picked.name}`, termsTable(picked, current),
      note(`Priced by the profile ${data.profile}. Cost is in points, not money.`)),
    warnings(),
  ];
}

start('Cost and welfare', {
  front: {title: 'Front', draw: frontView},
  progress: {title: 'Progress', draw: () => progressView()},
});
