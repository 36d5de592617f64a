/** `URL.parse`, which some browsers that have Web Serial still lack. */
export function urlOf(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}
