import { Refusal } from '../search/refusal.ts';
import type { Reply, Request } from './background.ts';
import { JOBS, reportProgressTo } from './jobs.ts';

function reply(message: Reply, transfer: Transferable[] = []): void {
	self.postMessage(message, { transfer });
}

reportProgressTo((progress) => reply({ progress }));

self.onmessage = ({ data: { job, args } }: MessageEvent<Request>) => {
	try {
		const result = (JOBS[job] as (...args: unknown[]) => object)(...args);
		const columns = Object.values(result ?? {}).filter((value) => ArrayBuffer.isView(value));
		reply({ result }, [...new Set(columns.map(({ buffer }) => buffer as ArrayBuffer))]);
	} catch (error) {
		reply({ fault: (error as Error).message, isRefusal: error instanceof Refusal });
	}
};
