// Solves every published Moving AI scenario, and checks its length.
import { readdirSync } from 'node:fs';
import { routeProblem, solve } from 'pathstep';
import { DATA, PUBLISHED_ERROR, hasData, readGrid, readScenarios } from './data.ts';

if (!hasData) console.log(`Skipped: there are no scenarios at ${DATA}/grids.`);
for (const file of hasData ? readdirSync(`${DATA}/grids`) : []) {
	if (!file.endsWith('.map.scen')) continue;
	const name = file.replace('.map.scen', '');
	const [map, scenarios] = [await readGrid(name), readScenarios(name)];
	let [right, largestError] = [0, 0];
	for (const { from, to, length } of scenarios) {
		const cost = solve(routeProblem(map, { from, to })).cost ?? Infinity;
		largestError = Math.max(largestError, Math.abs(cost - length));
		if (Math.abs(cost - length) <= PUBLISHED_ERROR) right++;
		else console.log(`${name}: ${from} to ${to} costs ${cost}, and ${length} is published.`);
	}
	console.log(`${name}: ${right} of ${scenarios.length} right, within ${largestError.toFixed(4)}`);
	if (right < scenarios.length) process.exitCode = 1;
}
