// Remakes the pictures in docs/images from the built site. Run: npm run screenshots
import { withSite } from '../tests/browser/site.ts';

await withSite(async (open) => {
	const debuggerPage = await open('#map=romania-textbook&step=5');
	await debuggerPage.screenshot({ path: 'docs/images/debugger.png', animations: 'disabled' });

	const tube = await open('#map=tube&from=Notting+Hill+Gate&to=London+Bridge&step=end');
	for (let press = 0; press < 3; press++)
		await tube.getByRole('group', { name: /^Map of/ }).press('+');
	await tube.getByRole('group', { name: /^Map of/ }).press('s');
	await tube.getByRole('group', { name: /^Map of/ }).press('d');
	await tube.getByRole('status').click();
	await tube.screenshot({ path: 'docs/images/tube.png', animations: 'disabled' });

	const compare = await open('compare/');
	await compare.screenshot({ path: 'docs/images/compare.png', animations: 'disabled' });
});
