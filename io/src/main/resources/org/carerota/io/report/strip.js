// Rounds drawn along the clock, a row each.

const STRIP_LEGEND = [
  ['care', 'Visit'], ['double', 'Double-up'], ['travel', 'Travel'], ['commute', 'To and from home'],
  ['waiting', 'Paid waiting'], ['rest', 'Unpaid rest'], ['shift', 'Shift'],
];
const stripLegend = (shown, ...more) => legend([...STRIP_LEGEND, ...more,
  !shown.valid && ['care broken', 'Breaks a rule'], shown === plan && changes.size > 0 && ['care changed', 'Changed']]);

/** The whole hours, from each round's own midnight, within which all of the rounds lie. */
function clockRange(rounds) {
  const midnight = round => round.day * MINUTES_A_DAY;
  const from = 60 * Math.floor(least(rounds, round => round.start - Math.min(60, round.fromHome) - midnight(round)) / 60);
  const to = 60 * Math.ceil(most(rounds, round => round.end + Math.min(60, round.toHome) - midnight(round)) / 60);
  return {from, length: Math.max(60, to - from)};
}

function describeStop(shown, stop) {
  const partners = shown.partnersAt(stop).map(caregiver => caregiver.id);
  const fault = shown.faultAt(stop.visit);
  const change = changeAt(shown, stop.visit);
  return [
    `${stop.visit.client.id}, ${dayAt(stop.start) === stop.round.day ? '' : `${dayName(dayAt(stop.start))} `}${span(stop)}`,
    `Visit ${stop.visit.id}, by ${[stop.round.caregiver.id, ...partners].join(' and ')}`,
    stop.visit.earliest !== stop.visit.latest && `May start ${startsOf(stop.visit)}`,
    stop.travel + stop.waiting > 0 && `After ${duration(stop.travel)} of travel`
      + (stop.waiting > 0 ? ` and ${duration(stop.waiting)} of ${stop.isAfterUnpaidRest ? 'unpaid rest' : 'waiting'}` : ''),
    liftAt(shown, stop) && capital(liftAt(shown, stop)),
    stop.km > 0 && `${spellDistance(stop.km)} from the visit before`,
    stop.latePercent >= 5 && `Starts late on ${stop.latePercent}% of days`,
    ...carriedBy(stop.visit).map(([name, text]) => `${name}: ${text}`),
    change && (change.kind === 'new' ? `New since the ${IN_USE}` : `Was ${booking(change.before)}`),
    shown === plan && lateness(stop.visit),
    fault && `Breaks a rule: ${fault.rule}; ${fault.detail}`,
  ];
}

function track(shown, round, range, isMarked) {
  const origin = round.day * MINUTES_A_DAY + range.from;
  const share = time => Math.max(0, Math.min(1, (time - origin) / range.length));
  const position = (from, to) => `left:${percent(share(from))};width:${percent(share(to) - share(from))}`;
  const block = (kind, from, to) => share(to) > share(from) && html('i', {class: kind, style: position(from, to)});
  const inView = round.stops.filter(stop => share(stop.end) > 0 && share(stop.start) < 1);
  const visitBlock = stop => withTip(html('a', {
    class: ['visit', shown.partnersAt(stop).length > 0 ? 'double' : 'care',
      shown.faultAt(stop.visit) && 'broken', changeAt(shown, stop.visit) && 'changed', !isMarked(stop) && 'faded'].filter(Boolean).join(' '),
    href: `#client/${stop.visit.client.index}`,
    style: position(stop.start, stop.end),
    tabindex: stop === inView[0] ? 0 : -1,
    'data-client': stop.visit.client.index,
    'data-visit': stop.visit.index,
    'aria-label': describeStop(shown, stop).slice(0, 2).join('. '),
  }, barLabel(stop.visit.client)), () => describeStop(shown, stop));
  return html('div', {class: 'track'},
    round.caregiver.shifts.filter(([day]) => day === round.day)
      .map(([, from, to]) => block('shift', from, to)),
    block('commute', round.start - round.fromHome, round.start),
    block('commute', round.end, round.end + round.toHome),
    round.stops.map(stop => [
      block('travel', stop.start - stop.waiting - stop.travel, stop.start - stop.waiting),
      block(stop.isAfterUnpaidRest ? 'rest' : 'waiting', stop.start - stop.waiting, stop.start)]),
    inView.map(visitBlock));
}

/** Left and right go along a round; up and down go to the visit nearest in time on the next row. */
function moveFocus(event) {
  const visit = event.target.closest('.visit');
  if (!visit || !event.key.startsWith('Arrow')) return;
  const row = visit.closest('.row');
  const visitsIn = other => [...(other?.querySelectorAll('.visit') ?? [])];
  const distance = other => Math.abs(other.offsetLeft - visit.offsetLeft);
  const nearestIn = other => visitsIn(other).sort((one, next) => distance(one) - distance(next))[0];
  const along = step => visitsIn(row)[visitsIn(row).indexOf(visit) + step];
  const targets = {
    ArrowLeft: along(-1), ArrowRight: along(1),
    ArrowUp: nearestIn(row.previousElementSibling), ArrowDown: nearestIn(row.nextElementSibling),
  };
  event.preventDefault();
  targets[event.key]?.focus();
}

/** Lights up all visits to the client who is pointed at, and so the other half of a double-up. */
function lightUpClient(event) {
  const client = event.target.dataset.client;
  event.currentTarget.querySelectorAll('.lit').forEach(visit => visit.classList.remove('lit'));
  event.currentTarget.querySelectorAll(`[data-client="${client}"]`).forEach(visit => visit.classList.add('lit'));
}

function strips(shown, rounds, labelOf, {range = clockRange(rounds), isMarked = () => true, showsRisk = false, ...listing} = {}) {
  const hoursApart = Math.ceil(range.length / 60 / 20);
  const ticks = Array.from({length: Math.ceil(range.length / 60 / hoursApart)}, (_, tick) => tick * 60 * hoursApart);
  const rows = html('div', {class: 'rows', onkeydown: moveFocus, onmouseover: lightUpClient, onfocusin: lightUpClient});
  const tickLabel = tick => clock(range.from + tick) + (range.from + tick >= MINUTES_A_DAY ? '⁺¹' : '');
  const row = round => html('div',
    {class: showsRisk && shown.atRisk.includes(round) ? 'row at-risk' : 'row', 'data-caregiver': round.caregiver.index},
    html('div', {class: 'name'}, labelOf(round)), track(shown, round, range, isMarked),
    html('div', {class: 'figure'}, hours(round.paid)));
  const nameWidth = Math.min(22, 2 + most(rounds, round => html('span', {}, labelOf(round)).textContent.length));
  return html('div', {class: 'strips', style: `--hour:${percent(60 * hoursApart / range.length)};--names:${0.62 * nameWidth}em`},
    // On paper the ruler is a table's header, which a browser repeats on every page.
    html('div', {class: 'head'}, html('div', {class: 'row ruler'}, html('div'),
      html('div', {class: 'hours'},
        ticks.map(tick => html('span', {style: `left:${percent(tick / range.length)}`}, tickLabel(tick)))),
      html('div', {class: 'figure'}, 'Paid'))),
    rows, gradually(rows, rounds, row, listing));
}
