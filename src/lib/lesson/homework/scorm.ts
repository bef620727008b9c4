import type { Platform, Progress, Works } from './platform.ts';
import { SUSPEND_ROOM, printWorks, readWorks } from './suspend-data.ts';

/** SCORM 1.2's run-time interface. A call that works gives "true". */
export interface ScormApi {
	LMSInitialize(empty: ''): string;
	LMSGetValue(name: string): string;
	LMSSetValue(name: string, value: string): string;
	LMSCommit(empty: ''): string;
	LMSFinish(empty: ''): string;
}

export interface Frame {
	parent?: Frame | null;
	opener?: Frame | null;
	API?: Partial<ScormApi>;
}

/** A platform puts its interface in a frame above the lesson's, or above the one that opened it. */
export function findApi(own: Frame): ScormApi | undefined {
	const frames = framesFrom(own);
	const openers = frames.flatMap(({ opener }) => (opener ? framesFrom(opener) : []));
	return [...frames, ...openers].find(hasApi)?.API as ScormApi | undefined;
}

function framesFrom(frame: Frame): Frame[] {
	const { parent } = frame;
	return parent && parent !== frame ? [frame, ...framesFrom(parent)] : [frame];
}

function hasApi(frame: Frame): boolean {
	try {
		return typeof frame.API?.LMSInitialize === 'function';
	} catch {
		// The frame is another site's.
		return false;
	}
}

/** Some platforms give true in place of "true". */
const worked = (result: unknown): boolean => String(result) === 'true';

/** A course platform. */
export class Scorm implements Platform {
	readonly student: string;
	readonly keeper = 'course';
	readonly #api: ScormApi;
	/** What the platform has yet to accept. */
	#owed?: Progress;
	#isFinished = false;

	/** A lesson with no tasks is complete once it is opened. */
	constructor(api: ScormApi, hasTasks: boolean) {
		this.#api = api;
		api.LMSInitialize('');
		this.student = String(api.LMSGetValue('cmi.core.student_id'));
		const isNew = ['not attempted', ''].includes(api.LMSGetValue('cmi.core.lesson_status'));
		if (isNew) this.#set('cmi.core.lesson_status', hasTasks ? 'incomplete' : 'completed');
		// Without this, a platform may throw the work away when the student leaves.
		this.#set('cmi.core.exit', 'suspend');
	}

	load(): Works {
		return readWorks(String(this.#api.LMSGetValue('cmi.suspend_data')));
	}

	save(works: Works, progress = this.#owed): boolean {
		const isKept = this.#set('cmi.suspend_data', printWorks(works, SUSPEND_ROOM));
		if (!progress) return isKept;
		const results = [
			isKept,
			this.#set('cmi.core.score.min', '0'),
			this.#set('cmi.core.score.max', '100'),
			this.#set('cmi.core.score.raw', String(progress.score)),
			this.#set('cmi.core.lesson_status', progress.isComplete ? 'completed' : 'incomplete'),
			this.commit()
		];
		this.#owed = results.includes(false) ? progress : undefined;
		return !this.#owed;
	}

	/** Has the platform send what it holds to its server. */
	commit(): boolean {
		return !this.#isFinished && worked(this.#api.LMSCommit(''));
	}

	finish(): void {
		if (this.#isFinished) return;
		this.commit();
		this.#isFinished = true;
		this.#api.LMSFinish('');
	}

	#set(name: string, value: string): boolean {
		return worked(this.#api.LMSSetValue(name, value));
	}
}
