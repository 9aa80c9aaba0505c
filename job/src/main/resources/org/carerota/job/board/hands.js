// The visit in the planner's hand, and what they can do with it.

/** Its visit, who has it (nobody if it comes from the tray), and the options by caregiver once they have come. */
let held;

const isLocked = visit => board.locked.includes(visit.id);
const blockId = (visit, caregiver) => `visit-${visit.index}-${caregiver?.index ?? 'tray'}`;
const startOfHeld = () => plan.stopsOf(held.visit)[0]?.start ?? held.visit.earliest;
const rowsOf = (visit, crew, start) => crew.map(caregiver => ({visit: visit.id, caregiver: caregiver.id, start: clock(start)}));
const replacing = (crew, leaves, joins) => [...new Set([...crew.filter(member => member !== leaves), joins])];

const minuteOfDay = text => 60 * text.slice(0, 2) + Number(text.slice(3, 5));
/** A time of day, on the day that brings it nearest to another time. */
const timeNear = (text, near) => minuteOfDay(text) + MINUTES_A_DAY * Math.round((near - minuteOfDay(text)) / MINUTES_A_DAY);

const startIn = option => timeNear(option.rows.find(row => row.visit === held.visit.id).start, startOfHeld());

/** What was worked out for one version says nothing of the next. */
function forgetOffers() {
  held = undefined;
  improving = undefined;
}

function pickUp(visit, from) {
  improving = undefined;
  const hand = held = {visit, from, day: chosen.day};
  redraw();
  hand.ready = ask(`options?${new URLSearchParams({visit: visit.id, caregiver: from?.id ?? ''})}`).then(async answer => {
    if (answer.version !== board.version) return refresh('The rota was changed in another tab. This is how it stands.');
    hand.options = new Map(answer.options.map(option => [caregivers.find(({id}) => id === option.caregiver), option]));
    if (held === hand) redraw();
  }).catch(failure => say(failure.message, 'failed'));
  return hand.ready;
}

function putDown() {
  const hand = held;
  held = undefined;
  redraw();
  if (hand) focusOn(hand.visit, hand.from);
}

function focusOn(visit, caregiver) {
  (document.getElementById(blockId(visit, caregiver)) ?? document.querySelector(`#view [data-visit="${visit.index}"]`))?.focus();
}

/** Runs once the options have come, and leaves the focus on the visit. */
const withHeld = work => act(async () => {
  const hand = held;
  await hand.ready;
  if (held !== hand) return;
  await work(hand);
  if (!held) focusOn(hand.visit, hand.from);
});

function requireUnlocked(visit) {
  if (isLocked(visit)) throw new Error(`${visit.client.id}’s visit is locked. Unlock it first.`);
}

function optionStep(caregiver) {
  const option = held.options?.get(caregiver);
  return option?.rows && {label: `give ${held.visit.client.id} to ${caregiver.id} at ${clock(startIn(option))}`, rows: option.rows};
}

/** Two caregivers exchange two visits at their times. Within one round, the visits exchange their places. */
function swapStep(other, owner) {
  const {visit, from} = held;
  if (!from || !owner || other === visit || isLocked(other)) return undefined;
  const [first, second] = [visit, other].map(one => plan.stopsOf(one)[0]).sort((one, next) => one.start - next.start);
  const rows = owner === from
    ? [...rowsOf(second.visit, plan.crewOf(second.visit), first.start),
      ...rowsOf(first.visit, plan.crewOf(first.visit), second.end - first.visit.minutes)]
    : [...rowsOf(visit, replacing(plan.crewOf(visit), from, owner), startOfHeld()),
      ...rowsOf(other, replacing(plan.crewOf(other), owner, from), plan.stopsOf(other)[0].start)];
  return {label: `swap ${visit.client.id} and ${other.client.id}`, rows};
}

/**
 * Gives the held visit to a caregiver: at a start, or else as their option has it.
 * If that breaks a rule, a swap with the visit that it was dropped `onto` is offered too.
 */
const giveTo = (caregiver, wished, onto) => withHeld(({visit, from}) => {
  requireUnlocked(visit);
  const fitting = optionStep(caregiver);
  if (fitting && wished === undefined) return carryOut(fitting);
  const start = wished ?? startOfHeld();
  const isPast = Math.min(start, from ? startOfHeld() : Infinity) < board.now_minute;
  return propose({
    label: caregiver === from ? `move ${visit.client.id} to ${clock(start)}` : `give ${visit.client.id} to ${caregiver.id} at ${clock(start)}`,
    rows: rowsOf(visit, replacing(plan.crewOf(visit), from, caregiver), start),
    warnings: isPast ? ['This changes what has already happened.'] : [],
  }, [fitting, onto && swapStep(onto, caregiver)]);
});

const swapWith = (other, owner) => withHeld(({visit}) => {
  [visit, other].forEach(requireUnlocked);
  const step = swapStep(other, owner);
  return step && propose(step);
});

const leaveInTray = () => withHeld(({visit}) => {
  requireUnlocked(visit);
  return propose({label: `leave ${visit.client.id} in the tray`, rows: [{visit: visit.id}]});
});

const toggleLock = () => withHeld(({visit}) => {
  const verb = isLocked(visit) ? 'unlock' : 'lock';
  return carryOut({label: `${verb} ${visit.client.id}`, [verb]: [visit.id]});
});

function beginSwap() {
  held.isSwapping = true;
  redraw();
  focusOn(held.visit, held.from);
  say('Choose the visit to swap with: click it, or reach it with the arrow keys and press Enter.');
}

const focusOnTime = () => document.getElementById('held-start').focus();
const HELD_KEYS = {l: toggleLock, s: beginSwap, t: focusOnTime, Delete: leaveInTray, Backspace: leaveInTray};

/** The visit and the caregiver that an element of the board stands for. */
const visitAt = element => visits[element?.closest('[data-visit]')?.dataset.visit];
const caregiverOn = element => caregiverAt[element?.closest('[data-caregiver]')?.dataset.caregiver];

async function onVisitClick(event) {
  const visit = visitAt(event.target);
  if (!visit) return;
  event.preventDefault();
  const from = caregiverOn(event.target);
  if (isBusy) return;
  if (held?.visit === visit && held.from === from) return putDown();
  if (held?.isSwapping) return swapWith(visit, from);
  await pickUp(visit, from);
  const isByKeyboard = event.detail === 0;
  if (isByKeyboard) document.querySelector('.takers button')?.focus();
}

function onBoardKey(event) {
  if (route().name !== 'board') return;
  const command = (event.ctrlKey || event.metaKey) && !event.target.matches('input')
    && {z: event.shiftKey ? redo : undo, y: redo, s: save}[event.key.toLowerCase()];
  const withVisit = held?.from && !isTyping(event) && HELD_KEYS[event.key];
  const escape = event.key === 'Escape' && (held ? putDown : improving && stopImproving);
  const action = command || withVisit || escape;
  if (!action) return;
  event.preventDefault();
  action();
}
