import {readFileSync, readdirSync} from 'node:fs';
import js from '@eslint/js';
import globals from 'globals';

const REPORT = 'io/src/main/resources/org/carerota/io/report';
const BOARD = 'job/src/main/resources/org/carerota/job/board';
const OLDER_THAN_THE_LINTER = 'caregivers,charts,clients,elements,find,front,hiring,map,measures,overview,'
  + 'people,plan,progress,rota,shell,strip,surnames,tables,timeline';

/** A page joins its scripts into one, so each may use what another declares at its top level. */
const declaredIn = folder => readdirSync(folder).filter(file => file.endsWith('.js'))
  .flatMap(file => [...readFileSync(`${folder}/${file}`, 'utf8').matchAll(/^(const|let|(?:async )?function) (\w+(?:, \w+)*)/gm)])
  .flatMap(([, kind, names]) => names.split(', ').map(name => [name, kind === 'let' ? 'writable' : 'readonly']));

const partsOfOneScript = (folder, ...below) => ({
  files: [`${folder}/*.js`],
  languageOptions: {
    sourceType: 'script',
    globals: {...globals.browser, ...Object.fromEntries([...below, folder].flatMap(declaredIn))},
  },
  rules: {
    'no-redeclare': ['error', {builtinGlobals: false}],
    'no-unused-vars': ['error', {vars: 'local'}],
    // Users' text stays text.
    'no-restricted-properties': ['error', ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map(property => ({property}))],
  },
});

export default [
  {ignores: ['**/target/', '.venv*/', 'out/', `${REPORT}/{${OLDER_THAN_THE_LINTER}}.js`]},
  js.configs.recommended,
  {rules: {eqeqeq: 'error', 'no-eval': 'error', 'no-var': 'error'}},
  partsOfOneScript(REPORT),
  partsOfOneScript(BOARD, REPORT),
];
