// The report's timeline, with hands.

const isOnDuty = caregiver => caregiver.shifts.some(([day]) => day === chosen.day);

/** Everyone who works or could, each with their round or an empty one. */
function boardRounds() {
  return caregivers.flatMap(caregiver => {
    const round = plan.roundsOf(caregiver).find(({day}) => day === chosen.day);
    const isFound = found.caregiver(caregiver) || (round && found.round(round));
    const canTake = held?.options?.get(caregiver)?.rows;
    return ((round || isOnDuty(caregiver)) && isFound) || canTake ? [round ?? {caregiver, day: chosen.day, paid: 0, stops: []}] : [];
  });
}

/** The whole day has room for the calls that wait, too. */
function boardRange() {
  const [, fromHour] = PARTS_OF_DAY[chosen.part];
  if (fromHour) return {from: 60 * fromHour, length: PART_LENGTH};
  const waiting = [...reasons.keys()].filter(visit => visit.day === chosen.day)
    .map(({day, earliest, minutes}) => ({day, start: earliest, end: earliest + minutes, fromHome: 0, toHome: 60}));
  const rounds = [...plan.roundsOn(chosen.day), ...waiting];
  return rounds.length > 0 ? clockRange(rounds) : {from: 7 * 60, length: 15 * 60};
}

/** A row has room for the rule's name. The list beside it has the rest. */
const inShort = reason => reason.startsWith('has no shift') ? 'not on duty then' : reason.split(': only')[0];

/** Adds to a row of the report: locks, what is past, and what its caregiver would make of the held visit. */
function equipRow(row, range) {
  const caregiver = caregiverOn(row);
  const share = time => Math.max(0, Math.min(1, (time - chosen.day * MINUTES_A_DAY - range.from) / range.length));
  const between = (from, to) => `left:${percent(share(from))};width:${percent(share(to) - share(from))}`;
  const lane = row.querySelector('.track');
  for (const block of row.querySelectorAll('.visit')) {
    const visit = visitAt(block);
    const isOffered = improving?.way.rows.some(offered => offered.visit === visit.id);
    fill(block, {id: blockId(visit, caregiver), draggable: false}, []);
    block.classList.toggle('locked', isLocked(visit));
    block.classList.toggle('held', held?.visit === visit || Boolean(isOffered));
  }
  fill(lane, {}, [board.now && share(board.now_minute) > 0 && html('i', {class: 'past', style: between(-Infinity, board.now_minute)})]);
  if (!held) return;
  const {visit} = held;
  const option = held.options?.get(caregiver);
  lane.prepend(html('i', {class: 'window', style: between(visit.earliest, (visit.latest ?? Infinity) + visit.minutes)}));
  if (!option) return;
  const start = option.reason ? startOfHeld() : startIn(option);
  const label = share(start) < 0.6 ? `left:${percent(share(start + visit.minutes))}` : `right:${percent(1 - share(start))}`;
  row.classList.add(option.reason ? 'cannot' : 'can');
  fill(lane, {}, [
    !option.reason && button('', () => giveTo(caregiver),
      {class: 'slot', tabindex: -1, style: between(start, start + visit.minutes), 'aria-label': `Give it to ${caregiver.id}`}),
    html('span', {class: 'verdict-tag', style: label}, option.reason ? inShort(option.reason) : [`${price(option)} at ${clock(start)}`, lateTag(option.late_minutes)])]);
}

function boardTimeline() {
  const rounds = boardRounds();
  if (rounds.length === 0) return nothingHere('Nobody is on duty then.');
  const range = boardRange();
  const timeline = strips(plan, rounds, round => caregiverLink(round.caregiver), {range, isMarked: found.stop, ...WHOLE_LIST});
  timeline.querySelectorAll('.row[data-caregiver]').forEach(row => equipRow(row, range));
  return [timeline, stripLegend(plan, ['care locked', 'Locked'])];
}

function boardFigures() {
  const figure = ([key, label]) => {
    const [now, before] = [plan, current].map(shown => shown.measures[key]);
    return now && html('span', {}, `${label ?? now.label} `, html('b', {}, now.text),
      before && before.text !== now.text && html('span', {class: 'note'}, ` was ${before.text}`));
  };
  const alarm = (amount, noun, otherwise) =>
    amount > 0 ? html('b', {class: 'worse'}, count(amount, noun)) : otherwise && html('b', {class: 'better'}, otherwise);
  return html('div', {id: 'figures'},
    alarm(reasons.size, 'unserved call', 'Every call is served'),
    alarm(lateCalls().length, 'late call'), alarm(brokenRules().length, 'broken rule', plan.valid && 'No rule is broken'),
    [['total_pay', 'Pay and mileage'], ['paid'], ['travel'], ['overtime'], ['cost'], ['running_cost']].map(figure));
}

function boardControls() {
  const retracing = (word, label, action) =>
    button(word, action, {id: word, disabled: label ? undefined : '', title: label ? `${word}: ${label}` : undefined});
  return html('div', {class: 'toolbar controls'},
    html('div', {class: 'buttons'},
      button('Someone is off', someoneIsOff, {id: 'off', class: 'main'}),
      button('A client is away', clientIsAway, {id: 'away'}),
      button('Improve', improve, {id: 'improve'}),
      button(board.now ? `Now: ${dayName(dayAt(board.now_minute)) ?? ''} ${clock(board.now_minute)}` : 'Set the time', setNow, {id: 'now'})),
    html('div', {class: 'buttons'},
      retracing('Undo', board.undo, undo), retracing('Redo', board.redo, redo),
      button(board.saved ? 'Saved' : 'Save', save, {id: 'save', class: board.undo && !board.saved ? 'main' : undefined, title: `Into ${board.out}`})));
}

function boardView() {
  if (held && held.day !== chosen.day) held = undefined;
  return html('div', {id: 'board', onclick: onVisitClick, onpointerdown: onVisitPress},
    html('div', {class: 'desk'},
      boardControls(), boardFigures(),
      html('section', {class: 'panel landscape'},
        toolbar(dayChoice(), choice('part', PARTS_OF_DAY.map(([name]) => name), chosen.part, part => choose({part}))),
        boardTimeline())),
    html('aside', {}, sidePanels()));
}

async function openBoard() {
  document.body.append(banner);
  const {report, ...standing} = await ask('report');
  Object.assign(board, standing);
  if (!isSameWeek(report)) return location.reload();
  adopt(report);
  const day = board.now ? dayAt(board.now_minute) : today();
  if (data.days[day]) chosen.day = day;
  say(restoreAfterReload());
  const pages = Object.entries(PLAN_VIEWS).filter(([name]) => name !== 'timeline');
  start('Rota', {board: {title: 'Board', draw: boardView, narrows: true}, ...Object.fromEntries(pages)}, searchBox());
  addEventListener('keydown', onBoardKey);
}

act(openBoard);
