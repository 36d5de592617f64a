import { split } from './bytes.ts';

/** A call takes only so many arguments. */
const PIECE_LENGTH = 8192;

export function toBase64(bytes: Uint8Array): string {
  return btoa(
    split(bytes, PIECE_LENGTH)
      .map((piece) => String.fromCharCode(...piece))
      .join(''),
  );
}

/** Throws for text that is not Base64. */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text);
  return new Uint8Array(characters.length).map((_, at) => characters.charCodeAt(at));
}
