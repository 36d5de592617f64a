// Any caption file, told by its content.
import { concat } from '../../bytes/bytes.ts';
import * as say from '../../messages/caption-files.ts';
import { tooLarge } from '../../messages/opening.ts';
import { Problem } from '../../messages/problem.ts';
import { MAX_FILE_BYTES, MAX_FILE_MEGABYTES } from '../limits.ts';
import { decodeText, ENCODINGS, peekText } from '../text.ts';
import { CAPTION_CHARSETS, type CaptionEncoding, type Captions } from './cue.ts';
import { StreamDecoder } from './stream/decoder.ts';
import { isTransportStream } from './stream/sync.ts';
import { readSubtitles } from './subtitles/read.ts';

const HEAD_BYTES = 4096;

interface Reader {
  push(piece: Uint8Array): void;
  finish(): Captions;
}

/** No piece is used after the next has been asked for, so one buffer may serve for all. `encoding` replaces a guess. */
export async function readPieces(
  pieces: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  encoding?: CaptionEncoding,
): Promise<Captions> {
  let head: Uint8Array = new Uint8Array();
  let reader: Reader | undefined;
  for await (const piece of pieces) {
    const wanted = reader ? 0 : HEAD_BYTES - head.length;
    if (!reader) head = concat([head, piece.subarray(0, wanted)]);
    if (head.length === HEAD_BYTES) (reader ??= readerFor(head, encoding)).push(piece.subarray(wanted));
  }
  return (reader ?? readerFor(head, encoding)).finish();
}

/** Whatever is not text is searched for packets, however far in they begin. */
function readerFor(head: Uint8Array, encoding: CaptionEncoding | undefined): Reader {
  const isText = !isTransportStream(head) && /WEBVTT|\d:\d|[a-z]{3} [a-z]{3}/i.test(peekText(head).normalize('NFKC'));
  const reader = isText ? textReader(encoding) : streamReader(encoding);
  reader.push(head);
  return reader;
}

function streamReader(encoding: CaptionEncoding | undefined): Reader {
  const decoder = new StreamDecoder();
  return {
    push: (piece) => decoder.push(piece),
    finish: () => decoder.finish(among(CAPTION_CHARSETS, encoding)),
  };
}

function textReader(stated: CaptionEncoding | undefined): Reader {
  const pieces: Uint8Array[] = [];
  let length = 0;
  return {
    push(piece) {
      if ((length += piece.length) <= MAX_FILE_BYTES) pieces.push(new Uint8Array(piece));
    },
    finish() {
      if (length > MAX_FILE_BYTES)
        throw new Problem('invalid', tooLarge(Math.ceil(length / 2 ** 20), MAX_FILE_MEGABYTES));
      const { text, encoding: name, guessed } = decodeText(concat(pieces), among(ENCODINGS, stated));
      const { cues, lost } = readSubtitles(text);
      return { services: [{ number: 1, encoding: { name, guessed }, cues }], lost };
    },
  };
}

function among<Name extends CaptionEncoding>(names: readonly Name[], stated?: CaptionEncoding): Name | undefined {
  const name = names.find((candidate) => candidate === stated);
  if (stated && !name) throw new Problem('invalid', say.wrongEncoding(stated, names));
  return name;
}
