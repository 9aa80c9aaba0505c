// "Someone is off", "A client is away", and what time it is.

const field = (label, ...controls) => html('label', {}, html('span', {}, label), controls);
const daySelect = (name, day, label) => html('select', {name, 'aria-label': label},
  data.days.map((text, index) => html('option', {value: text, selected: index === day ? '' : undefined}, dayName(index))));
const timeInput = (name, label, value) => html('input', {type: 'time', name, value, 'aria-label': label});

/** Which day of the plan it is by this computer's clock, or -1. A plan without dates goes by the weekday. */
function today() {
  const date = new Date();
  const iso = `${date.getFullYear()}-${twoDigits(date.getMonth() + 1)}-${twoDigits(date.getDate())}`;
  const weekday = date.toLocaleDateString('en', {weekday: 'short'});
  return data.days.findIndex((name, day) => data.firstDate ? dateOf(day).toISOString().startsWith(iso) : name === weekday);
}

/** The clock's time if the day on show is today, and otherwise the time that was last given, if any. */
function nowFields() {
  const date = new Date();
  const isToday = today() === chosen.day;
  const byClock = chosen.day * MINUTES_A_DAY + 60 * date.getHours() + date.getMinutes();
  const minute = board.now && !isToday ? board.now_minute : byClock;
  const box = html('input', {type: 'checkbox', name: 'running', checked: isToday || board.now ? '' : undefined});
  return html('fieldset', {oninput: event => box.checked ||= event.target !== box},
    html('div', {class: 'line'}, html('label', {}, box, ' It is now'),
      daySelect('now_day', dayAt(minute), 'Day now'), timeInput('now_time', 'Time now', clock(minute))),
    note('Earlier calls have been made, nobody sets out sooner, and a call may run late rather than be missed.'));
}

const valuesOf = form => Object.fromEntries(new FormData(form));
const nowIn = form => form.running ? `${form.now_day} ${form.now_time}` : '';

/** Gives what the form holds once `submit` has gone through, with what that gave. A refusal is shown in the form. */
const askForm = (title, verb, fields, submit) => converse(title, (close, cancel) => {
  const status = html('p', {role: 'status'});
  const go = html('button', {class: 'main'}, verb);
  return html('form', {
    onsubmit: async event => {
      event.preventDefault();
      go.disabled = true;
      replace(status, 'Working…');
      try {
        close(await submit(valuesOf(event.target)));
      } catch (failure) {
        replace(status, html('b', {class: 'worse'}, failure.message));
        go.disabled = false;
      }
    },
  }, fields, status, html('div', {class: 'buttons'}, cancel, go));
});

const setNow = () => act(() => askForm('What time is it?', 'Set', nowFields(), form =>
  carryOut({label: form.running ? `it is ${nowIn(form)}` : 'no time is now', now: nowIn(form)})));

function periodFields() {
  const first = daySelect('first_day', chosen.day, 'First day');
  const last = daySelect('last_day', chosen.day, 'Last day');
  first.addEventListener('input', () => last.selectedIndex = Math.max(first.selectedIndex, last.selectedIndex));
  return [
    html('div', {class: 'line'}, field('From', first), timeInput('from', 'From time')),
    html('div', {class: 'line'}, field('Until', last), timeInput('to', 'Until time')),
    note('Leave the times empty for whole days.')];
}

/** Whole days are the default, which is wrong for someone who has worked the morning. So the form says what that would mean. */
function earlierCalls(form, people) {
  const person = people.find(({id}) => id === form.who);
  const minute = (day, time) => MINUTES_A_DAY * data.days.indexOf(day) + minuteOfDay(time || '00:00');
  const stops = !person || !form.running ? []
    : person.visits?.flatMap(visit => plan.stopsOf(visit).slice(0, 1)) ?? plan.roundsOf(person).flatMap(round => round.stops);
  const begun = stops.filter(({start}) => start >= minute(form.first_day, form.from) && start < minute(form.now_day, form.now_time));
  return begun.length > 0 && `${count(begun.length, 'call')} before now will count as not made (${begun.map(stop => clock(stop.start)).join(', ')}). `
    + 'If that is wrong, give a later time under “From”.';
}

/** `column` is what the table calls the person: caregiver or client. */
const enterAway = (title, column, people, state, likely) => act(async () => {
  const who = html('select', {name: 'who', required: ''}, html('option', {value: ''}, 'Choose…'),
    people.map(person => html('option', {value: person.id, selected: person === likely ? '' : undefined}, person.id)));
  const caution = html('p', {class: 'worse', role: 'status'});
  const fields = html('div', {oninput: () => replace(caution, earlierCalls(valuesOf(who.form), people))},
    html('div', {class: 'line'}, field('Who', who)), periodFields(), nowFields(), caution);
  queueMicrotask(() => fields.dispatchEvent(new Event('input')));
  const found = await askForm(title, 'Show the ways', fields, async form => {
    if (data.days.indexOf(form.last_day) < data.days.indexOf(form.first_day)) throw new Error('“Until” is before “From”.');
    if (form.first_day === form.last_day && form.to && form.to <= form.from) throw new Error('“Until” is not after “From”.');
    const away = {[column]: form.who, first_day: form.first_day, last_day: form.last_day, from: form.from, to: form.to};
    const step = {label: `${form.who} is ${state}`, away, now: nowIn(form)};
    return {step, ...await ask('cover', step)};
  });
  if (!found) return;
  const {step, ways, cancelled} = found;
  chosen.day = data.days.indexOf(step.away.first_day);
  const calledOff = new Set(cancelled.map(row => row.visit)).size;
  const intro = calledOff > 0 && html('p', {}, `${count(calledOff, 'call')} will not be made. To tell: `,
    [...new Set(cancelled.map(row => row.caregiver))].sort(byName).join(' · '), '.');
  const way = ways.length === 0 ? {rows: []} : await chooseWay(`${step.label} ${spellAway(step.away)}`, intro, ways, step.away.caregiver);
  if (way) await carryOut({...step, rows: way.rows});
  else redraw();
});

const someoneIsOff = () => enterAway('Someone is off', 'caregiver', caregivers, 'off', held?.from);
const clientIsAway = () => enterAway('A client is away', 'client', clients, 'away', held?.visit.client);

function spellAway(away) {
  const first = [spellDay(away.first_day), away.from && `from ${away.from}`];
  const last = [away.last_day !== away.first_day && spellDay(away.last_day), away.to].filter(Boolean);
  return [...first, last.length > 0 && `until ${last.join(' ')}`].filter(Boolean).join(' ');
}
