// A day's routes, drawn from the coordinates alone: a street map would have to be fetched.

const MAP = {width: 900, height: 620, margin: 30};
const KM_A_DEGREE = 111.2;
const ROUTE_COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#333'];
const hasMap = visits.some(visit => visit.place);

const placesOn = round => round.stops.map(stop => stop.visit.place).filter(Boolean);
const endsOf = round => [places[round.caregiver.home], places[round.caregiver.finish]];

/** Maps places to pixels so that the given ones fill the map. */
function projection(fitted) {
  const [south, north] = [least(fitted, place => place.lat), most(fitted, place => place.lat)];
  const [west, east] = [least(fitted, place => place.lon), most(fitted, place => place.lon)];
  const squeeze = Math.cos((south + north) / 2 * Math.PI / 180);
  const scale = Math.min(
    (MAP.width - 2 * MAP.margin) / Math.max(0.005, (east - west) * squeeze),
    (MAP.height - 2 * MAP.margin) / Math.max(0.005, north - south));
  return {
    pixelsPerKm: scale / KM_A_DEGREE,
    at: place => [(place.lon - (west + east) / 2) * squeeze * scale, ((south + north) / 2 - place.lat) * scale],
  };
}

/** The chosen round's home and numbered stops, and the scale. They keep their size at any zoom. */
function overlay(round, pixelOf, pixelsPerKm) {
  const km = UNIT.km * roundStep(150 / pixelsPerKm / UNIT.km);
  const marker = (place, shape, text) => svg('g', {class: 'marker', transform: `translate(${pixelOf(place)})`},
    shape, svg('text', {y: 4}, text));
  const stopsAt = place => round.stops.flatMap((stop, index) => stop.visit.place === place ? index + 1 : []).join(',');
  const pill = text => svg('rect', {x: -7 - 3.5 * text.length, y: -10, width: 14 + 7 * text.length, height: 20, rx: 10});
  return [
    round && [...new Set(endsOf(round))].filter(Boolean)
      .map(home => marker(home, svg('path', {class: 'home', d: 'M-11 10V-4L0 -14L11 -4V10Z'}), 'H')),
    round && [...new Set(placesOn(round))].map(place => marker(place, pill(stopsAt(place)), stopsAt(place))),
    svg('path', {class: 'scale', d: `M20 ${MAP.height - 24}v6h${km * pixelsPerKm}v-6`}),
    svg('text', {x: 20, y: MAP.height - 30}, `${number(km / UNIT.km, 3)} ${UNIT.short}`),
  ];
}

function routes(rounds, selected, at) {
  const line = stops => stops.map((place, index) => (index ? 'L' : 'M') + at(place).map(pixel => pixel.toFixed(2))).join('');
  const dot = (visit, kind) => visit.place && svg('path',
    {class: kind, d: `${line([visit.place])}h0`, onclick: () => location.hash = `client/${visit.client.index}`},
    svg('title', {}, visit.client.id));
  const oneVisitAPlace = new Map(rounds.flatMap(round => round.stops).map(stop => [stop.visit.place, stop.visit]));
  const way = (home, place) => home && place && svg('path', {class: 'way-home', d: line([home, place])});
  return svg('g', {class: selected ? 'routes dimmed' : 'routes', style: `--thin:${Math.min(1, 12 / Math.sqrt(rounds.length))}`},
    rounds.map((round, index) => svg('path', {
      class: 'route', d: line(placesOn(round)), stroke: ROUTE_COLOURS[index % ROUTE_COLOURS.length],
      onclick: () => choose({caregiver: round.caregiver}),
    }, svg('title', {}, round.caregiver.id))),
    [...oneVisitAPlace.values()].map(visit => dot(visit, 'stops')),
    unservedOn(chosen.day).map(visit => dot(visit, 'unserved')),
    selected && [
      way(endsOf(selected)[0], placesOn(selected)[0]), way(endsOf(selected)[1], placesOn(selected).at(-1)),
      svg('path', {class: 'selected', d: line(placesOn(selected))})]);
}

