import type { Session } from '../session/session.svelte.ts';

export function hasBreak({ scenario }: Session, text: string): boolean {
	return scenario.break?.includes(text) ?? false;
}

export function setBreak(session: Session, text: string, isSet: boolean): void {
	const others = session.scenario.break?.filter((it) => it !== text) ?? [];
	session.change({ break: isSet ? [...others, text] : others });
}

export function toggleBreak(session: Session, text: string): void {
	setBreak(session, text, !hasBreak(session, text));
}
