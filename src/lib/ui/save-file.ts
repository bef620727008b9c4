/** Hands a file to the browser to download. */
export function saveFile(fileName: string, content: Blob | string): void {
	// With no type, a browser would add ".txt" to the name.
	const type = typeof content === 'string' ? 'application/octet-stream' : content.type;
	const href = URL.createObjectURL(new Blob([content], { type }));
	Object.assign(document.createElement('a'), { href, download: fileName }).click();
	setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
