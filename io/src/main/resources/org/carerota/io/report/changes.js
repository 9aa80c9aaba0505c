// What a replan changes for one caregiver or client, as their own page tells it.

const visitNamed = new Map(visits.map(visit => [visit.id, visit]));
const together = names => names.join(' and ');

/** An old rota need not give the day or the start. */
function oldTime({visit, before}) {
  const day = before.day ? spellDay(before.day) : visitNamed.has(visit) ? dayName(visitNamed.get(visit).day) : '';
  return `${day} ${before.start}`.trim();
}

/** What a visit has changed from: its time, its caregivers or both. */
function changedFrom(change) {
  if (change.kind === 'new') return 'New';
  const {before, after} = change;
  if (after.crew.length === 0) return `Was ${[before.start, together(before.crew)].filter(Boolean).join(', ')}`;
  const time = change.kind.includes('time') && (before.day && before.day !== after.day ? oldTime(change) : before.start);
  return `Was ${[time, change.kind.includes('caregiver') && together(before.crew)].filter(Boolean).join(', ')}`;
}

const lateness = visit => lateBy.has(visit) && `${duration(lateBy.get(visit))} late`;

function changeMark(visit) {
  const marks = [changes.has(visit.id) && changedFrom(changes.get(visit.id)), lateness(visit)].filter(Boolean);
  return marks.length > 0 && html('b', {class: 'worse'}, marks.join('; '));
}

const FATES = {cancelled: 'cancelled', unassigned: 'not yet arranged', 'another day': 'on another day'};
const fateOf = change => FATES[change.kind] ?? `goes to ${together(change.after.crew)}`;

function inOldOrder(some) {
  const timeOfChange = ({visit, before}) =>
    `${before.day ? data.daysAround.indexOf(before.day) : 1 + (visitNamed.get(visit)?.day ?? -1)} ${before.start}`;
  return some.sort((one, other) => byName(timeOfChange(one), timeOfChange(other)));
}

const lostBy = caregiver => inOldOrder(data.changes.filter(({before, after}) =>
  before.crew.includes(caregiver.id) && !after.crew.includes(caregiver.id)));

/** A visit that is left out stays in the client's own list, as not yet arranged. */
const calledOffFor = client => inOldOrder(data.changes.filter(change =>
  change.client === client.id && change.after.crew.length === 0 && change.kind !== 'unassigned'));

const lostList = (title, lost, whoOf) => lost.length > 0 && html('div', {class: 'left-out'},
  html('b', {}, title),
  html('ul', {class: 'columns'}, lost.map(change =>
    html('li', {}, [oldTime(change), whoOf(change)].filter(Boolean).join(', '), ': ', html('i', {}, fateOf(change))))));
