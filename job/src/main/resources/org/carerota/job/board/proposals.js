// Edits that are offered or warned of, with all that they would change.

const price = offer => {
  const points = signed(offer.added_running_cost, number);
  return points === '–' ? '0' : points;
};
const lateTag = minutes => minutes > 0 && html('b', {class: 'worse'}, ` ${duration(minutes)} late`);
const crewAt = ({crew, start}) => `${crew.join(' + ')} ${start}`;

function changeItem(change, showsDay) {
  const {before, after} = change;
  return html('li', {},
    html('b', {}, change.client), showsDay && `, ${dayName(change.day)}`, ': ',
    before.crew.length > 0 && [html('span', {class: 'note'}, crewAt(before)), ' → '],
    after.crew.length > 0 ? crewAt(after) : change.reason ? html('b', {class: 'worse'}, 'nobody') : 'on another day',
    lateTag(change.late_minutes),
    change.reason && html('div', {class: 'note'}, change.reason));
}

function describeWay(way) {
  const showsDay = way.changes.some(change => change.day !== chosen.day);
  return html('ul', {class: 'changes'}, way.changes.map(change => changeItem(change, showsDay)));
}

const warningList = warnings =>
  warnings.length > 0 && html('ul', {class: 'left-out warnings'}, warnings.map(warning => html('li', {}, warning)));

function sumUpWay(way, absent) {
  const missed = way.changes.filter(change => change.after.crew.length === 0 && change.reason).length;
  const late = way.changes.filter(change => change.late_minutes > 0).length;
  const toTell = new Set(way.changes.flatMap(({before, after}) => before.start === after.start
    ? [...before.crew, ...after.crew].filter(name => before.crew.includes(name) !== after.crew.includes(name))
    : [...before.crew, ...after.crew]));
  toTell.delete(absent);
  return html('p', {}, joined([
    missed > 0 && html('b', {class: 'worse'}, `${count(missed, 'call')} not covered`),
    late > 0 && html('b', {class: 'worse'}, `${count(late, 'call')} late`),
    `${count(toTell.size, 'caregiver')} to tell`,
    `${price(way)} points`,
  ].filter(Boolean), ' · '));
}

/** Shows a dialog, and gives the value with which its content closes it; nothing for Esc and Cancel. */
function converse(title, content) {
  return new Promise(resolve => {
    const dialog = html('dialog', {'aria-label': title});
    let answer;
    const close = value => {
      answer = value;
      dialog.close();
    };
    fill(dialog, {
      onkeydown: event => event.stopPropagation(),
      onclose: () => {
        dialog.remove();
        resolve(answer);
      },
    }, [html('h2', {}, title), content(close, button('Cancel', () => close()))]);
    document.body.append(dialog);
    hideTip();
    dialog.showModal();
  });
}

const chooseWay = (title, intro, ways, absent) => converse(title, (close, cancel) => [
  intro,
  html('div', {class: 'ways'}, ways.map((way, index) => html('section', {class: 'way'},
    html('h3', {}, way.title), sumUpWay(way, absent),
    warningList(way.broken.filter(warning => !warning.endsWith('too late'))),
    button('Take this', () => close(way), {class: index === 0 ? 'main' : undefined}), describeWay(way)))),
  html('div', {class: 'buttons'}, cancel)]);

/** A step that breaks a rule is carried out only after a warning, which also offers the `others` that break none. */
async function propose(step, others = []) {
  const way = await ask('preview', step);
  if (way.changes.length === 0) return;
  const warnings = [...(step.warnings ?? []), ...way.broken];
  if (warnings.length === 0) return carryOut(step);
  const sound = [];
  for (const other of others.filter(Boolean)) {
    if ((await ask('preview', other)).broken.length === 0) sound.push(other);
  }
  const taken = await converse('This breaks a rule', (close, cancel) => [
    describeWay(way),
    warningList(warnings),
    html('div', {class: 'buttons'}, cancel,
      sound.map(other => button(`Instead, ${other.label}`, () => close(other), {class: 'main'})),
      button('Do it anyway', () => close(step)))]);
  if (taken) await carryOut(taken);
}

const suggestFor = client => act(async () => {
  say(`Looking for ways to serve ${client.id}…`);
  const {ways} = await ask(`suggest?${new URLSearchParams({client: client.id})}`);
  say(ways.length === 0 && `There is no way to serve ${client.id}’s calls within the rules. Pick one up to see what is in the way.`, 'failed');
  const way = ways.length > 0 && await chooseWay(`Ways to serve ${client.id}`, '', ways);
  if (way) await carryOut({label: `serve ${client.id}`, rows: way.rows});
});
