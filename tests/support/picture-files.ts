// Picture files with the features that our own encoders never write.
import { deflateSync } from 'node:zlib';
import { crc32 } from '../../src/bytes/checksums.ts';
import { colorToHex } from '../../src/raster/colors.ts';
import { PNG_SIGNATURE } from '../../src/raster/png.ts';

const word = (value) => Buffer.from([value >>> 24, value >>> 16, value >>> 8, value]);

export function pngChunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

export const gammaChunk = (gamma) => pngChunk('gAMA', word(gamma * 100_000));

const packed = (rows) => deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row])));

/** `rows` hold four bytes for each pixel. */
export function rgbaPng({ width, height }, rows, ...extraChunks) {
  return Buffer.concat([
    Buffer.from(PNG_SIGNATURE),
    pngChunk('IHDR', [...word(width), ...word(height), 8, 6, 0, 0, 0]),
    ...extraChunks,
    pngChunk('IDAT', packed(rows)),
    pngChunk('IEND', []),
  ]);
}

/** Two frames, of 200 and 300 ms. */
export function animatedPng(size, firstRows, secondRows) {
  const control = (number, tenths) =>
    pngChunk('fcTL', [...Buffer.concat([number, size.width, size.height, 0, 0].map(word)), 0, tenths, 0, 10, 0, 0]);
  const still = rgbaPng(size, firstRows, pngChunk('acTL', [...word(2), ...word(0)]), control(0, 2));
  const second = [control(1, 3), pngChunk('fdAT', [...word(2), ...packed(secondRows)])];
  return Buffer.concat([still.subarray(0, -12), ...second, still.subarray(-12)]);
}

/** Adds the EXIF tag by which a camera says how it was held. */
export function withOrientation(jpeg, orientation) {
  const tiff = `4d4d002a00000008 0001 0112 0003 00000001 000${orientation}0000 00000000`.replaceAll(' ', '');
  const exif = Buffer.concat([Buffer.from('Exif\0\0'), Buffer.from(tiff, 'hex')]);
  return Buffer.concat([jpeg.subarray(0, 2), Buffer.from([0xff, 0xe1, 0, exif.length + 2]), exif, jpeg.subarray(2)]);
}

/** A square for each lit dot, on nothing. */
export function svgOf({ width, height, pixels }, sizing = `width="${width}" height="${height}"`, extra = '') {
  const squares = [...pixels].map((color, at) =>
    color
      ? `<rect x="${at % width}" y="${Math.floor(at / width)}" width="1" height="1" style="fill:#${colorToHex(color)}"/>`
      : '',
  );
  return Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" ${sizing}>${squares.join('')}${extra}</svg>`);
}
