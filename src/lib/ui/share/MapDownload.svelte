<script lang="ts">
	import { printMapFile } from '../../maps/map-file.ts';
	import type { SearchMap } from '../../maps/model.ts';
	import Download from './Download.svelte';
	import { mapFileName, mapFileOf } from './sharing.ts';

	let { map, label }: { map: SearchMap; label: string } = $props();
</script>

<Download fileName={mapFileName(map)} make={() => printMapFile(mapFileOf(map)!)}>{label}</Download>
