// The document that a person edits. It knows no vendor and no size, so that one show goes to any sign.
import type { Color, Frame, Rect } from '../raster/bitmap.ts';
import { RED } from '../raster/colors.ts';
import { USUAL_THRESHOLD, type Dithering } from '../raster/dither.ts';
import type { PictureFrame } from '../raster/picture.ts';
import type { TextStyle } from '../text/types.ts';

export interface Show {
  readonly pages: readonly Page[];
  /** Degrees clockwise, for a sign that is mounted another way. */
  readonly rotation: 0 | 90 | 180 | 270;
  readonly mirrored: boolean;
  readonly values?: readonly Value[];
}

export interface Movement {
  /** The id of one of the sign's effects, or `auto`: still while the content can be made to fit, else scrolling. */
  readonly effect: string;
  /** From 0, the slowest, to 100. */
  readonly speed: number;
}

export interface Page extends Movement {
  readonly zones: readonly Zone[];
  readonly seconds: number;
  readonly schedule?: Schedule;
  readonly look?: Look;
}

export interface Look {
  readonly background?: Color;
  /** The lettering is unlit, on a ground of its own colour. */
  readonly inverted?: boolean;
  readonly border?: Color;
}

export interface Schedule {
  /** 0 is Sunday. */
  readonly weekdays: readonly number[];
  /** As `08:30`. */
  readonly from: string;
  readonly until: string;
}

export interface Zone {
  /** In fractions of the sign's width and height. */
  readonly area: Rect;
  readonly content: Content;
  /** Left out, the zone moves as its page does. */
  readonly movement?: Movement;
  /** What it held before it was given another kind of content: at most one of each kind. No sign shows these. */
  readonly setAside?: readonly Content[];
}

export type Content = TextContent | PictureContent | DrawingContent | ClockContent | QrContent;

export interface TextContent {
  readonly kind: 'text';
  readonly text: string;
  readonly style: TextStyle;
  /** For the characters that no span covers. */
  readonly color: Color | 'rainbow';
  /** In order, and never overlapping. */
  readonly spans: readonly ColorSpan[];
}

/** Offsets count UTF-16 units, as a text box's selection does. */
export interface ColorSpan {
  readonly start: number;
  readonly end: number;
  readonly color: Color;
}

/** A photograph or an animation, at its own size and in its own colours. */
export interface PictureContent {
  readonly kind: 'picture';
  /** At least one, all of one size. */
  readonly frames: readonly PictureFrame[];
  readonly fit: Fit;
  /** The part to use, in fractions of the picture. */
  readonly crop: Rect;
  readonly dithering: Dithering;
  /** The level, from 1 to 255, at which a dot lights. */
  readonly threshold: number;
  /** Left out, it is `original`. */
  readonly rendering?: Rendering;
  /** For the shapes of a logo that would not light. Left out, it is red. */
  readonly color?: Color;
}

/**
 * `logo` leaves the ground unlit and trims the margins, and `one-color` also gives every shape one colour. `auto` is
 * `logo` for flat artwork on a plain ground, unless that has the zone's size and the sign's colours.
 */
export type Rendering = (typeof RENDERINGS)[number];
export const RENDERINGS = ['auto', 'original', 'logo', 'one-color'] as const;

/** `strip` fills the zone's height and scrolls if it is then too wide. `none` keeps one pixel to a dot. */
export type Fit = 'contain' | 'cover' | 'stretch' | 'strip' | 'none';

/** Dots that were set one by one. On a larger zone they grow by whole steps only. */
export interface DrawingContent {
  readonly kind: 'drawing';
  readonly frames: readonly Frame[];
}

export type ClockFormat = 'time' | 'time-seconds' | 'date' | 'date-time' | 'analogue';

export interface ClockContent {
  readonly kind: 'clock';
  readonly format: ClockFormat | 'countdown';
  /** What a countdown counts to, as `2026-12-31T23:59`. */
  readonly until?: string;
  readonly color: Color;
  readonly style: TextStyle;
}

export interface QrContent {
  readonly kind: 'qr';
  readonly text: string;
  readonly color: Color;
}

export interface Value {
  /** `{name}` in a text shows the value. */
  readonly name: string;
  /** For a timer, its duration in seconds. */
  readonly start: string;
  readonly format?: ValueFormat;
  /** The first that matches counts. */
  readonly rules?: readonly ValueRule[];
  /** Shown once the value has not been updated for so long. */
  readonly fallback?: { readonly text: string; readonly afterSeconds: number };
  /** Left out, it is set by hand. */
  readonly source?: ValueSource;
}

