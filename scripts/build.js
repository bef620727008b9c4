// Builds the library, the site and the scripts beside it. With --if-stale, only if a source has changed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCE_FOLDERS = ['src', 'content', 'docs', 'static'];
const SOURCE_FILES = /^(README\.md|package.*\.json|tsconfig.*\.json|(vite|svelte)\..*)$/;
const OUTPUTS = [
	'dist/cli.js',
	'dist/types/index.d.ts',
	'build/index.html',
	'build/pathstep.js',
	'build/pathstep-lesson.js'
];
/** Its date is when the last whole build began. */
const STAMP = '.svelte-kit/built';

function isFresh() {
	if (![STAMP, ...OUTPUTS].every(existsSync)) return false;
	// Folders count too, since deleting a file changes only its folder's date.
	const inFolders = SOURCE_FOLDERS.flatMap((folder) =>
		['.', ...readdirSync(folder, { recursive: true })].map((name) => join(folder, name))
	);
	const atTop = readdirSync('.').filter((name) => SOURCE_FILES.test(name));
	const built = statSync(STAMP).mtimeMs;
	return [...inFolders, ...atTop].every((path) => statSync(path).mtimeMs < built);
}

async function run(command) {
	const [status] = await once(spawn(command, { shell: true, stdio: 'inherit' }), 'exit');
	if (status !== 0) process.exit(status ?? 1);
}

if (process.argv.includes('--if-stale') && isFresh()) {
	console.log('The build is up to date.');
} else {
	const began = new Date();
	rmSync(STAMP, { force: true });
	await run('svelte-kit sync');
	await Promise.all([run('npm run -s build:library'), run('npm run -s build:site')]);
	// These go into the site's folder, which the site's build empties first.
	await Promise.all([run('npm run -s build:element'), run('npm run -s build:lesson')]);
	writeFileSync(STAMP, '');
	utimesSync(STAMP, began, began);
}
