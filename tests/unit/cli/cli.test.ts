import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'pathstep-cli-'));
const cli = join(folder, 'dist', 'cli.js');

/** The real bundle, laid out as the package is, beside a stand-in for the site. */
beforeAll(async () => {
	const outDir = join(folder, 'dist');
	await build({ configFile: 'vite.library.config.ts', logLevel: 'error', build: { outDir } });
	symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
	writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
	mkdirSync(join(folder, 'build'));
	writeFileSync(join(folder, 'build', 'index.html'), 'the site');
});
afterAll(() => rmSync(folder, { recursive: true }));

/** An underscore stands for a space inside an argument. */
function pathstep(line: string) {
	const args = line.split(' ').map((it) => it.replaceAll('_', ' '));
	return spawnSync(process.execPath, [cli, ...args], { cwd: folder, encoding: 'utf8' });
}

test.each([
	['--help', /pathstep compare.*pathstep audit.*pathstep check.*pathstep exercise/s],
	['--version', /^\d+\.\d+\.\d+\n$/],
	['check --help', /--answer-file FILE.*name \| path \| any/s],
	['maps --directed', /romania-textbook +Russell/],
	['run romania-textbook --steps', /Step 2\. Took Sibiu.*the route costs 418 km/s],
	['run detour --format csv', /^Step,Node,g,h,f,Open \(f\),Closed\r\n/],
	[
		'compare romania-textbook --with weight=1 --with algorithm=greedy',
		/\+32 \(7\.7%\).*differ at step 3/s
	],
	['audit romania-textbook --heuristic great-circle', /Not admissible.*Vaslui +275\.600 +227/s],
	['check detour --answer S_B_C_A_G', /Wrong at step 5.*should be C.*--reopen no/s],
	['exercise --seed 3 --count 2', /Exercise 4.*Edges.*Key to exercise 3.*Order +S,/s]
])('pathstep %s', (line, output) => {
	expect(pathstep(line)).toMatchObject({
		status: 0,
		stderr: '',
		stdout: expect.stringMatching(output)
	});
});

test.each([
	['chek', /Did you mean "check"/],
	['run romania --ties any', /ties should be/],
	['run missing.json', /no such file/],
	['compare romania --with weight=2', /two to four runs/],
	['audit romania --from Arad', /needs a goal/],
	['check romania', /needs --answer/],
	['exercise --algorithm bfs --contains tie', /cannot be part/]
])('pathstep %s is refused', (line, message) => {
	const { status, stdout, stderr } = pathstep(line);
	expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
	expect(stderr).toMatch(message);
	expect(stderr).not.toMatch(/^\s+at /m);
});

test('an exercise’s key checks as correct, from a file that Windows saved', () => {
	const [{ map, key }] = JSON.parse(
		pathstep('exercise --contains tie --format json').stdout
	).exercises;
	writeFileSync(join(folder, 'map.json'), JSON.stringify(map));
	writeFileSync(join(folder, 'order.txt'), `\ufeff${key.order.join('\r\n')}`, 'utf16le');
	const { stdout } = pathstep('check map.json --answer-file order.txt --format json');
	expect(JSON.parse(stdout).correct).toBe(true);
});

test.each(['tube', 'terrain'])('convert gives back what it made of %s', (name) => {
	const { stdout } = pathstep(`convert ${name}`);
	expect(JSON.parse(stdout).pathstep).toBe(1);
	writeFileSync(join(folder, 'copy.json'), stdout);
	expect(pathstep('convert copy.json').stdout).toBe(stdout);
});

/** Loaded before the command, it prints the address that the server really listens on. */
const REPORT_ADDRESS = `
const { Server } = require('node:net');
const { listen } = Server.prototype;
Server.prototype.listen = function (...args) {
	return listen.apply(this, args).on('listening', () => process.stderr.write(this.address().address));
};`;

test('the server picks a port, and answers on localhost only', async () => {
	const watcher = join(folder, 'watch.cjs');
	writeFileSync(watcher, REPORT_ADDRESS);
	const server = spawn(process.execPath, ['-r', watcher, cli, '--port', '0', '--format', 'json']);
	const boundTo = once(server.stderr.setEncoding('utf8'), 'data');
	try {
		const { port } = new URL(JSON.parse(String(await once(server.stdout, 'data'))).url);
		expect(await (await fetch(`http://127.0.0.1:${port}/`)).text()).toBe('the site');
		expect(pathstep(`--port ${port}`).stderr).toMatch(/is in use/);
		expect(await boundTo).toEqual(['127.0.0.1']);
	} finally {
		server.kill();
	}
});
