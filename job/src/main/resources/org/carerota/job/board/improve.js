// Improvements, offered one at a time.

/** The steps that are still to be offered, and the one that is. */
let improving;

/** A step may have counted on one that was skipped, so each is priced again as its turn comes. */
async function offerNextStep(steps) {
  improving = undefined;
  for (const [index, step] of steps.entries()) {
    const way = await ask('preview', step);
    if (way.added_cost < 0 && way.broken.length === 0) {
      improving = {way, rest: steps.slice(index + 1)};
      choose({day: way.changes[0].day});
      document.querySelector('.visit.held')?.scrollIntoView({block: 'center'});
      document.getElementById('take-step').focus({preventScroll: true});
      return;
    }
  }
  redraw();
  say('No further improvement was found around what is locked.');
}

const improve = () => act(async () => {
  putDown();
  say('Looking for improvements…');
  const {steps} = await ask('improve');
  say('');
  await offerNextStep(steps);
});

function stopImproving() {
  improving = undefined;
  redraw();
}

function improvementPanel() {
  const {way, rest} = improving;
  const take = () => act(async () => {
    await carryOut({label: `improve ${count(way.changes.length, 'visit')}`, rows: way.rows});
    await offerNextStep(rest);
  });
  return html('section', {class: 'panel offer'},
    html('h2', {}, way.added_running_cost < 0 ? `Save ${number(-way.added_running_cost)} points` : 'Serve a call that waits'),
    describeWay(way),
    html('div', {class: 'buttons'},
      button('Take', take, {id: 'take-step', class: 'main'}),
      button('Skip', () => act(() => offerNextStep(rest))),
      button('Stop', stopImproving)),
    note(rest.length > 0 ? `Up to ${count(rest.length, 'more step')}.` : 'This is the last step.'));
}
