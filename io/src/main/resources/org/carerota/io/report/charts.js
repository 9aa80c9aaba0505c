// Axes for the plots of progress and of the front.

const PLOT = {width: 1000, height: 400, left: 100, right: 30, top: 20, bottom: 55};

/** The largest of 1, 2 and 5 times a power of ten that is not above the amount. */
function roundStep(amount) {
  const power = 10 ** Math.floor(Math.log10(amount));
  return power * [5, 2, 1].find(step => step * power <= amount * 1.000001);
}

/** Maps amounts to a stretch of pixels, between round ends. */
function axis(amounts, fromPixel, toPixel) {
  const low = least(amounts, amount => amount);
  const high = most(amounts, amount => amount);
  const step = roundStep((high - low || Math.abs(high) / 10 || 1) / 4);
  const first = Math.floor(low / step);
  const steps = Math.max(1, Math.ceil(high / step) - first);
  return {
    ticks: Array.from({length: steps + 1}, (_, index) => (first + index) * step),
    at: amount => fromPixel + (amount / step - first) / steps * (toPixel - fromPixel),
  };
}

/** A plot that has room for all the amounts. `marks` is given the two functions from amounts to pixels. */
function plot(across, up, marks) {
  const right = PLOT.width - PLOT.right;
  const bottom = PLOT.height - PLOT.bottom;
  const x = axis(across.amounts, PLOT.left, right);
  const y = axis(up.amounts, bottom, PLOT.top);
  const label = (text, attributes) => svg('text', {'text-anchor': 'middle', ...attributes}, text);
  return svg('svg',
    {class: 'plot', viewBox: `0 0 ${PLOT.width} ${PLOT.height}`, role: 'group', 'aria-label': `${up.title} against ${across.title}`},
    y.ticks.map(tick => [
      svg('path', {class: 'grid', d: `M${PLOT.left} ${y.at(tick)}H${right}`}),
      label(number(tick, 3), {x: PLOT.left - 8, y: y.at(tick) + 4, 'text-anchor': 'end'})]),
    x.ticks.map(tick => [
      svg('path', {class: 'grid', d: `M${x.at(tick)} ${PLOT.top}V${bottom}`}),
      label(number(tick, 3), {x: x.at(tick), y: bottom + 20})]),
    label(across.title, {class: 'title', x: (PLOT.left + right) / 2, y: PLOT.height - 8}),
    label(up.title, {class: 'title', transform: `translate(14 ${(PLOT.top + bottom) / 2}) rotate(-90)`}),
    marks(x.at, y.at));
}

const percent = fraction => `${(100 * fraction).toFixed(3)}%`;

/** Care, travel and waiting end to end, in a bar whose full width stands for `full` minutes. */
const timeBar = (time, full, ...marks) => html('div', {class: 'bar'},
  ['care', 'travel', 'waiting'].map(kind => html('i', {class: kind, style: `width:${percent(time[kind] / full)}`})),
  marks);
const TIME_LEGEND = [['care', 'Care'], ['travel', 'Travel'], ['waiting', 'Paid waiting']];
