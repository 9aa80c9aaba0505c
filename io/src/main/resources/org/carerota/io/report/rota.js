// The page's data as objects that point at each other. Times are minutes from the first midnight.

const inOrder = items => [...items].sort((one, other) => byName(one.id, other.id));
const places = data.places.map(([lat, lon]) => lat === undefined ? undefined : {lat, lon});
const caregiverAt = data.caregivers.map((caregiver, index) => ({...caregiver, index}));
const clientAt = data.clients.map((id, index) => ({id, index, visits: []}));
const visits = data.visits.map(([id, client, day, place, minutes, earliest, latest], index) =>
  ({id, index, client: clientAt[client], day, place: places[place], minutes, earliest, latest}));
visits.forEach(visit => visit.client.visits.push(visit));
const caregivers = inOrder(caregiverAt);
const clients = inOrder(clientAt);
const WEEKS = [...new Set(data.weekOfDay)];
const daysOf = week => [...data.days.keys()].filter(day => data.weekOfDay[day] === week);

/** The columns of the input that are not ours, as pairs of name and text. */
const carriedBy = visit => data.carried.map(([name, texts]) => [name, texts[visit.index]]).filter(([, text]) => text);

/** A round is one caregiver's day. Its longest rest is unpaid if the day lasts longer than it is paid. */
function readRound([caregiver, day, paid, [fromHome, toHome], numbers, drivers]) {
  const round = {caregiver: caregiverAt[caregiver], day, paid, fromHome, toHome, stops: []};
  for (let at = 0; at < numbers.length; at += 5) {
    const visit = visits[numbers[at]];
    const [start, travel, km, latePercent] = numbers.slice(at + 1, at + 5);
    const waiting = at === 0 ? 0 : Math.max(0, start - travel - round.stops.at(-1).end);
    const driver = caregiverAt[drivers[round.stops.length]];
    round.stops.push({round, visit, driver, start, end: start + visit.minutes, travel, waiting, km: km ?? NaN, latePercent});
  }
  round.start = round.stops[0].start;
  round.end = most(round.stops, stop => stop.end);
  round.care = sum(round.stops, stop => stop.visit.minutes);
  round.travel = sum(round.stops, stop => stop.travel);
  round.km = sum(round.stops, stop => stop.km);
  round.expectedLate = sum(round.stops, stop => stop.latePercent) / 100;
  round.waiting = Math.max(0, paid - round.care - round.travel);
  if (round.end - round.start > paid + 0.01) {
    round.stops.reduce((longest, stop) => stop.waiting > longest.waiting ? stop : longest).isAfterUnpaidRest = true;
  }
  return round;
}

function readPlan(priced) {
  const rounds = priced.rounds.map(readRound);
  const faults = priced.faults.map(([rule, caregiver, day, concerned, detail]) =>
    ({rule, caregiver: caregiverAt[caregiver], day, visits: concerned.map(visit => visits[visit]), detail}));
  const byCaregiver = caregiverAt.map(() => []);
  const byVisit = visits.map(() => []);
  const broken = new Map();
  for (const round of rounds) {
    byCaregiver[round.caregiver.index].push(round);
    round.stops.forEach(stop => byVisit[stop.visit.index].push(stop));
  }
  faults.forEach(fault => fault.visits.forEach(visit => broken.set(visit, fault)));
  const atRisk = priced.atRisk.map(([caregiver, day]) => byCaregiver[caregiver].find(round => round.day === day));
  const stopsOf = visit => byVisit[visit.index];
  const crewOf = visit => stopsOf(visit).map(stop => stop.round.caregiver);
  return {
    ...priced, rounds, faults, atRisk, stopsOf, crewOf,
    faultAt: visit => broken.get(visit),
    roundsOf: caregiver => byCaregiver[caregiver.index],
    roundsOn: day => caregivers.flatMap(caregiver => byCaregiver[caregiver.index].filter(round => round.day === day)),
    partnersAt: stop => crewOf(stop.visit).filter(caregiver => caregiver !== stop.round.caregiver),
    facesMetBy: client => [...new Set(client.visits.flatMap(crewOf))],
  };
}

