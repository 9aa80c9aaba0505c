// Each client's week: who comes, and when.

const startOf = visit => plan.stopsOf(visit)[0]?.start ?? visit.earliest;
const inTimeOrder = some => some.filter(isWanted).sort((one, other) => startOf(one) - startOf(other));
const unassignedTag = () => html('b', {class: 'worse'}, 'unassigned');
const crewLinks = visit => reasons.has(visit) ? unassignedTag() : joined(plan.crewOf(visit).map(caregiverLink), ' + ');

function continuityNote(some) {
  const differences = current && some.map(client => plan.facesMetBy(client).length - current.facesMetBy(client).length);
  return note(count(some.length, 'client'), current && [
    `. Against the ${IN_USE}, ${number(differences.filter(more => more < 0).length)} meet fewer caregivers `,
    `and ${number(differences.filter(more => more > 0).length)} meet more`], '.');
}

const foundClients = () =>
  clients.filter(client => client.visits.some(visit => found.visit(visit) || plan.crewOf(visit).some(found.caregiver)));

function clientsView() {
  const rows = foundClients();
  const days = daysOf(chosenWeek());
  // A call after the plan's last midnight gets a column of its own.
  if (days.at(-1) === data.days.length - 1 && visits.some(visit => dayAt(startOf(visit)) === data.days.length)) days.push(data.days.length);
  const call = visit => html('div', {class: 'call'}, html('span', {class: 'note'}, clock(startOf(visit))), ' ', crewLinks(visit));
  return [
    toolbar(weekChoice(), html('a', {class: 'button', href: '#letters'}, 'A page for each, to send')),
    section('Who comes to each client', rows.length === 0 ? nothingHere('There are no clients.') : [continuityNote(rows), table([
      {title: 'Client', cell: clientLink},
      figures('Caregivers met', client => plan.facesMetBy(client).length),
      current && figures(`In the ${IN_USE}`, client => current.facesMetBy(client).length),
      ...days.map(day => ({
        title: dayName(day), class: 'day',
        cell: client => inTimeOrder(client.visits.filter(visit => Math.max(0, dayAt(startOf(visit))) === day)).map(call),
      })),
    ], rows)]),
  ];
}

function visitsTable(some, {showsClient = false, ...listing}) {
  const inUse = visit => current.stopsOf(visit).length === 0 ? '–'
    : `${clock(current.stopsOf(visit)[0].start)} ${current.crewOf(visit).map(caregiver => caregiver.id).join(' + ')}`;
  return table([
    {title: 'Day', class: 'tight', cell: visit => dayName(dayAt(startOf(visit)))},
    {title: 'Time', class: 'tight', cell: visit => reasons.has(visit) ? '–' : span(plan.stopsOf(visit)[0])},
    showsClient && {title: 'Client', cell: visit => clientLink(visit.client)},
    {title: 'Caregivers', cell: visit => [crewLinks(visit), reasons.has(visit) && `: ${reasons.get(visit)}`]},
    some.some(visit => changes.has(visit.id)) && {title: 'Changed', cell: changeMark},
    {title: 'Visit', cell: visit => visit.id},
    {title: 'May start', class: 'tight', cell: startsOf},
    current && {title: `In the ${IN_USE}`, cell: inUse},
    ...data.carried.map(([title, texts]) => ({title, cell: visit => texts[visit.index]})),
  ], inTimeOrder(some), {...listing, stacks: true});
}

const calledOff = client => lostList('No longer planned', calledOffFor(client), change => together(change.before.crew));

function clientView(index) {
  const client = clientAt[index];
  if (!client) return clientsView();
  const faces = inOrder(plan.facesMetBy(client));
  const visitsBy = caregiver => client.visits.filter(visit => plan.crewOf(visit).includes(caregiver)).length;
  return [
    toolbar(html('a', {class: 'button', href: '#clients'}, '← All clients'),
      html('a', {class: 'button', href: `#letters/${client.index}`}, 'A page to send')),
    section([client.id, ' ', html('span', {class: 'note'}, PERIOD)],
      html('p', {}, `${count(client.visits.filter(isWanted).length, 'visit')}, from ${count(faces.length, 'caregiver')}`, faces.length > 0 && ': ',
        joined(sortedBy(faces, visitsBy, 'descending').map(caregiver => [caregiverLink(caregiver), ` (${visitsBy(caregiver)})`])),
        '.', current && ` The ${IN_USE} sends ${number(current.facesMetBy(client).length)}.`),
      calledOff(client), visitsTable(client.visits, WHOLE_LIST)),
  ];
}

/** What a client may read: when and who, and what has changed. It has no reasons, and none of the planner's own columns. */
function letterTo(client) {
  const day = visit => dayName(dayAt(startOf(visit)));
  const own = inTimeOrder(client.visits);
  const opensDay = visit => visit === own[0] || day(visit) !== day(own[own.indexOf(visit) - 1]);
  return html('section', {class: 'panel sheet letter'},
    html('h2', {}, `Visits for ${client.id} `, html('span', {class: 'note'}, PERIOD)),
    calledOff(client),
    table([
      {title: 'Day', class: 'tight', cell: visit => html('b', {class: opensDay(visit) ? undefined : 'note'}, day(visit))},
      {title: 'Time', cell: visit => reasons.has(visit) ? `Asked for ${startsOf(visit)}` : html('span', {class: 'tight'}, span(plan.stopsOf(visit)[0]))},
      {title: `Who comes to ${client.id}`, class: 'wide',
        cell: visit => [
          reasons.has(visit) ? 'Not yet arranged' : together(plan.crewOf(visit).map(caregiver => caregiver.id)), ' ', changeMark(visit)]},
    ], own, {...WHOLE_LIST, rowClass: visit => opensDay(visit) ? 'first' : 'later'}));
}

function lettersView(index) {
  const client = clientAt[index];
  return !client ? pagesFor(namedOr(clients, foundClients).filter(one => one.visits.some(isWanted)), 'client', letterTo) : [
    toolbar(html('a', {class: 'button', href: `#client/${client.index}`}, '← Back'), button('Print', () => print())),
    letterTo(client),
  ];
}
