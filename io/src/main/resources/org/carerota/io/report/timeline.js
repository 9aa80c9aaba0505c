// Every caregiver's round on one day.

function describeRounds(rounds) {
  const time = timeOf(rounds);
  const served = new Set(rounds.flatMap(round => round.stops.map(stop => stop.visit)));
  return `${count(rounds.length, 'caregiver')}, ${count(served.size, 'visit')}; ${number(time.paid / 60, 1)} paid hours, `
    + `with ${number(time.travel / 60, 1)} of travel and ${number(time.waiting / 60, 1)} of waiting.`;
}

function leftOutOn(day) {
  const NAMED = 8;
  const left = [...reasons.keys()].filter(visit => visit.day === day && found.visit(visit));
  return chosen.plan === plan && left.length > 0 && html('p', {class: 'left-out'},
    html('b', {}, `${count(left.length, 'unassigned visit')}: `),
    joined(left.slice(0, NAMED).map(visit => [withTip(clientLink(visit.client), () => [visit.id, reasons.get(visit)]), ` ${startsOf(visit)}`])),
    left.length > NAMED && [', and ', html('a', {href: '#overview'}, `${number(left.length - NAMED)} more`)]);
}

function timelineView() {
  const rounds = chosen.plan.roundsOn(chosen.day).filter(found.round);
  // Both plans share one ruler, so that switching between them moves only what differs.
  const range = clockRange([plan, current].flatMap(shown => shown?.roundsOn(chosen.day) ?? []));
  return [
    toolbar(dayChoice(), planChoice()),
    section(DAY_NAMES[chosen.day],
      leftOutOn(chosen.day),
      rounds.length === 0 ? nothingHere('Nobody works on this day.') : [
        html('div', {class: 'spread'}, note(describeRounds(rounds)), stripLegend(chosen.plan)),
        strips(chosen.plan, rounds, round => caregiverLink(round.caregiver), {range, isMarked: found.stop})]),
  ];
}
