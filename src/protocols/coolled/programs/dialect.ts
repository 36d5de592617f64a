// What tells the M dialect from the UX one. The driver and the virtual panel do everything else once, for both.
import type { Values } from '../../../bytes/struct.ts';
import type { Phrase } from '../../../messages/phrase.ts';
import type { SceneContent } from '../../../show/scene.ts';
import type { Command } from '../../command.ts';
import type { Envelope } from '../../envelope.ts';
import type { Links } from '../../protocol.ts';
import type { Sign } from '../../sign.ts';
import { passwordSetting } from '../password.ts';
import { barStyle, type infoDeclaration, type startDeclaration } from './commands.ts';
import type { Motion } from './program.ts';

export type Start = Values<typeof startDeclaration.request>;
export type Info = Values<typeof infoDeclaration.reply>;

/** What one slot shows. */
export interface Slot {
  readonly content: SceneContent;
  readonly motion: Motion;
}

export interface Encoded {
  readonly program: Uint8Array;
  readonly notices: readonly Phrase[];
}

export interface Dialect {
  readonly envelope: Envelope;
  readonly startProgram: Command<Start, { status: number }>;
  readonly readInfo: Command<object, Info>;
  /** Its panels sometimes keep a program without acknowledging its last piece. */
  readonly skipsLastAck: boolean;
  /** Throws an 'invalid' Problem for what does not fit. */
  encodeSlot(slot: Slot, sign: Sign): Encoded;
  /** Throws a 'garbled' Problem for a program that the panel could not show. */
  decodeSlot(program: Uint8Array, sign: Sign): Slot;
}

export const links: Links = { bluetooth: { writeSize: 180, writeGapMs: 15, replyMs: 75 } };

export const sharedSettings = { password: passwordSetting, barStyle };