function mapOf(rounds, selected) {
  const fitted = selected ? [...placesOn(selected), ...endsOf(selected)]
    : [...rounds.flatMap(placesOn), ...unservedOn(chosen.day).map(visit => visit.place)];
  const {at, pixelsPerKm} = projection(fitted.filter(Boolean));
  const camera = {x: MAP.width / 2, y: MAP.height / 2, zoom: 1};
  const [ground, front] = [routes(rounds, selected, at), svg('g')];
  const move = (right, down, factor = 1) => {
    camera.x = (camera.x - MAP.width / 2) * factor + MAP.width / 2 + right;
    camera.y = (camera.y - MAP.height / 2) * factor + MAP.height / 2 + down;
    camera.zoom *= factor;
    ground.setAttribute('transform', `translate(${camera.x} ${camera.y}) scale(${camera.zoom})`);
    const pixelOf = place => [camera.x + at(place)[0] * camera.zoom, camera.y + at(place)[1] * camera.zoom];
    replace(front, overlay(selected, pixelOf, pixelsPerKm * camera.zoom));
  };
  const moves = {
    ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60],
    '+': [0, 0, 1.5], '=': [0, 0, 1.5], '-': [0, 0, 1 / 1.5],
  };
  const picture = svg('svg', {
    viewBox: `0 0 ${MAP.width} ${MAP.height}`, tabindex: 0, role: 'application',
    'aria-label': 'Map of routes. The arrow keys move it; plus and minus zoom.',
    onkeydown: onKeys(moves, step => move(...step)),
    onwheel: event => {
      event.preventDefault();
      move(0, 0, event.deltaY < 0 ? 1.2 : 1 / 1.2);
    },
    onpointermove: event => event.buttons === 1
      && move(event.movementX / picture.getScreenCTM().a, event.movementY / picture.getScreenCTM().a),
  }, ground, front);
  move(0, 0);
  return html('div', {class: 'map'}, picture, html('div', {class: 'zoom'},
    button('+', () => move(...moves['+']), {'aria-label': 'Zoom in'}),
    button('−', () => move(...moves['-']), {'aria-label': 'Zoom out'})));
}

function routePicker(rounds, selected) {
  const picker = html('select', {id: 'route', onchange: () => choose({caregiver: caregiverAt[picker.value]})},
    html('option', {value: ''}, 'All caregivers'),
    rounds.map(({caregiver}) => html('option', {value: caregiver.index}, caregiver.id)));
  picker.value = selected?.caregiver.index ?? '';
  return html('label', {}, 'Route of ', picker);
}

function mapView() {
  const rounds = chosen.plan.roundsOn(chosen.day).filter(round => found.round(round) && placesOn(round).length > 0);
  const selected = rounds.length === 1 ? rounds[0] : rounds.find(round => round.caregiver === chosen.caregiver);
  const details = selected
    ? [note(caregiverLink(selected.caregiver), ` travels ${number(selected.travel)} minutes between visits, ${MODES[selected.caregiver.mode]}.`),
      table([
        {title: 'Stop', cell: stop => selected.stops.indexOf(stop) + 1},
        {title: 'Time', class: 'tight', cell: span},
        {title: 'Client', cell: stop => clientLink(stop.visit.client)},
      ], selected.stops)]
    : [note(describeRounds(rounds)), note('Choose a route to see it alone, with its stops in order. The longest:'),
      table([
        {title: 'Caregiver', cell: round => button(round.caregiver.id, () => choose({caregiver: round.caregiver}), {class: 'link'})},
        unsorted(figures('Visits', round => round.stops.length)),
        unsorted(figures('Travel', round => round.travel, hours)),
      ], sortedBy(rounds, round => round.travel, 'descending').slice(0, 10))];
  return [
    toolbar(dayChoice(), planChoice()),
    section(dayName(chosen.day), rounds.length === 0 ? nothingHere('Nobody works on this day.')
      : html('div', {class: 'beside'}, mapOf(rounds, selected), html('div', {},
        routePicker(rounds, selected), details,
        legend([['stop', 'Client'], unservedOn(chosen.day).length > 0 && ['unserved', 'Unassigned visit']]),
        note('Lines join the stops directly; they are not roads.')))),
  ];
}
