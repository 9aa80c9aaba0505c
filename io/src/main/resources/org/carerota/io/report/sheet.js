// A caregiver's own page. What holds for all of a client's visits, such as the address, stands on it only once.

const isAlike = (texts, some) => some.every(visit => texts[visit.index] === texts[some[0].index]);
const spellColumns = (columns, visit) => columns
  .filter(([, texts]) => texts[visit.index]).map(([title, texts]) => `${title}: ${texts[visit.index]}`).join(' · ');
const commonColumns = data.carried.filter(([, texts]) => clients.length > 1 && isAlike(texts, visits));
const otherColumns = data.carried.filter(column => !commonColumns.includes(column));
const regulars = clients.filter(client => client.visits.length > 1);
const clientColumns = otherColumns.filter(([, texts]) => regulars.filter(client => isAlike(texts, client.visits)).length >= 0.75 * regulars.length);
const holdsFor = client => column => clientColumns.includes(column) && isAlike(column[1], client.visits);
const aboutClient = client => spellColumns(otherColumns.filter(holdsFor(client)), client.visits[0]);
const aboutVisit = visit => spellColumns(otherColumns.filter(column => !holdsFor(visit.client)(column)), visit);

function stopDetails(stop) {
  const partners = plan.partnersAt(stop);
  return joined([
    clientLink(stop.visit.client),
    partners.length > 0 && ['with ', joined(partners.map(caregiverLink), ' and ')],
    liftAt(plan, stop) && html('b', {}, liftAt(plan, stop)),
    changeMark(stop.visit),
    aboutVisit(stop.visit) && html('span', {class: 'note'}, aboutVisit(stop.visit)),
  ].filter(Boolean), ' · ');
}

function journeyTo(stop) {
  const minutes = stop === stop.round.stops[0] ? stop.round.fromHome : stop.travel;
  return minutes > 0 && [duration(minutes), stop.km > 0 && html('span', {class: 'distance'}, `, ${spellDistance(stop.km)}`)];
}

/** Each day says whose it is, in case the page runs over. */
function daysOfStops(caregiver, stops) {
  const days = [...new Set(stops.map(stop => dayAt(stop.start)))];
  return html('div', {class: 'columns days'}, days.map(day => table([
    {title: html('b', {}, dayName(day)), class: 'tight', cell: span},
    {title: caregiver.id, class: 'wide', cell: stopDetails},
    {title: 'Travel', class: 'figure', cell: journeyTo},
  ], stops.filter(stop => dayAt(stop.start) === day), WHOLE_LIST)));
}

function clientsOfStops(stops) {
  const described = inOrder(new Set(stops.map(stop => stop.visit.client))).filter(aboutClient);
  return [
    described.length > 0 && html('ul', {class: 'columns homes'},
      described.map(client => html('li', {}, html('b', {}, client.id), ' ', aboutClient(client)))),
    note(spellColumns(commonColumns, stops[0].visit)),
  ];
}

function caregiverPage(caregiver) {
  const rounds = plan.roundsOf(caregiver);
  const stops = rounds.flatMap(round => round.stops);
  const paid = WEEKS.map(week => hours(timeOf(roundsInWeek(plan, caregiver, week)).paid)).join(', ');
  return html('section', {class: 'panel sheet'},
    html('h2', {}, caregiver.id, ' ', html('span', {class: 'note'}, PERIOD)),
    lostList('No longer yours', lostBy(caregiver), change => change.client || change.visit),
    rounds.length === 0 ? note('No visits in this plan.') : [
      note(`${count(stops.length, 'visit')} to ${count(new Set(stops.map(stop => stop.visit.client)).size, 'client')}, ${MODES[caregiver.mode]}`,
        stops.some(stop => stop.driver) && ' and with lifts',
        timeOf(rounds).km > 0 && `, ${spellDistance(timeOf(rounds).km)} between visits`, '. ',
        `Paid hours${WEEKS.length > 1 ? ' by week' : ''}: ${paid}`, caregiver.contract !== null && `; contract ${hours(caregiver.contract)}`, '.'),
      html('div', {class: 'picture'}, stripLegend(plan), strips(plan, rounds, round => dayName(round.day), WHOLE_LIST)),
      daysOfStops(caregiver, stops),
      clientsOfStops(stops)]);
}
