// Each client's week: who comes, and when.

const startOf = visit => plan.stopsOf(visit)[0]?.start ?? visit.earliest;
const inTimeOrder = some => [...some].sort((one, other) => startOf(one) - startOf(other));
const unassignedTag = () => html('b', {class: 'worse'}, 'unassigned');
const crewLinks = visit => reasons.has(visit) ? unassignedTag() : joined(plan.crewOf(visit).map(caregiverLink), ' + ');

function continuityNote(some) {
  const differences = current && some.map(client => plan.facesMetBy(client).length - current.facesMetBy(client).length);
  return note(count(some.length, 'client'), current && [
    `. Against the plan in use, ${number(differences.filter(more => more < 0).length)} meet fewer caregivers `,
    `and ${number(differences.filter(more => more > 0).length)} meet more`], '.');
}

function clientsView() {
  const rows = clients.filter(client => client.visits.some(visit => found.visit(visit) || plan.crewOf(visit).some(found.caregiver)));
  const call = visit => html('div', {class: 'call'}, html('span', {class: 'note'}, clock(startOf(visit))), ' ', crewLinks(visit));
  return [
    WEEKS.length > 1 && toolbar(weekChoice()),
    section('Who comes to each client', rows.length === 0 ? nothingHere('There are no clients.') : [continuityNote(rows), table([
      {title: 'Client', cell: clientLink},
      figures('Caregivers met', client => plan.facesMetBy(client).length),
      current && figures('In the plan in use', client => current.facesMetBy(client).length),
      ...daysOf(chosenWeek()).map(day => ({
        title: DAY_NAMES[day], class: 'day', cell: client => inTimeOrder(client.visits.filter(visit => visit.day === day)).map(call),
      })),
    ], rows)]),
  ];
}

function visitsTable(some, {showsClient = false, ...listing}) {
  const inUse = visit => current.stopsOf(visit).length === 0 ? '–'
    : `${clock(current.stopsOf(visit)[0].start)} ${current.crewOf(visit).map(caregiver => caregiver.id).join(' + ')}`;
  return table([
    {title: 'Day', class: 'tight', cell: visit => DAY_NAMES[visit.day]},
    {title: 'Time', class: 'tight', cell: visit => reasons.has(visit) ? '–' : span(plan.stopsOf(visit)[0])},
    showsClient && {title: 'Client', cell: visit => clientLink(visit.client)},
    {title: 'Caregivers', cell: visit => [crewLinks(visit), reasons.has(visit) && `: ${reasons.get(visit)}`]},
    {title: 'Visit', cell: visit => visit.id},
    {title: 'May start', class: 'tight', cell: startsOf},
    current && {title: 'In the plan in use', cell: inUse},
    ...data.carried.map(([title, texts]) => ({title, cell: visit => texts[visit.index]})),
  ], inTimeOrder(some), listing);
}

function clientView(index) {
  const client = clientAt[index];
  if (!client) return clientsView();
  const faces = inOrder(plan.facesMetBy(client));
  const visitsBy = caregiver => client.visits.filter(visit => plan.crewOf(visit).includes(caregiver)).length;
  return [
    toolbar(html('a', {class: 'button', href: '#clients'}, '← All clients'), button('Print', () => print())),
    section([client.id, ' ', html('span', {class: 'note'}, PERIOD)],
      html('p', {}, `${count(client.visits.length, 'visit')}, from ${count(faces.length, 'caregiver')}`, faces.length > 0 && ': ',
        joined(sortedBy(faces, visitsBy, 'descending').map(caregiver => [caregiverLink(caregiver), ` (${visitsBy(caregiver)})`])),
        '.', current && ` The plan in use sends ${number(current.facesMetBy(client).length)}.`),
      visitsTable(client.visits, WHOLE_LIST)),
  ];
}
