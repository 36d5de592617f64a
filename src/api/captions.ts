import { verbatim } from '../base/phrase.ts';
import { Problem } from '../base/problem.ts';
import { checkRange } from '../bytes/field.ts';
import { CAPTION_CHARSETS, SIDES, USUAL_PLACE, type Cue, type Losses } from '../formats/captions/cue.ts';
import { STREAM_CHARSETS } from '../formats/captions/stream/descriptor.ts';
import { notAChoice } from '../messages/bytes.ts';
import { badCue, badTimes } from '../messages/caption-files.ts';
import { WHITE } from '../raster/colors.ts';
import { textOf } from '../show/lettering.ts';

export interface CaptionCue {
  readonly startMs: number;
  readonly endMs: number;
  /** Lines are parted by `\n`. */
  readonly text: string;
  /** The text in stretches of one colour, 0xRRGGBB. Runs that do not spell `text` are ignored, and it is white. */
  readonly runs?: readonly { readonly text: string; readonly color: number }[];
  readonly align?: 'left' | 'center' | 'right';
  /** From 0 at the top of the screen to 1 at the bottom. */
  readonly y?: number;
}

export interface CaptionTrack {
  readonly number: number;
  /** `CC1` to `CC4`, if it is a CEA-608 channel. These come after all other services. */
  readonly channel?: string;
  /** ISO 639-2, such as `chi`. */
  readonly language?: string;
  /** The character set or text encoding that was used, and whether the file left it to be guessed. */
  readonly encoding?: { readonly name: string; readonly guessed: boolean };
  readonly cues: readonly Required<CaptionCue>[];
}

export interface CaptionFile {
  readonly services: readonly CaptionTrack[];
  /** What could not be read: of a stream the first three, and of subtitles the lines at which a cue was left out. */
  readonly lost: Losses;
}

export interface ReadCaptionsOptions {
  /** In place of the guess. */
  readonly encoding?: string;
}

export interface WriteCaptionsOptions {
  readonly format: 'srt' | 'gyt270';
  /** These three are for a stream. */
  readonly service?: number;
  readonly language?: string;
  readonly encoding?: 'GB2312' | 'GB13000.1' | 'GB18030';
}

/** Reads a transport stream, SRT, WebVTT, ASS or SSA. A stream that is given in pieces is never held whole. */
export async function readCaptions(
  source: Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  options: ReadCaptionsOptions = {},
): Promise<CaptionFile> {
  const [{ readPieces }, { ENCODINGS }] = await Promise.all([
    import('../formats/captions/read.ts'),
    import('../formats/text.ts'),
  ]);
  const encoding = options.encoding && oneOf('encoding', options.encoding, [...CAPTION_CHARSETS, ...ENCODINGS]);
  const { services, lost } = await readPieces(source instanceof Uint8Array ? [source] : source, encoding || undefined);
  const withText = (cue: Cue): Required<CaptionCue> => ({ ...cue, text: textOf(cue.runs) });
  return { services: services.map((service) => ({ ...service, cues: service.cues.map(withText) })), lost };
}

/** SRT comes as UTF-8. */
export async function writeCaptions(cues: readonly CaptionCue[], options: WriteCaptionsOptions): Promise<Uint8Array> {
  const checked = cues.map((cue, index) => checkedCue(cue, index + 1));
  if (oneOf('format', options.format, ['srt', 'gyt270']) === 'srt') {
    const { writeSrt } = await import('../formats/captions/subtitles/write.ts');
    return new TextEncoder().encode(writeSrt(checked));
  }
  const { encodeStream } = await import('../formats/captions/stream/encoder.ts');
  const charset = options.encoding && oneOf('encoding', options.encoding, STREAM_CHARSETS);
  return encodeStream(checked, { number: options.service, language: options.language, charset });
}

function oneOf<Choice extends string>(option: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) throw new Problem('invalid', notAChoice(verbatim(option), value));
  return choice;
}

function checkedCue(cue: CaptionCue, number: number): Cue {
  const { text, runs = [], align = USUAL_PLACE.align, y = USUAL_PLACE.y } = cue;
  const [startMs, endMs] = [Math.round(cue.startMs), Math.round(cue.endMs)];
  if (!(startMs >= 0 && endMs > startMs && Number.isSafeInteger(endMs))) throw new Problem('invalid', badTimes(number));
  if (!text || !SIDES.includes(align) || !(y >= 0 && y <= 1)) throw new Problem('invalid', badCue(number));
  for (const { color } of runs) checkRange(verbatim('color'), color, { min: 0, max: WHITE });
  return { startMs, endMs, align, y, runs: textOf(runs) === text ? runs : [{ text, color: WHITE }] };
}
