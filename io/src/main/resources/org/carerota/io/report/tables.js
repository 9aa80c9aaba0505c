// Long lists are drawn a few rows at a time, which keeps a city's report as quick as a village's.

const ROWS_AT_ONCE = 50;
const byName = new Intl.Collator('en', {numeric: true}).compare;

/** Puts the first items into the holder, and returns a footer that adds more: on request, or as it scrolls into view. */
function gradually(holder, items, draw, {first = ROWS_AT_ONCE, onScroll = true} = {}) {
  const status = html('span');
  const footer = html('p', {class: 'more note'}, status);
  let drawn = 0;
  const drawMore = amount => {
    fill(holder, {}, items.slice(drawn, drawn + amount).map(draw));
    drawn = Math.min(items.length, drawn + amount);
    status.textContent = `Showing ${number(drawn)} of ${number(items.length)}. `;
    footer.hidden = drawn === items.length;
  };
  footer.append(button('Show all', () => drawMore(items.length)));
  drawMore(first);
  if (onScroll) {
    new IntersectionObserver(entries => entries.at(-1).isIntersecting && drawMore(ROWS_AT_ONCE), {rootMargin: '400px'})
      .observe(footer);
  }
  return footer;
}

// However printing is started, no row is left out.
addEventListener('beforeprint', () => document.querySelectorAll('.more:not([hidden]) button').forEach(more => more.click()));

/** Each column has a title and a cell, and may have a class and a key to sort by. On a phone, one that `stacks` has a line for each cell. */
function table(allColumns, items, options = {}) {
  const columns = allColumns.filter(Boolean);
  const frame = html('div', {class: options.stacks ? 'table stacks' : 'table'});
  const row = item => html('tr', {class: options.rowClass?.(item)},
    columns.map(column => html('td', {class: column.class, 'data-title': options.stacks && column.title}, column.cell(item))));
  const draw = (sorted, direction) => {
    const heading = column => html('th',
      {scope: 'col', class: column.class, 'aria-sort': column === sorted ? direction : undefined},
      !column.key ? column.title : button(column.title, () => {
        draw(column, column === sorted && direction === 'descending' ? 'ascending' : 'descending');
        frame.querySelector('[aria-sort] button').focus();
      }));
    const body = html('tbody');
    const footer = gradually(body, sorted ? sortedBy(items, sorted.key, direction) : items, row, options);
    replace(frame, html('table', {}, html('thead', {}, html('tr', {}, columns.map(heading))), body), footer);
  };
  draw();
  return frame;
}

function sortedBy(items, key, direction) {
  const sign = direction === 'ascending' ? 1 : -1;
  return items.map(item => ({item, key: key(item)}))
    .sort((one, other) => sign * (one.key - other.key))
    .map(entry => entry.item);
}

const figures = (title, amountOf, spell = number) =>
  ({title, class: 'figure', key: amountOf, cell: item => spell(amountOf(item))});
const unsorted = column => ({...column, key: undefined});
const SHORT_LIST = {first: 10, onScroll: false};
const SHORT_STACK = {...SHORT_LIST, stacks: true};
const WHOLE_LIST = {first: Infinity};
