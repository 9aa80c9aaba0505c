// The views of one plan, which the report and the board share.

const references = () => [
  current && plan.measures.cost && ['Plan in use', current.cost, -6],
  data.lowerBound > 0 && ['No valid plan costs less', data.lowerBound, 16],
].filter(Boolean);

const PLAN_VIEWS = {
  overview: {title: 'Overview', draw: overviewView},
  ...(data.improvements && {improvements: {title: 'Improvements', draw: improvementsView}}),
  ...(data.hiring && {hiring: {title: 'Hiring', draw: hiringView}}),
  timeline: {title: 'Timeline', draw: timelineView, narrows: true},
  ...(hasMap && {map: {title: 'Map', draw: mapView, narrows: true}}),
  caregivers: {title: 'Caregivers', draw: caregiversView, narrows: true},
  clients: {title: 'Clients', draw: clientsView, narrows: true},
  ...(data.run.seconds > 0 && {progress: {title: 'Progress', draw: () => progressView(references())}}),
  caregiver: {under: 'caregivers', draw: caregiverView},
  pages: {under: 'caregivers', draw: pagesView, narrows: true},
  client: {under: 'clients', draw: clientView},
  letters: {under: 'clients', draw: lettersView, narrows: true},
  find: {draw: findView, narrows: true},
};
