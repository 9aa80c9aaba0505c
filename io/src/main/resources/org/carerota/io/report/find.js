// The search box. It narrows every list, and has a view of its own for the pages that are not lists.

const plain = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const sortedWords = text => plain(text).split(/[\s,]+/).filter(Boolean).sort();
const wordsOfId = item => item.words ??= sortedWords(item.id);
const plainNotes = visit => visit.plainNotes ??= plain(carriedBy(visit).map(([, text]) => text).join('\n'));

/**
 * Letter case, accents and the order of words do not matter. The closest kind of match that anyone has is the only one
 * that counts, so that K1 does not bring K10, nor Ann Lee bring Joanne Leeson.
 */
function matcher(typed) {
  const words = sortedWords(typed);
  const isWholeId = item => wordsOfId(item).join() === words.join();
  const hasWords = item => words.every(word => wordsOfId(item).includes(word));
  const hasParts = item => words.every(word => wordsOfId(item).some(own => own.includes(word)));
  const named = [isWholeId, hasWords].find(match => caregivers.some(match) || clients.some(match)) ?? hasParts;
  const inNotes = one => named !== isWholeId && words.every(word => plainNotes(one).includes(word));
  const visit = one => named(one.client) || named(one) || inNotes(one);
  const stop = one => named(one.round.caregiver) || visit(one.visit);
  return {query: typed.trim(), caregiver: named, client: named, visit, stop, round: round => round.stops.some(stop)};
}

let found = matcher('');
/** A search for a person finds their own page, and not those of others who mention them. */
const namedOr = (people, otherwise) => people.some(found.client) ? people.filter(found.client) : otherwise();
const nothingHere = otherwise => note(found.query ? `Nothing here matches “${found.query}”. Esc clears the search.` : otherwise);

function findView() {
  const links = (items, link, noun) => {
    const list = html('div', {class: 'links'});
    return items.length > 0 && section(count(items.length, noun), list, gradually(list, items, link, {onScroll: false}));
  };
  const matching = visits.filter(visit => isWanted(visit) && (found.visit(visit) || plan.crewOf(visit).some(found.caregiver)));
  const panels = [
    links(caregivers.filter(found.caregiver), caregiverLink, 'caregiver'),
    links(clients.filter(found.client), clientLink, 'client'),
    matching.length > 0 && section(count(matching.length, 'visit'), visitsTable(matching, {showsClient: true})),
  ];
  return panels.some(Boolean) ? panels : nothingHere('The plan is empty.');
}

function searchBox() {
  const box = html('input', {type: 'search', id: 'query', placeholder: 'Find a caregiver, client or visit  /',
    'aria-label': 'Find a caregiver, client or visit', 'aria-keyshortcuts': '/', autocomplete: 'off', spellcheck: false});
  let cameFrom = '';
  const search = () => {
    found = matcher(box.value);
    if (found.query && !views[route().name].narrows) {
      cameFrom = location.hash;
      location.hash = 'find';
    } else if (!found.query && route().name === 'find') {
      location.hash = cameFrom;
    } else if (found.query && route().subject) {
      // One person's letter gives way to those that are searched for.
      location.hash = route().name;
    } else {
      redraw();
    }
  };
  box.addEventListener('input', search);
  addEventListener('keydown', event => {
    if (event.key === '/' && !isTyping(event)) {
      event.preventDefault();
      box.focus();
      box.select();
    } else if (event.key === 'Escape' && box.value) {
      box.value = '';
      search();
    } else if (event.key === 'Enter' && event.target === box) {
      document.getElementById('view').focus();
    }
  });
  return box;
}
