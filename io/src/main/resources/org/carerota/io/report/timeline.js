// Every caregiver's round on one day.

function describeRounds(rounds) {
  const time = timeOf(rounds);
  const served = new Set(rounds.flatMap(round => round.stops.map(stop => stop.visit)));
  return `${count(rounds.length, 'caregiver')}, ${count(served.size, 'visit')}; ${number(time.paid / 60, 1)} paid hours, `
    + `with ${number(time.travel / 60, 1)} of travel${time.km > 0 ? ` (${spellDistance(time.km)})` : ''} and ${number(time.waiting / 60, 1)} of waiting.`;
}

const unservedOn = day =>
  chosen.plan === plan ? [...reasons.keys()].filter(visit => visit.day === day && found.visit(visit)) : [];

function leftOutOn(day) {
  const NAMED = 8;
  const left = unservedOn(day);
  return left.length > 0 && html('p', {class: 'left-out'},
    html('b', {}, `${count(left.length, 'unassigned visit')}: `),
    joined(left.slice(0, NAMED).map(visit => [withTip(clientLink(visit.client), () => [visit.id, reasons.get(visit)]), ` ${startsOf(visit)}`])),
    left.length > NAMED && [', and ', html('a', {href: '#overview'}, `${number(left.length - NAMED)} more`)]);
}

/** Who has no visits that day, and could work between two times without losing a rest or a day off. */
function freeOn(day, from, to) {
  const free = chosen.plan.free
    .filter(([, freeDay, , times]) => freeDay === day && times.some(([opens, closes]) => opens < to && closes > from))
    .map(([caregiver, , most, times]) => ({id: caregiverAt[caregiver].id, caregiver: caregiverAt[caregiver], most, times}))
    .filter(row => found.caregiver(row.caregiver));
  const spell = ([opens, closes]) => `${clock(opens)}–`
    + (closes - opens >= MINUTES_A_DAY ? '24:00' : clock(closes) + (dayAt(closes) > day ? '⁺¹' : ''));
  return free.length > 0 && section(`${count(free.length, 'caregiver')} available, with no visits`,
    note('Within their shifts, rests, days off and limits on hours. Whether they suit a visit, and can get there, is not checked.'),
    table([
      {title: 'Caregiver', cell: row => caregiverLink(row.caregiver)},
      {title: 'May work', cell: row => row.times.map(spell).join(', ')},
      figures('For at most, hours', row => Math.min(row.most, MINUTES_A_DAY), hours),
    ], inOrder(free), SHORT_LIST));
}

const PARTS_OF_DAY = [['All day'], ['Morning', 6], ['Afternoon', 11], ['Evening', 16]];
const PART_LENGTH = 7 * 60;

function timelineView() {
  const [, fromHour] = PARTS_OF_DAY[chosen.part];
  // Both plans share one ruler, so that switching between them moves only what differs.
  const range = fromHour ? {from: 60 * fromHour, length: PART_LENGTH}
    : clockRange([plan, current].flatMap(shown => shown?.roundsOn(chosen.day) ?? []));
  const opens = chosen.day * MINUTES_A_DAY + range.from;
  const wholeDay = chosen.plan.roundsOn(chosen.day).filter(found.round);
  const rounds = wholeDay.filter(round => round.end >= opens && round.start <= opens + range.length);
  return [
    toolbar(dayChoice(), planChoice()),
    html('section', {class: 'panel landscape'},
      toolbar(html('h2', {}, dayName(chosen.day)),
        choice('part', PARTS_OF_DAY.map(([name]) => name), chosen.part, part => choose({part}))),
      leftOutOn(chosen.day),
      rounds.length === 0 ? nothingHere('Nobody works then.') : [
        html('div', {class: 'spread'}, note(fromHour && 'All day: ', describeRounds(wholeDay)),
          stripLegend(chosen.plan, rounds.some(round => chosen.plan.atRisk.includes(round)) && ['at-risk', 'Most at risk of running late'])),
        strips(chosen.plan, rounds, round => caregiverLink(round.caregiver), {range, isMarked: found.stop, showsRisk: true})]),
    fromHour ? freeOn(chosen.day, opens, opens + range.length) : freeOn(chosen.day, -Infinity, Infinity),
  ];
}
