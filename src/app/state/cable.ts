import type { Link } from '../../link/link.ts';
import { connection } from './connection.svelte.ts';
import { chooseTransport } from './routes.ts';
import { chosen } from './sign.svelte.ts';
import { simulation } from './simulation.svelte.ts';

/** The page's serial link, or a new one on which nothing has been said. Call it within the press. */
export async function cableLink(): Promise<Link> {
  if (connection.link && connection.route === 'serial') return connection.link;
  const transport = await chooseTransport('serial', chosen.sign);
  simulation.end();
  return connection.attach('serial', transport);
}