/** Of a call whose days are chosen, the other days are neither served nor unassigned. */
const isWanted = visit => reasons.has(visit) || plan.stopsOf(visit).length > 0;
const IN_USE = data.currentName;

const changeAt = (shown, visit) => shown === plan && changes.get(visit.id);
const MODES = {car: 'by car', transit: 'by public transport', bike: 'by bike', walk: 'on foot'};

const timeOf = rounds =>
  Object.fromEntries(['paid', 'care', 'travel', 'waiting', 'km'].map(kind => [kind, sum(rounds, round => round[kind])]));
const caregiverLink = caregiver => html('a', {href: `#caregiver/${caregiver.index}`}, caregiver.id);
const clientLink = client => html('a', {href: `#client/${client.index}`}, client.id);
const UNIT = data.isInMiles ? {name: 'miles', short: 'mi', km: 1.609344} : {name: 'km', short: 'km', km: 1};
const inUnits = km => Number.isNaN(km) ? '–' : number(km / UNIT.km, 1);
const spellDistance = km => `${inUnits(km)} ${UNIT.short}`;
const linksByName = (items, link) => {
  const byId = new Map(items.map(item => [item.id, item]));
  return name => byId.has(name) ? link(byId.get(name)) : html('span', {}, name);
};
const caregiverNamed = linksByName(caregivers, caregiverLink);
const clientNamed = linksByName(clients, clientLink);
function liftAt(shown, stop) {
  const passengers = shown.stopsOf(stop.visit).filter(other => other.driver === stop.round.caregiver).map(other => other.round.caregiver.id);
  return stop.driver ? `lift there from ${stop.driver.id}` : passengers.length > 0 && `bring ${passengers.join(' and ')} by car`;
}

const span = stop => `${clock(stop.start)}–${clock(stop.end)}`;
const spellDay = day => DAY_NAMES[data.daysAround.indexOf(day)] ?? day;
const booking = ({crew, day, start}) => crew.length === 0 ? '–' : `${crew.join(' + ')}, ${spellDay(day)} ${start}`;
const startsOf = visit => visit.latest === visit.earliest ? clock(visit.earliest)
  : visit.latest === null ? `from ${clock(visit.earliest)}` : `${clock(visit.earliest)}–${clock(visit.latest)}`;

/** What the reader has chosen; it carries over from view to view. */
const chosen = {part: 0, caregiver: undefined};
let plan, current, reasons, changes, lateBy;

/** Takes another plan for the same visits and people, as the board does after each edit. */
function adopt(fresh) {
  Object.assign(data, fresh);
  plan = readPlan(data.plan);
  current = data.current && readPlan(data.current);
  reasons = new Map(data.reasons.map(([visit, reason]) => [visits[visit], reason]));
  changes = new Map(data.changes.map(change => [change.visit, change]));
  lateBy = new Map(data.late.map(([visit, minutes]) => [visits[visit], minutes]));
  chosen.plan = plan;
}

adopt({});
chosen.day = plan.rounds.length > 0 ? least(plan.rounds, round => round.day) : 0;
const choose = choices => {
  Object.assign(chosen, choices);
  redraw();
};
const chosenWeek = () => data.weekOfDay[chosen.day];
const weekChoice = () =>
  choice('week', WEEKS.map(week => `Week ${week + 1}`), chosenWeek(), week => choose({day: daysOf(week)[0]}));
const planChoice = () => current && choice('plan', ['This plan', capital(IN_USE)], chosen.plan === plan ? 0 : 1,
  index => choose({plan: index === 0 ? plan : current}));

function dayChoice() {
  const days = daysOf(chosenWeek());
  return [weekChoice(),
    choice('day', days.map(day => dayName(day)), days.indexOf(chosen.day), index => choose({day: days[index]}))];
}
