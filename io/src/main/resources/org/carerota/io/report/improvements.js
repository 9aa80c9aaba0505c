// With a limit on changes: the steps that a planner can take one by one, and what each further changed row buys.

function stepsSoFar() {
  const soFar = {rows: 0, saving: 0};
  return data.improvements.steps.map((step, index) =>
    ({...step, place: index + 1, rowsSoFar: soFar.rows += step.rows, savingSoFar: soFar.saving += step.saving}));
}

function savingPlot(steps) {
  const last = steps.at(-1);
  const describe = step => [`After step ${step.place}: ${inPoints(step.savingSoFar)} saved, for ${count(step.rowsSoFar, 'row')}`, step.words];
  return plot(
    {title: 'Rows changed', amounts: [0, Math.max(4, last.rowsSoFar)]},
    {title: 'Saving, points', amounts: [0, ...steps.map(step => step.savingSoFar)]},
    (x, y) => [
      svg('polyline', {class: 'line', points: `${x(0)},${y(0)} ${steps.map(step => `${x(step.rowsSoFar)},${y(step.savingSoFar)}`).join(' ')}`}),
      steps.map(step => withTip(
        svg('circle', {class: 'dot', cx: x(step.rowsSoFar), cy: y(step.savingSoFar), r: steps.length > 60 ? 3.5 : 5}), () => describe(step))),
    ]);
}

function improvementsView() {
  const {sentence, mending} = data.improvements;
  const steps = stepsSoFar();
  return [
    section(sentence, steps.length > 0 && [
      note('The most saving for each changed row comes first. Take them in this order, and stop wherever you like: the plan is valid after each.'),
      savingPlot(steps)]),
    mending && section(`First, ${count(mending.rows, 'row')} had to change`, html('p', {}, mending.words)),
    steps.length > 0 && section('The steps', table([
      {title: 'Step', class: 'figure', cell: step => step.place},
      {title: 'What to do', cell: step => step.words},
      unsorted(figures('Rows', step => step.rows)),
      unsorted(figures('Saves', step => step.saving, inPoints)),
      unsorted(figures('Rows so far', step => step.rowsSoFar)),
      unsorted(figures('Saved so far', step => step.savingSoFar, inPoints)),
    ], steps, {stacks: true})),
  ];
}
