import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const APPLICATIONS = [
	'/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
	'/Applications/Chromium.app/Contents/MacOS/Chromium',
	'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
	'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe'
];

/** PATHSTEP_BROWSER, else an installed Chrome, else the Linux build that npm installed. */
async function findChromium() {
	if (process.env.PATHSTEP_BROWSER) return process.env.PATHSTEP_BROWSER;
	const folders = (process.env.PATH ?? '').split(delimiter);
	const onPath = folders.flatMap((folder) => COMMANDS.map((name) => join(folder, name)));
	const installed = [...onPath, ...APPLICATIONS].find((path) => existsSync(path));
	if (installed) return installed;
	if (process.platform !== 'linux') throw new Error('Install Chrome, or set PATHSTEP_BROWSER.');
	const { default: bundled } = await import('@sparticuz/chromium');
	return bundled.executablePath();
}

export async function launchOptions() {
	return { executablePath: await findChromium(), args: ['--disable-background-networking'] };
}
