// Dragging a visit. It listens on the window, since the board is drawn anew under the pointer when the options come.

const DRAG_FROM_PIXELS = 5;
/** A hand that means to go straight up or down strays this far. */
const STRAY_PIXELS = 14;
const SNAP_MINUTES = 5;
const EDGE_PIXELS = 40;

function wishedStart(drag, event) {
  const sideways = event.clientX - drag.x;
  if (!held.from || Math.abs(sideways) < (caregiverOn(under(event)) === held.from ? DRAG_FROM_PIXELS : STRAY_PIXELS)) return undefined;
  const minutes = sideways * boardRange().length / document.querySelector('.track').offsetWidth;
  return SNAP_MINUTES * Math.round((startOfHeld() + minutes) / SNAP_MINUTES);
}

const under = event => document.elementFromPoint(event.clientX, event.clientY);

function follow(drag, event) {
  const target = under(event);
  const caregiver = caregiverOn(target);
  const option = held.options?.get(caregiver);
  const start = wishedTime(drag, event) ?? (option?.rows ? startIn(option) : startOfHeld());
  replace(drag.ghost, html('b', {}, barLabel(held.visit.client), ' ', clock(start)),
    option && ` → ${caregiver.id}: ${option.reason ?? (start === startIn(option) ? price(option) : `fits at ${clock(startIn(option))}`)}`);
  Object.assign(drag.ghost.style, {left: `${event.clientX + 12}px`, top: `${event.clientY + 14}px`});
  drag.scroll = event.clientY > innerHeight - EDGE_PIXELS ? 1 : event.clientY < 2 * EDGE_PIXELS ? -1 : 0;
}

/** A time counts only on the timeline, and not on the place where the option is drawn. */
function wishedTime(drag, event) {
  const target = under(event);
  return target?.closest('.track') && !target.closest('.slot') ? wishedStart(drag, event) : undefined;
}

function drop(drag, event) {
  const target = under(event);
  const caregiver = caregiverOn(target);
  const start = wishedTime(drag, event);
  if (target?.closest('#to-tray')) leaveInTray();
  else if (caregiver && (caregiver !== held.from || start !== undefined)) giveTo(caregiver, start, visitAt(target));
}

function onVisitPress(press) {
  const visit = visitAt(press.target);
  if (!visit || press.button !== 0 || press.pointerType === 'touch' || isBusy) return;
  const from = caregiverOn(press.target);
  const drag = {x: press.clientX, scroll: 0};
  const ended = new AbortController();
  const listen = (type, listener) => addEventListener(type, listener, {signal: ended.signal});
  const end = () => {
    ended.abort();
    clearInterval(drag.scroller);
    drag.ghost?.remove();
    document.body.classList.remove('dragging');
  };
  listen('pointermove', event => {
    if (!drag.ghost && Math.hypot(event.clientX - drag.x, event.clientY - press.clientY) >= DRAG_FROM_PIXELS) {
      drag.ghost = document.body.appendChild(html('div', {id: 'ghost'}));
      drag.scroller = setInterval(() => scrollBy(0, 12 * drag.scroll), 16);
      document.body.classList.add('dragging');
      pickUp(visit, from);
    }
    if (drag.ghost && held) follow(drag, event);
  });
  listen('pointerup', event => {
    end();
    if (drag.ghost && held) drop(drag, event);
  });
  listen('pointercancel', end);
  listen('keydown', event => event.key === 'Escape' && end());
}
