import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Top to bottom. A layer imports only from those after it. */
const LAYERS = [
	'ui',
	'sandbox',
	'views',
	'lesson',
	'editor',
	'session',
	'workers',
	'storage',
	'code',
	'practice',
	'teach',
	'formats',
	'maps',
	'problems',
	'record',
	'search',
	'base'
];
const FRONT_DOORS = ['routes', 'element', 'exported', 'cli'];

function layerRules(layer, depth) {
	const above = [...FRONT_DOORS, ...LAYERS.slice(0, depth)].join('|');
	const patterns = [
		{ regex: `^(\\$lib/|(\\.\\./)+(lib/)?)(${above})/`, message: 'Imports point down the layers.' },
		{ regex: '^\\$app/', message: 'Only routes may use $app: the element shares this code.' }
	];
	const touchesPage = depth <= LAYERS.indexOf('views');
	if (!touchesPage) patterns.push({ regex: '^leaflet', message: 'Only views draw.' });
	if (depth >= LAYERS.indexOf('problems')) {
		patterns.push({ regex: '^[^.]', message: 'The core imports no library.' });
	}
	return {
		files: [`src/lib/${layer}/**`],
		rules: {
			'no-restricted-imports': ['error', { patterns }],
			'no-restricted-globals': touchesPage ? 'off' : ['error', 'window', 'document', 'location']
		}
	};
}

export default ts.config(
	{ ignores: ['.svelte-kit', 'build', 'dist', 'test-results', 'tests/fixtures'] },
	js.configs.recommended,
	ts.configs.recommended,
	svelte.configs.recommended,
	{
		languageOptions: { globals: { ...globals.browser, ...globals.node } },
		rules: {
			'no-eval': 'error',
			'no-new-func': 'error',
			'@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }]
		}
	},
	{
		files: ['**/*.svelte', '**/*.svelte.ts'],
		languageOptions: { parserOptions: { parser: ts.parser } }
	},
	LAYERS.map(layerRules)
);
