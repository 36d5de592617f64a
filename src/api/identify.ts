// Finding out which board is on a cable, for programs.
import { Problem } from '../base/problem.ts';
import type { Found } from '../diagnostics/search/identify.ts';
import { allProtocols } from '../drivers/catalogue.ts';
import { Link } from '../link/link.ts';
import type { Transport } from '../link/transport.ts';
import * as say from '../messages/options.ts';
import { withFacts } from '../protocol/protocol.ts';
import { checkCallOptions } from './call-options.ts';
import type { Progress } from './connect.ts';
import type { ConnectOptions } from './open-device.ts';

export interface IdentifyOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** Ready to be given to `connect`. The size and colours are there only if the board tells them. */
export interface Identified extends ConnectOptions {
  readonly protocol: string;
  readonly baud: number;
  readonly parity: 'none' | 'even' | 'odd';
}

/** Only reads, and frees the port afterwards. */
export async function searchCable(transport: Transport, options: IdentifyOptions): Promise<Found> {
  checkCallOptions(options);
  if (transport.medium !== 'serial') throw new Problem('invalid', say.identifyNeedsSerial);
  const { identify } = await import('../diagnostics/search/identify.ts');
  const link = new Link(transport);
  try {
    return await identify(link, await allProtocols(), options);
  } finally {
    await link.close();
  }
}

export function optionsOf(found: Found): Identified {
  const { protocol, facts } = found;
  const { width, height, colors, address, baudRate, parity, settings } = withFacts(found, facts);
  return {
    ...{ protocol: protocol.id, baud: baudRate, parity, settings },
    ...(protocol.addresses && { address }),
    ...(width === facts.width && height === facts.height && { width, height }),
    ...(colors === facts.colors && { colors }),
  };
}
