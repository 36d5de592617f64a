// Files travel in blocks, each with its offset. A block that is not full ends the file.
import { concat } from '../../bytes/bytes.ts';
import { t } from '../../messages/phrase.ts';
import { isProblem, Problem } from '../../messages/problem.ts';
import type { Command } from '../command.ts';
import type { Conversation } from '../conversation.ts';
import { fileCommands, MAX_FILE_LENGTH } from './file-commands.ts';

export type Ask = <Request, Reply>(command: Command<Request, Reply>, values: Request) => Conversation<Reply>;

/** The standard's size, and the one that some signs download in. */
const FULL_BLOCKS = [2048, 1024];
const BRIGHTNESS_REPLY_LENGTH = 3;

const endlessFile = t('The sign’s file is longer than the 32 MB allowed.', '屏幕上的文件超过了 32 MB 的上限。');

export function* upload(ask: Ask, name: string, file: Uint8Array, blockSize: number): Conversation {
  for (let offset = 0; offset <= file.length; offset += blockSize) {
    yield* ask(fileCommands.uploadBlock, { name, offset, data: file.subarray(offset, offset + blockSize) });
  }
}

export function* download(ask: Ask, name: string): Conversation<Uint8Array> {
  const blocks: Uint8Array[] = [];
  for (let offset = 0; offset <= MAX_FILE_LENGTH;) {
    const block = yield* blockAt(ask, name, offset);
    blocks.push(block);
    offset += block.length;
    if (!FULL_BLOCKS.includes(block.length)) return concat(blocks);
  }
  throw new Problem('invalid', endlessFile);
}

function* blockAt(ask: Ask, name: string, offset: number): Conversation<Uint8Array> {
  const read = (from: number): Conversation<{ data: Uint8Array }> =>
    ask(fileCommands.downloadBlock, { name, offset: from });
  try {
    const { data } = yield* read(offset);
    // This may be a second copy of the answer that fenced the block off.
    return data.length === BRIGHTNESS_REPLY_LENGTH ? (yield* read(offset)).data : data;
  } catch (error) {
    if (offset === 0 || !isProblem(error, 'refused')) throw error;
    // A last block of one digit reads as a refusal. With the byte before it, it cannot.
    const { data } = yield* read(offset - 1);
    if (data.length > 2) throw error;
    return data.subarray(1);
  }
}
