// The page's link to the server, which holds the rota. The page only shows what it last heard.

const TOKEN = new URLSearchParams(location.search).get('token');

/** The last answer of /api/report: version, undo, redo, saved, locked, aways, now and staff. */
const board = {};
const banner = html('div', {id: 'banner', role: 'status'});
let isBusy = false;

function say(text, kind = 'done') {
  replace(banner, text && html('p', {class: kind}, text));
}

/** With a body it posts, and names the version that the planner has seen. */
async function ask(path, body) {
  const response = await fetch(`/api/${path}`, {
    method: body ? 'POST' : 'GET',
    headers: {Authorization: `Bearer ${TOKEN}`, 'Content-Type': 'application/json'},
    body: body && JSON.stringify({version: board.version, ...body}),
  }).catch(() => {
    throw new Error('The board has stopped, and this was not done. Start it again: it has kept your earlier edits.');
  });
  const answer = await response.json();
  if (response.ok) return answer;
  if (response.status === 409) await refresh();
  throw new Error(answer.error);
}

const isSameWeek = report => ['visits', 'caregivers'].every(key => JSON.stringify(report[key]) === JSON.stringify(data[key]));

/** Leave and absences change the week itself, which the report's scripts read only as the page loads. */
async function refresh(news = '') {
  const {report, ...standing} = await ask('report');
  if (!isSameWeek(report)) {
    sessionStorage.setItem('board', JSON.stringify({day: chosen.day, part: chosen.part, news}));
    location.reload();
    return;
  }
  if (standing.version !== board.version) forgetOffers();
  Object.assign(board, standing);
  adopt(report);
  redraw();
  say(news);
}

function restoreAfterReload() {
  const {news = '', ...choices} = JSON.parse(sessionStorage.getItem('board')) ?? {};
  sessionStorage.removeItem('board');
  Object.assign(chosen, choices);
  return news;
}

/** One thing at a time: a second click, made before the first has shown, would act on a rota that is gone. */
async function act(work) {
  if (isBusy) return;
  isBusy = true;
  document.body.setAttribute('aria-busy', true);
  try {
    await work();
  } catch (failure) {
    say(failure.message, 'failed');
  } finally {
    isBusy = false;
    document.body.setAttribute('aria-busy', false);
  }
}

async function carryOut(step) {
  await ask('edit', step);
  await refresh(`Done: ${step.label}.`);
}

const retrace = (route, word) => act(async () => {
  const label = board[route];
  if (!label) return;
  await ask(route, {});
  await refresh(`${word}: ${label}.`);
});
const undo = () => retrace('undo', 'Undone');
const redo = () => retrace('redo', 'Done again');

const save = () => act(async () => {
  say('Saving…');
  await ask('save', {});
  await refresh(`Saved in ${board.out}.`);
});
