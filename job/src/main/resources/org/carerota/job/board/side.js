// Beside the timeline: who can take the held visit; or else the tray, whom to tell, and who is off.

function takerItem([caregiver, option]) {
  const shifted = new Set(option.rows?.map(row => row.visit).filter(id => id !== held.visit.id)).size;
  const partners = (option.rows ?? []).filter(row => row.visit === held.visit.id && row.caregiver !== caregiver.id);
  const details = option.reason ?? joined([
    `at ${clock(startIn(option))}`,
    option.journey_minutes !== undefined && `${duration(option.journey_minutes)} away`,
    partners.length > 0 && `with ${partners.map(row => row.caregiver).join(' and ')}`,
    shifted > 0 && `shifts ${count(shifted, 'other visit')}`,
    lateTag(option.late_minutes),
  ].filter(Boolean), ' · ');
  return button([html('b', {}, caregiver.id), !option.reason && html('span', {class: 'figure'}, price(option)), html('small', {}, details)],
    () => giveTo(caregiver), {
      id: `taker-${caregiver.index}`, class: option.reason ? 'cannot' : 'can', 'data-caregiver': caregiver.index,
      onfocus: event => event.target.matches(':focus-visible') && showRowOf(caregiver),
    });
}

function showRowOf(caregiver) {
  document.querySelector('.row.aimed')?.classList.remove('aimed');
  const row = document.querySelector(`.row[data-caregiver="${caregiver.index}"]`);
  row?.classList.add('aimed');
  row?.scrollIntoView({block: 'nearest'});
}

function takers() {
  if (!held.options) return note('Asking who can take it…');
  const options = [...held.options];
  const able = options.filter(([, option]) => !option.reason).length;
  const step = onKeys({ArrowDown: 'nextElementSibling', ArrowUp: 'previousElementSibling'}, way => document.activeElement[way]?.focus());
  return [
    html('h3', {}, able === 0 ? 'Nobody can take it within the rules' : `${number(able)} can take it, nearest first`),
    html('div', {class: 'takers', onkeydown: step}, options.map(takerItem))];
}

function heldControls() {
  const start = html('input', {type: 'time', id: 'held-start', required: '', value: clock(startOfHeld()), 'aria-label': 'Start'});
  const move = event => {
    event.preventDefault();
    giveTo(held.from, timeNear(start.value, startOfHeld()));
  };
  const keyed = (label, key, action, attributes) => button(label, action, {title: `Key: ${key}`, 'aria-keyshortcuts': key, ...attributes});
  return [
    html('form', {class: 'buttons', onsubmit: move}, start, html('button', {title: 'Key: T'}, 'Move')),
    html('div', {class: 'buttons'},
      keyed(isLocked(held.visit) ? 'Unlock' : 'Lock', 'L', toggleLock),
      keyed('Swap with…', 'S', beginSwap, {'aria-pressed': Boolean(held.isSwapping)}),
      keyed('To the tray', 'Delete', leaveInTray, {id: 'to-tray'}))];
}

function heldPanel() {
  const {visit, from} = held;
  const crew = plan.crewOf(visit).map(caregiver => caregiver.id);
  return html('section', {class: 'panel offer'},
    toolbar(html('h2', {}, clientLink(visit.client)), button('Put down', putDown, {title: 'Key: Esc'})),
    html('p', {}, crew.length > 0 ? `${crew.join(' + ')}, ${span(plan.stopsOf(visit)[0])}` : `Nobody serves it. ${duration(visit.minutes)}`,
      html('span', {class: 'note'}, ` · may start ${startsOf(visit)}`)),
    plan.faults.filter(fault => fault.visits.includes(visit)).map(fault => html('p', {class: 'worse'}, `${fault.rule}: ${fault.detail}`)),
    from && heldControls(),
    from && crew.length < board.staff[visit.index] && button('Find a partner', () => pickUp(visit), {class: 'main'}),
    crew.length === 0 && button('Ways to serve this client', () => suggestFor(visit.client)),
    takers());
}

