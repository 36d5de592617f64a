import * as words from '../../messages/app.ts';
import { Problem } from '../../messages/problem.ts';
import { CATALOGUE, loadProtocol } from '../../protocols/catalogue.ts';
import type { Protocol } from '../../protocols/protocol.ts';

/** In the catalogue's order. */
export function allProtocols(): Promise<Protocol[]> {
  return Promise.all(
    CATALOGUE.map(({ id }) =>
      loadProtocol(id).catch(() => {
        throw new Problem('unavailable', words.fileUnavailable(id), words.fileUnavailableAdvice);
      }),
    ),
  );
}
