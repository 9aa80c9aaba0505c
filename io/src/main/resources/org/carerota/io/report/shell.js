// The header, and which view is shown. The address holds the view, so that Back and bookmarks work.

let views = {};

function route() {
  const [name, subject] = location.hash.slice(1).split('/');
  return Object.hasOwn(views, name) ? {name, subject} : {name: Object.keys(views)[0]};
}

/** Draws the view again, and keeps the focus on the control that had it. */
function redraw() {
  const {name, subject} = route();
  const focused = document.activeElement?.id;
  hideTip();
  replace(document.getElementById('view'), views[name].draw(subject));
  for (const tab of document.querySelectorAll('nav a')) {
    tab.setAttribute('aria-current', tab.hash === `#${views[name].under ?? name}` ? 'page' : 'false');
  }
  if (focused) document.getElementById(focused)?.focus({preventScroll: true});
}

const isTyping = event => event.target.matches?.('input, select') || event.ctrlKey || event.metaKey || event.altKey;

/** A handler that acts on what a key stands for, and leaves other keys to the browser. */
const onKeys = (meanings, act) => event => {
  if (isTyping(event) || !meanings[event.key]) return;
  event.preventDefault();
  act(meanings[event.key]);
};

/** A view has a `draw`, and either the `title` of its tab or the tab that it is `under`. */
function start(title, allViews, ...controls) {
  views = allViews;
  const tabs = Object.entries(views).filter(([, view]) => view.title);
  document.title = `${title}, ${PERIOD}`;
  replace(document.getElementById('top'),
    html('h1', {}, title, ' ', html('span', {}, PERIOD)),
    html('nav', {'aria-label': 'Views'},
      tabs.map(([name, view], index) => html('a', {href: `#${name}`, 'aria-keyshortcuts': index + 1}, view.title))),
    controls);
  addEventListener('hashchange', () => {
    redraw();
    scrollTo(0, 0);
    if (document.activeElement === document.body) document.getElementById('view').focus({preventScroll: true});
  });
  addEventListener('keydown', event => {
    if (event.key === 'Escape') hideTip();
    if (!isTyping(event) && tabs[event.key - 1]) location.hash = tabs[event.key - 1][0];
  });
  redraw();
}
