// Installs the package in an empty folder and uses it as a newcomer would.
// With no argument it tries the tarball of the current build; with --git, the last commit by URL.
import assert from 'node:assert/strict';
import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const folder = mkdtempSync(join(tmpdir(), 'pathstep-'));
const shell = (command, cwd = folder) =>
	execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });

const PROGRAM = `
import { loadMap, readMap, routeProblem, solve } from 'pathstep';
const result = solve(routeProblem(await loadMap('romania-textbook'), { from: 'Arad', to: 'Bucharest' }));
const own = await readMap('from,to,cost\\nA,B,2\\nB,C,3\\n');
console.log(result.cost, result.trace.at(2).node, solve(routeProblem(own, { from: 'A', to: 'C' })).cost);
`;
const TYPED_PROGRAM = `${PROGRAM}
const cost: number | null = result.cost;
// @ts-expect-error If the types were missing, this would be allowed.
const wrong: string = result.cost;
`;

function source() {
	if (process.argv.includes('--git')) return `git+${pathToFileURL('.').href.replace(/\/$/, '')}`;
	shell(`npm pack --ignore-scripts --pack-destination "${folder}"`, '.');
	return `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
}

async function checkSite() {
	const cli = join(folder, 'node_modules/pathstep/dist/cli.js');
	const server = spawn(process.execPath, [cli, '--port', '0', '--format', 'json'], { cwd: folder });
	try {
		const { url } = JSON.parse(String(await once(server.stdout, 'data')));
		for (const path of [
			'',
			'compare',
			'practice',
			'embed',
			'lessons',
			'code',
			'write',
			'pathstep.js',
			'pathstep-lesson.js'
		]) {
			const response = await fetch(url + path);
			assert.equal(response.status, 200, `/${path} is served`);
			assert.match(await response.text(), /pathstep/i);
		}
		const { version } = createRequire(import.meta.url)('pyodide/package.json');
		const python = await fetch(`${url}_app/immutable/python/${version}/pyodide.asm.wasm`);
		assert.ok(WebAssembly.validate(await python.arrayBuffer()), 'Python is served');
	} finally {
		server.kill();
	}
}

try {
	writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
	shell(`npm install --prefer-offline "${source()}"`);

	assert.equal(JSON.parse(shell('npx --no pathstep run romania-textbook --format json')).cost, 418);
	const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
	assert.equal(shell('npx --no -- pathstep --version').trim(), version);
	const search = resolve('tests/programs/faulty/early_goal.py');
	const debugged = JSON.parse(shell(`npx --no pathstep debug "${search}" --format json`));
	assert.equal(debugged.verdict, 'wrong');
	const installed = readdirSync(join(folder, 'node_modules/pathstep')).sort();
	assert.deepEqual(installed, ['LICENSE', 'README.md', 'build', 'dist', 'docs', 'package.json']);
	assert.match(
		readFileSync(join(folder, 'node_modules/pathstep/build/licenses.md'), 'utf8'),
		/leaflet/
	);
	const { resolve: find } = createRequire(join(folder, 'package.json'));
	for (const script of ['pathstep.js', 'pathstep-more.js'])
		assert.ok(existsSync(find(`pathstep/${script}`)));
	for (const bundled of ['svelte', 'leaflet', 'pyodide'])
		assert.ok(!existsSync(join(folder, 'node_modules', bundled)), `${bundled} is shipped twice`);
	await checkSite();

	writeFileSync(join(folder, 'program.js'), PROGRAM);
	assert.equal(node('program.js').trim(), '418 Sibiu 5');
	writeFileSync(join(folder, 'typed.ts'), TYPED_PROGRAM);
	node(
		resolve('node_modules/typescript/bin/tsc'),
		'--noEmit',
		'--strict',
		'--module',
		'nodenext',
		'--target',
		'es2022',
		'typed.ts'
	);
	console.log(
		'The installed package serves the site, runs a search, debugs one, and imports with its types.'
	);
} finally {
	rmSync(folder, { recursive: true, force: true });
}
