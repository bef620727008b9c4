/** Hands a file to the browser to download. */
export function saveFile(fileName: string, content: Blob | string): void {
	// With no type, a browser would add ".txt" to the name.
	const type = typeof content === 'string' ? 'application/octet-stream' : content.type;
	const href = URL.createObjectURL(new Blob([content], { type }));
	Object.assign(document.createElement('a'), { href, download: fileName }).click();
	setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Without a mark at its start, Excel misreads every accented name in a CSV file. */
export function forExcel(csv: string): string {
	return /\P{ASCII}/u.test(csv) ? `\ufeff${csv}` : csv;
}
