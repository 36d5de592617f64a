// The library. Whatever is exported here must keep working in every later release, so it is little, and plain data.
export { readCaptions, writeCaptions } from './api/captions.ts';
export type {
  CaptionCue,
  CaptionFile,
  CaptionTrack,
  ReadCaptionsOptions,
  WriteCaptionsOptions,
} from './api/captions.ts';
export { openCodec, PROTOCOL_IDS } from './api/codec.ts';
export type { Codec, DecodedFrame, Decoder, Encoded, MessageOptions, SignOptions } from './api/codec.ts';
export { renderText } from './api/text.ts';
export type { RenderOptions, TextOptions } from './api/text.ts';
export { drawTurtle } from './api/turtle.ts';
export type { TurtlePicture } from './api/turtle.ts';
export { Problem } from './messages/problem.ts';
export type { Bitmap } from './raster/bitmap.ts';