/** Applies to numbers. Any other text is shown as it is. */
export interface ValueFormat {
  /** The least before the point, filled with zeros. */
  readonly digits?: number;
  readonly decimals?: number;
}

export interface ValueRule {
  readonly when: 'equals' | 'at-most' | 'at-least';
  readonly value: string;
  /** Words in place of the value. */
  readonly text?: string;
  readonly color?: Color;
}

export type ValueSource = { readonly kind: 'timer' } | JsonSource | MqttSource;

export interface JsonSource {
  readonly kind: 'json';
  readonly url: string;
  /** A path such as `levels.0.free`. Empty for an answer in plain text. */
  readonly field: string;
  readonly everySeconds: number;
}

/** It has no password, since shows are saved and shared. */
export interface MqttSource {
  readonly kind: 'mqtt';
  readonly url: string;
  readonly topic: string;
  /** For JSON payloads. Empty for plain text. */
  readonly field: string;
  readonly username: string;
}

export const MAX_TEXT_LENGTH = 20_000;
export const MAX_PAGE_SECONDS = 86_400;
export const MAX_PAGES = 1000;
export const WHOLE: Rect = { x: 0, y: 0, width: 1, height: 1 };
export const DEFAULT_STYLE: TextStyle = { font: 'auto', bold: false, letterSpacing: 0, align: 'center' };

export function textContent(text: string, color: Color = RED): TextContent {
  return { kind: 'text', text, style: DEFAULT_STYLE, color, spans: [] };
}

export function pictureContent(frames: readonly Frame[]): PictureContent {
  return { kind: 'picture', frames, fit: 'contain', crop: WHOLE, dithering: 'none', threshold: USUAL_THRESHOLD };
}

/** A picture from a file, which may be a logo. */
export function openedPicture(
  frames: readonly PictureFrame[],
  color: Color = RED,
  rendering: Rendering = 'auto',
): PictureContent {
  return { ...pictureContent(frames), rendering, color };
}

export function pageOf(content: Content, effect = 'auto'): Page {
  return { zones: [{ area: WHOLE, content }], effect, speed: 50, seconds: 5 };
}

export function showOf(...pages: Page[]): Show {
  return { pages, rotation: 0, mirrored: false };
}

/** Content of another kind is set aside, so that choosing that kind again brings it back. */
export function withContent(zone: Zone, content: Content): Zone {
  if (content.kind === zone.content.kind) return { ...zone, content };
  const isWorthKeeping = (held: Content): boolean => held.kind !== content.kind && !('text' in held && !held.text);
  return { ...zone, content, setAside: [...(zone.setAside ?? []), zone.content].filter(isWorthKeeping) };
}

const TITLE_LENGTH = 40;

/** Its first words, or nothing if it has none. */
export function titleOfShow(show: Paged<{ readonly content: object }> & Pick<Show, 'values'>): string {
  const texts = contentsOf(show).map((content) => ('text' in content ? String(content.text) : ''));
  const first = withStarts(texts.find((text) => text.trim()) ?? '', show.values);
  const characters = Array.from(first.replace(/\s+/g, ' ').trim());
  return characters.slice(0, TITLE_LENGTH).join('').trimEnd() + (characters.length > TITLE_LENGTH ? '…' : '');
}

export const PLACEHOLDER = /\{([^{}]+)\}/g;

/** For a label. What a sign shows also follows each value's format and rules. */
export function withStarts(text: string, values: readonly Value[] = []): string {
  return text.replace(PLACEHOLDER, (braces, name) => values.find((value) => value.name === name)?.start ?? braces);
}

/** A show as it is edited or stored, or a scene. */
interface Paged<AnyZone> {
  readonly pages: readonly { readonly zones: readonly AnyZone[] }[];
}

export function zonesOf<AnyZone>({ pages }: Paged<AnyZone>): AnyZone[] {
  return pages.flatMap(({ zones }) => zones);
}

export function contentsOf<Any>(show: Paged<{ readonly content: Any }>): Any[] {
  return zonesOf(show).map(({ content }) => content);
}

/** With those that have been set aside, which are stored but not shown. */
export function storedContentsOf<Any>(
  show: Paged<{ readonly content: Any; readonly setAside?: readonly Any[] }>,
): Any[] {
  return zonesOf(show).flatMap(({ content, setAside = [] }) => [content, ...setAside]);
}
