// Whom to hire, and why so many: the caregivers who are needed through each day, against those on duty.

const firstHire = caregiverAt.length - (data.hiring?.hires ?? 0);
const isHire = caregiver => caregiver.index >= firstHire;

/** How many of some stretches, each [from, to, people], hold each minute from a day's midnight on. */
function headsThrough(day, stretches) {
  const heads = new Array(MINUTES_A_DAY + 1).fill(0);
  const minute = time => Math.max(0, Math.min(MINUTES_A_DAY, Math.round(time - day * MINUTES_A_DAY)));
  for (const [from, to, people = 1] of stretches) {
    heads[minute(from)] += people;
    heads[minute(to)] -= people;
  }
  for (let at = 1; at < heads.length; at++) heads[at] += heads[at - 1];
  return heads;
}

/** From a round's first start to its last end, but for its unpaid rest. */
function onDuty(round) {
  const resumed = round.stops.find(stop => stop.isAfterUnpaidRest);
  if (!resumed) return [[round.start, round.end]];
  const back = resumed.start - resumed.travel;
  return [[round.start, back - resumed.waiting], [back, round.end]];
}

function staffingOn(day) {
  const served = plan.rounds.flatMap(round => round.stops.map(stop => [stop.start, stop.end]));
  const missed = [...reasons.keys()].map(visit =>
    [visit.earliest, visit.earliest + visit.minutes, data.hiring.seats[visit.index]]);
  return {
    day,
    needed: headsThrough(day, [...served, ...missed]),
    duty: headsThrough(day, plan.rounds.flatMap(onDuty)),
    staff: headsThrough(day, plan.rounds.filter(round => !isHire(round.caregiver)).flatMap(onDuty)),
  };
}

/** All days share their axes, so that they can be compared. */
function staffingPlots(days) {
  const highest = most(days, ({needed, duty}) => Math.max(1, ...needed, ...duty));
  const busy = [...days[0].needed.keys()].filter(at => days.some(({needed, duty}) => needed[at] + duty[at] > 0));
  const from = Math.floor((busy[0] ?? 0) / 120) * 120;
  const to = Math.ceil(((busy.at(-1) ?? 0) + 1) / 120) * 120;
  const [left, right, top, bottom] = [34, 482, 10, 190];
  const x = minute => (left + (minute - from) / (to - from) * (right - left)).toFixed(1);
  const y = axis([0, Math.max(4, highest)], bottom, top);
  const steps = heads => `M${left} ${bottom}` + heads.map((people, at) =>
    at >= from && at <= to && (at === from || people !== heads[at - 1]) ? `H${x(at)}V${y.at(people)}` : '').join('') + `H${right}V${bottom}`;
  const times = Array.from({length: (to - from) / 120 + 1}, (_, index) => from + 120 * index);
  return html('div', {class: 'staffing'}, days.map(({day, needed, duty, staff}) => {
    const title = `${dayName(day)}: at most ${number(Math.max(...needed))} needed, ${number(Math.max(...duty))} on duty`;
    return html('div', {}, html('h3', {}, title), svg('svg', {class: 'plot', viewBox: '0 0 500 212', role: 'img', 'aria-label': title},
      y.ticks.map(tick => [
        svg('path', {class: 'grid', d: `M${left} ${y.at(tick)}H${right}`}),
        svg('text', {x: left - 6, y: y.at(tick) + 4, 'text-anchor': 'end'}, number(tick))]),
      times.map(time => svg('text', {x: x(time), y: bottom + 17, 'text-anchor': 'middle'}, hours(time))),
      svg('path', {class: 'hires-on-duty', d: steps(duty)}),
      svg('path', {class: 'staff-on-duty', d: steps(staff)}),
      svg('path', {class: 'needed', d: steps(needed)})));
  }));
}

function hiresTable() {
  const rows = caregiverAt.filter(isHire).map(caregiver =>
    ({caregiver, kind: data.hiring.kinds[caregiver.index - firstHire], rounds: plan.roundsOf(caregiver)}));
  return table([
    {title: 'Hire', cell: row => caregiverLink(row.caregiver)},
    {title: 'Kind', cell: row => row.kind},
    figures('Days', row => row.rounds.length),
    figures('Visits', row => sum(row.rounds, round => round.stops.length)),
    figures('Paid hours', row => sum(row.rounds, round => round.paid), hours),
  ], rows, SHORT_LIST);
}

/** The first minute at which the plots' line is at its highest. */
function busiest(days) {
  const people = most(days, ({needed}) => Math.max(...needed));
  const {day, needed} = days.find(each => each.needed.includes(people));
  return `This plan is busiest on ${dayName(day)} at ${clock(needed.indexOf(people))}, with ${count(people, 'caregiver')} needed at visits. `;
}

function hiringView() {
  const hiring = data.hiring;
  const allDays = [...data.days.keys()].map(staffingOn);
  const days = daysOf(chosenWeek()).map(day => allDays[day]);
  return [
    section(hiring.sentence, html('p', {}, busiest(allDays),
      `However the visits are timed, their peak takes at least ${count(hiring.least_at_once, 'caregiver')}, `,
      `and their hours at least ${number(hiring.least_by_hours)}. `,
      firstHire > 0 && 'Both figures count the staff too. ',
      'Neither counts travel, so the true least is usually higher.')),
    section('Caregivers needed, and on duty', toolbar(weekChoice(), legend([
      ['needed', 'Needed at a visit'], firstHire > 0 && ['staff-on-duty', 'Staff on duty'], ['hires-on-duty', 'Hires on duty']])),
    staffingPlots(days),
    note('On duty is from the first visit to the last, but for an unpaid rest. Those on duty above the line are travelling or waiting. ',
      reasons.size > 0 && 'An unassigned visit counts as needed from its earliest start.')),
    hiring.hires > 0 && section(count(hiring.hires, 'hire'), hiresTable()),
  ];
}
