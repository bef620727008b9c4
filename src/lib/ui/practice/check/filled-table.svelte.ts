import { Refusal } from '../../../base/refusal.ts';
import type { Session } from '../../../session/session.svelte.ts';
import { noticeFor } from '../../../session/setup.ts';
import { blankCells, blankTablesOf } from '../../../teach/tables/blank.ts';
import { layoutOf } from '../../../teach/tables/layouts.ts';
import type { LayoutName } from '../../../teach/tables/layouts.ts';
import type { Table } from '../../../teach/tables/table.ts';

export type Cells = string[][][];

/** The table that a student fills in on screen. Each shape of table keeps what was typed in it. */
export class FilledTable {
	readonly #session: Session;
	#typed = $state.raw<Record<string, Cells>>({});
	readonly #blank = $derived.by((): { tables: Table[]; fault?: string } => {
		try {
			return { tables: this.#session.run ? blankTablesOf(this.#session.run, this.layout) : [] };
		} catch (error) {
			return { tables: [], fault: noticeFor(error) };
		}
	});
	readonly #empty = $derived(blankCells(this.tables));
	/** Tables with the same headings and given cells have the same shape. */
	readonly shape = $derived(
		JSON.stringify([this.tables.map(({ columns }) => columns.map((it) => it.heading)), this.#empty])
	);

	constructor(session: Session) {
		this.#session = session;
	}

	get layout(): LayoutName {
		return layoutOf(this.#session.scenario, this.#session.scenario.table);
	}

	get tables(): Table[] {
		return this.#blank.tables;
	}

	/** Why there is no table. */
	get fault(): string | undefined {
		return this.#blank.fault;
	}

	get cells(): Cells {
		return this.#typed[this.shape] ?? this.#empty;
	}

	set cells(cells: Cells) {
		this.#typed = { ...this.#typed, [this.shape]: cells };
	}

	get isEmpty(): boolean {
		return this.cells.every((rows, at) => String(rows) === String(this.#empty[at]));
	}

	/** For a link: tables are parted by a blank line, rows by a line break, and cells by tabs. */
	get text(): string {
		if (this.isEmpty) return '';
		const lineOf = (row: string[]): string => row.map((it) => it.replace(/\s/g, ' ')).join('\t');
		return this.cells.map((rows) => rows.map(lineOf).join('\n')).join('\n\n');
	}

	read(text: string): void {
		const cells = text.split('\n\n').map((it) => it.split('\n').map((row) => row.split('\t')));
		const fits = ({ columns, rows, rowsAre }: Table, at: number): boolean =>
			cells[at]?.every((row) => row.length === columns.length) &&
			(rowsAre === 'steps' || cells[at].length === rows.length);
		if (text && (cells.length !== this.tables.length || !this.tables.every(fits)))
			throw new Refusal('The link’s cells do not fit this table, so it is blank.');
		this.cells = text ? cells : this.#empty;
	}

	clear(): void {
		this.read('');
	}
}