function trayPanel() {
  const waiting = [...reasons.keys()].filter(found.visit).sort((one, other) => one.earliest - other.earliest);
  const onDay = waiting.filter(visit => visit.day === chosen.day);
  const otherDays = [...new Set(waiting.map(visit => visit.day))].filter(day => day !== chosen.day);
  const list = html('ul', {class: 'tray'});
  const item = visit => html('li', {},
    button([html('b', {}, visit.client.id), ` ${startsOf(visit)}`, board.staff[visit.index] > 1 && ` × ${board.staff[visit.index]}`], () => {},
      {id: blockId(visit), class: 'waiting-call', 'data-visit': visit.index}),
    button('Suggest', () => suggestFor(visit.client), {class: 'link', 'aria-label': `Suggest ways to serve ${visit.client.id}`}),
    html('div', {class: 'note'}, reasons.get(visit)));
  return section(onDay.length === 0 ? 'The tray is empty' : `Tray: ${count(onDay.length, 'call')} that nobody serves`,
    list, gradually(list, onDay, item, SHORT_LIST),
    otherDays.length > 0 && note('Calls also wait on ', joined(otherDays.map(day => button(dayName(day), () => choose({day}), {class: 'link'}))), '.'));
}

/** Once the day is under way a call may run late. To `check` that is a broken rule, and to the planner a client to ring. */
const runsLate = ({rule, visits: [visit]}) => board.now && rule === 'outside the window' && plan.stopsOf(visit)[0].start > visit.latest;
const lateCalls = () => [...new Set(plan.faults.filter(runsLate).map(fault => fault.visits[0]))];
const brokenRules = () => plan.faults.filter(fault => !runsLate(fault));

function latePanel() {
  const item = visit => {
    const [stop] = plan.stopsOf(visit);
    return html('li', {}, clientLink(visit.client), `, ${dayName(visit.day)} ${clock(stop.start)}:`, lateTag(stop.start - visit.latest));
  };
  return lateCalls().length > 0 && section('Running late: ring the client', html('ul', {class: 'changes'}, lateCalls().map(item)));
}

function brokenPanel() {
  const broken = brokenRules();
  const list = html('ul', {class: 'changes'});
  const item = fault => html('li', {},
    joined([fault.caregiver?.id, fault.day >= 0 && dayName(fault.day), fault.visits.length === 1 && fault.visits[0].client.id].filter(Boolean)),
    html('div', {class: 'worse'}, `${fault.rule}: ${fault.detail}`));
  return broken.length > 0 && section(count(broken.length, 'broken rule'), list, gradually(list, broken, item, SHORT_LIST));
}

function tellPanel() {
  const names = (title, some, link) => some.length > 0 && html('p', {}, `${title}: `, joined([...some].sort(byName).map(link), ' · '));
  return data.changes.length > 0 && html('section', {class: 'panel', id: 'to-tell'}, html('h2', {}, 'To tell'),
    names('Caregivers', data.toTell.caregivers, caregiverNamed), names('Clients', data.toTell.clients, clientNamed),
    note('A name opens their page, with what has changed. ', html('a', {href: '#overview'}, `All ${count(data.changes.length, 'change')}`)));
}

function awayPanel() {
  const item = away => {
    const who = away.caregiver ?? away.client;
    return html('li', {}, html('b', {}, who), ` ${away.caregiver ? 'off' : 'away'} ${spellAway(away)} `,
      button('Take back', () => act(() => carryOut({label: `${who} is back`, back: away})), {class: 'link'}));
  };
  return board.aways.length > 0 && section('Entered here', html('ul', {class: 'changes'}, board.aways.map(item)));
}

const hints = () => note('Drag a visit, or click it to see who can take it. By keyboard: Tab and the arrows reach a visit, and Enter picks it up. '
  + 'Then ↓ and Enter give it away, T moves it, S swaps, L locks, Delete puts it in the tray, and Esc puts it down.');

const sidePanels = () => held ? heldPanel() : improving ? improvementPanel()
  : [trayPanel(), latePanel(), tellPanel(), brokenPanel(), awayPanel(), hints()];
