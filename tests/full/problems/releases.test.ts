import { spawnSync } from 'node:child_process';
import {
	cpSync,
	mkdtempSync,
	readFileSync,
	readdirSync,
	rmSync,
	symlinkSync,
	writeFileSync
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { afterAll, describe, expect, test } from 'vitest';
import { publicTypes } from '../../unit/problems/public-types.ts';

// These try the package as it was last built: run `npm run build:library` first.

const folder = mkdtempSync(join(tmpdir(), 'pathstep-releases-'));
cpSync('tests/releases', folder, { recursive: true });
cpSync('dist', join(folder, 'dist'), { recursive: true });
// Inside a package, its own name leads to its exports.
cpSync('package.json', join(folder, 'package.json'));
symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
afterAll(() => rmSync(folder, { recursive: true }));

const RELEASES = readdirSync('tests/releases').filter((name) => !name.includes('.'));
const program = ts.createProgram(
	RELEASES.map((release) => join(folder, release, 'library.ts')),
	{
		strict: true,
		skipLibCheck: true,
		module: ts.ModuleKind.NodeNext,
		target: ts.ScriptTarget.ES2022,
		types: ['node'],
		typeRoots: [resolve('node_modules/@types')]
	}
);

function node(release, ...args) {
	const cwd = join(folder, release);
	const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
	expect(status, stderr).toBe(0);
	return stdout;
}

test('the public types are as reported', async () => {
	// If names were only added, update the report with `npx vitest run releases -u`.
	const report = publicTypes(program, join(folder, 'dist/types/index.d.ts'));
	await expect(report).toMatchFileSnapshot('../../releases/public-types.txt');
});

describe.each(RELEASES)('what was written for the release %s', (release) => {
	const typed = program.getSourceFile(join(folder, release, 'library.ts'));

	test('compiles', () => {
		const faults = program.getSemanticDiagnostics(typed);
		expect(faults.map((it) => ts.flattenDiagnosticMessageText(it.messageText, '\n'))).toEqual([]);
	});

	test('runs', () => {
		program.emit(typed, (path, text) => writeFileSync(path, text));
		const scripts = readdirSync(join(folder, release)).filter((name) => name.endsWith('.js'));
		expect(scripts).toContain('library.js');
		for (const script of scripts) node(release, script);
	});

	const commands = JSON.parse(readFileSync(join(folder, release, 'commands.json'), 'utf8'));
	test.for(commands)('gets the same fields from: $line', ({ line, json }) => {
		const printed = node(release, '../dist/cli.js', ...line.split(' '), '--format', 'json');
		expect(JSON.parse(printed)).toMatchObject(json);
	});
});
