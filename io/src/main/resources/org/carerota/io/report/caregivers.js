// Hours against contract, and the way to each caregiver's page.

const roundsInWeek = (shown, caregiver, week) => shown.roundsOf(caregiver).filter(round => data.weekOfDay[round.day] === week);
const foundCaregivers = () =>
  caregivers.filter(caregiver => found.caregiver(caregiver) || plan.roundsOf(caregiver).some(found.round));

function caregiversView() {
  const rows = foundCaregivers().map(caregiver => {
    const rounds = roundsInWeek(plan, caregiver, chosenWeek());
    return {caregiver, rounds, ...timeOf(rounds)};
  });
  const hasContracts = caregivers.some(caregiver => caregiver.contract !== null);
  const hasGuarantees = caregivers.some(caregiver => caregiver.guarantee > 0);
  const hasLimits = caregivers.some(caregiver => caregiver.maxWeek !== null);
  const full = 1.02 * Math.max(1, most(rows, ({caregiver, paid}) =>
    Math.max(paid, caregiver.contract ?? 0, Math.min(2 * paid, caregiver.maxWeek ?? 0))));
  const mark = (kind, minutes) => minutes !== null && minutes <= full && html('b', {class: kind, style: `left:${percent(minutes / full)}`});
  const beyond = row => row.paid - (row.caregiver.contract ?? row.paid);
  const working = rows.filter(row => row.rounds.length > 0).length;
  const limit = (title, key) => ({...figures(title, row => row.caregiver[key] ?? 0), cell: row => row.caregiver[key] !== null && hours(row.caregiver[key])});
  return [
    toolbar(weekChoice(), html('a', {class: 'button', href: '#pages'}, 'A page for each, to print')),
    section(hasContracts ? 'Hours against contract' : 'Hours', rows.length === 0 ? nothingHere('There are no caregivers.') : [
      html('div', {class: 'spread'},
        note(`${number(working)} of ${count(rows.length, 'caregiver')} at work`,
          hasContracts && `; ${number(rows.filter(row => beyond(row) > 0).length)} with overtime`, '.'),
        legend([...TIME_LEGEND, hasContracts && ['contract', 'Contract'], hasLimits && ['limit', 'Limit']])),
      table([
        {title: 'Caregiver', cell: row => caregiverLink(row.caregiver)},
        figures('Days', row => row.rounds.length),
        figures('Visits', row => sum(row.rounds, round => round.stops.length)),
        {title: 'Paid time', class: 'wide',
          cell: row => timeBar(row, full, mark('contract', row.caregiver.contract), mark('limit', row.caregiver.maxWeek))},
        figures('Paid', row => row.paid, hours),
        hasContracts ? limit('Contract', 'contract') : hasLimits && limit('Limit', 'maxWeek'),
        hasContracts && figures('Over or under', beyond, minutes => Math.round(minutes) === 0 ? '–'
          : html('span', {class: minutes > 0 ? 'worse' : 'note'}, signed(minutes, hours))),
        hasGuarantees && figures('Guaranteed', row => row.caregiver.guarantee, minutes => minutes > 0 && hours(minutes)),
        plan.hasKm && figures(`Travel ${UNIT.name}`, row => row.km, inUnits),
        current && figures(`Paid ${BEFORE}`, row => timeOf(roundsInWeek(current, row.caregiver, chosenWeek())).paid, hours),
      ], rows)]),
  ];
}

function caregiverView(index) {
  const caregiver = caregiverAt[index];
  if (!caregiver) return caregiversView();
  const neighbour = (label, step) => {
    const other = caregivers[caregivers.indexOf(caregiver) + step];
    return other && html('a', {class: 'button', id: `step${step}`, href: `#caregiver/${other.index}`}, label);
  };
  return [
    toolbar(html('div', {class: 'choice'}, neighbour('← Previous', -1), neighbour('Next →', 1)), button('Print', () => print())),
    caregiverPage(caregiver),
  ];
}

/** A printed page for each of some people. */
function pagesFor(people, noun, page) {
  const pages = html('div');
  const footer = gradually(pages, people, page, {first: 5, onScroll: false});
  return [toolbar(note('Search first to print only some.'), button(`Print for ${count(people.length, noun)}`, () => print())), pages, footer];
}

const pagesView = () => pagesFor(
  namedOr(caregivers, foundCaregivers).filter(caregiver => plan.roundsOf(caregiver).length > 0 || lostBy(caregiver).length > 0),
  'caregiver', caregiverPage);
