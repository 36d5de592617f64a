/** A browser needs a moment to start reading the file after the click. */
const REVOKE_AFTER_MS = 60_000;

export function saveFile(name: string, content: Uint8Array | string, type = 'application/octet-stream'): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(new Blob([typeof content === 'string' ? content : content.slice()], { type }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}
