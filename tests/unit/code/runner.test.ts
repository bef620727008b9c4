import { expect, onTestFinished, test, vi } from 'vitest';
import { Runner } from '../../../src/lib/code/runner.ts';

/** A Python that echoes a job, unless its source says to hang or to fail. */
function fake(seconds = 0.05) {
	const terminate = vi.fn();
	const start = vi.fn(async () => ({
		terminate,
		async call(request: string): Promise<string> {
			if (request.includes('fail')) throw new Error('out of memory');
			if (request.includes('brief')) await new Promise((resume) => setTimeout(resume, 200));
			return request.includes('hang') ? new Promise(() => {}) : request;
		}
	}));
	const runner = new Runner(start, seconds);
	return {
		start,
		terminate,
		runner,
		ask: (source: string) => runner.ask({ job: 'alone', source })
	};
}

test('Python starts when it is first wanted, and once', async () => {
	const { start, ask } = fake();
	expect(start).not.toHaveBeenCalled();
	expect(await Promise.all([ask('a'), ask('b')])).toMatchObject([{ source: 'a' }, { source: 'b' }]);
	expect(start).toHaveBeenCalledOnce();
});

test.for([
	['hang', 'time'],
	['fail', 'failed']
])('a job that would %s ends Python, and the next starts it again', async ([source, reason]) => {
	const { start, terminate, ask } = fake();
	await expect(ask(source)).rejects.toMatchObject({ reason });
	expect(await ask('a')).toMatchObject({ source: 'a' });
	expect([start.mock.calls.length, terminate.mock.calls.length]).toEqual([2, 1]);
});

test('stopping rejects the job that runs and those that wait', async () => {
	const { runner, ask } = fake();
	const jobs = Promise.allSettled([ask('hang'), ask('a')]);
	await runner.ready();
	runner.stop();
	expect(await jobs).toMatchObject([
		{ reason: { reason: 'asked' } },
		{ reason: { reason: 'asked' } }
	]);
	expect(await ask('b')).toMatchObject({ source: 'b' });
});

test('a start that failed is tried again', async () => {
	const { start, ask } = fake();
	start.mockRejectedValueOnce(new Error('offline'));
	await expect(ask('a')).rejects.toThrow('offline');
	expect(await ask('a')).toMatchObject({ source: 'a' });
});

test('an abandoned job is ended if it is slow, and a quick one costs no new start', async () => {
	vi.useFakeTimers();
	onTestFinished(() => void vi.useRealTimers());
	const { start, runner, ask } = fake(30);
	const unbegun = ask('hang');
	runner.abandon();
	await expect(unbegun).rejects.toMatchObject({ reason: 'asked' });
	const quick = ask('brief');
	await vi.advanceTimersByTimeAsync(100);
	runner.abandon();
	await vi.advanceTimersByTimeAsync(100);
	expect(await quick).toMatchObject({ source: 'brief' });
	const slow = ask('hang').catch((error) => error.reason);
	await vi.advanceTimersByTimeAsync(5000);
	expect(await Promise.race([slow, 'running'])).toBe('running');
	runner.abandon();
	await vi.advanceTimersByTimeAsync(0);
	expect(await slow).toBe('asked');
	expect(await ask('b')).toMatchObject({ source: 'b' });
	expect(start).toHaveBeenCalledTimes(2);
});

test('a program that has filled the memory keeps its Python, and the next gets a new one', async () => {
	const { start, runner, ask } = fake();
	await runner.ask({ job: 'alone', source: 'a', limit: 'memory' });
	await ask('a');
	expect(start).toHaveBeenCalledOnce();
	await Promise.all([ask('b'), ask('c')]);
	expect(start).toHaveBeenCalledTimes(2);
});
