import { expect, test } from 'vitest';
import { split } from '../../src/bytes/bytes.ts';
import { createBitmap, drawBitmap } from '../../src/raster/bitmap.ts';
import { encodeBmp } from '../../src/raster/bmp.ts';
import { BLUE, channelsOf, GREEN, RED, WHITE } from '../../src/raster/colors.ts';
import { encodeGif } from '../../src/raster/gif.ts';
import { encodePng } from '../../src/raster/png.ts';
import { toRgba } from '../../src/raster/rgba.ts';
import { mirror, resize, rotateClockwise } from '../../src/raster/transform.ts';
import { bitmapsOf } from '../../src/show/scene.ts';
import { describeWithRig, openBench } from '../rig/index.ts';
import { animatedPng, gammaChunk, rgbaPng, svgOf, withOrientation } from '../support/picture-files.ts';
import { picture, speckles } from '../support/pictures.ts';
import { button, expectAccessible, expectAlert, goTo, LAPTOP, PHONE, press, send, simulated, textBox } from './app.ts';
import { choosePicture, dragByMouse, expectPreview, openEditor, pointIn, previewDots } from './editing.ts';

const SIZE = { width: 32, height: 16 };
const HASH = '#protocol=cpower&size=32x16&colors=7';
const dots = (seed) => speckles(SIZE, '7', seed);
const rowsWith = (pixelAt) =>
  Array.from({ length: SIZE.height }, (_, y) => Array.from({ length: SIZE.width }, (_, x) => pixelAt(x, y)).flat());

/** At its best quality, Chromium writes WebP without loss and JPEG with every pixel's own colour. */
async function encodedByBrowser(page, bitmap, type, quality = 1) {
  const encode = async ([rgba, width, height, type, quality]) => {
    const canvas = new OffscreenCanvas(width, height);
    canvas.getContext('2d').putImageData(new ImageData(Uint8ClampedArray.from(rgba), width), 0, 0);
    return [...new Uint8Array(await (await canvas.convertToBlob({ type, quality })).arrayBuffer())];
  };
  return Buffer.from(await page.evaluate(encode, [[...toRgba(bitmap)], bitmap.width, bitmap.height, type, quality]));
}

/** The kind with colour masks, which our own decoder leaves to the browser. */
function maskedBmp({ width, height, pixels }) {
  const header = Buffer.from(encodeBmp(createBitmap(width, height)).subarray(0, 54));
  header.writeUInt32LE(66, 10);
  header.writeInt32LE(-height, 22);
  header.writeUInt16LE(32, 28);
  header.writeUInt32LE(3, 30);
  return Buffer.concat([header, Buffer.from(Uint32Array.of(RED, GREEN, BLUE, ...pixels).buffer)]);
}

/** What a browser does against fingerprinting. */
function addCanvasNoise() {
  const { getImageData } = OffscreenCanvasRenderingContext2D.prototype;
  OffscreenCanvasRenderingContext2D.prototype.getImageData = function (...box) {
    const image = getImageData.apply(this, box);
    image.data.set(image.data.map((level, at) => level ^ Number(at % 4 === 0)));
    return image;
  };
}

describeWithRig('pictures', () => {
  test('every format reaches the sign dot for dot', async () => {
    const { virtual, sign } = await simulated('cpower', 'serial', { ...SIZE, colors: '7' });
    const { page } = await openBench({ ...LAPTOP, hash: HASH, serial: { sign: virtual, baudRate: sign.baudRate } });
    const writers = [
      encodePng,
      encodeBmp,
      maskedBmp,
      svgOf,
      (bitmap) => svgOf(bitmap, 'viewBox="0 0 32 16"'),
      (bitmap) => encodeGif([{ bitmap, ms: 0 }]),
      (bitmap) => encodedByBrowser(page, bitmap, 'image/webp'),
      (bitmap) => encodedByBrowser(page, bitmap, 'image/jpeg'),
    ];
    await openEditor(page);
    for (const [seed, write] of writers.entries()) {
      await choosePicture(page, await write(dots(seed)));
      await expectPreview(page, dots(seed));
      await send(page);
      const arrived = () => virtual.display().scene.pages[0]?.zones.flatMap(({ content }) => bitmapsOf(content));
      await expect.poll(arrived).toEqual([dots(seed)]);
    }

    const framesOnSign = () => virtual.display().scene.pages[0].zones[0].content.frames;
    const animation = (seed) => [200, 300].map((ms, index) => ({ bitmap: dots(seed + index), ms }));
    const asPng = (frames) => animatedPng(SIZE, ...frames.map(({ bitmap }) => split(toRgba(bitmap), SIZE.width * 4)));
    for (const [frames, write] of [
      [animation(20), encodeGif],
      [animation(30), asPng],
    ]) {
      await choosePicture(page, write(frames));
      await expectPreview(page, frames[0].bitmap);
      await send(page);
      await expect.poll(framesOnSign).toEqual(frames);
    }
  });

  test('colours are the file’s own, transparency is unlit, and a photograph is turned upright', async () => {
    const hash = '#protocol=cpower&size=32x16&colors=full';
    const { page } = await openBench({ ...LAPTOP, hash, initScript: addCanvasNoise });
    await openEditor(page);
    const shades = drawBitmap(SIZE, (x, y) => x * 8 * 0x10000 + y * 16 * 0x100 + 77);
    const opaque = rowsWith((x, y) => [...channelsOf(shades.pixels[y * SIZE.width + x]), 255]);
    await choosePicture(page, rgbaPng(SIZE, opaque, gammaChunk(1)));
    await expectPreview(page, shades);

    await choosePicture(
      page,
      rgbaPng(
        SIZE,
        rowsWith((x) => [255, 255, 255, x * 8]),
      ),
    );
    await expectPreview(
      page,
      drawBitmap(SIZE, (x) => x * 8 * 0x010101),
    );

    await goTo(page, HASH);
    await openEditor(page);
    const upright = resize(picture('RG', 'BW'), SIZE);
    await choosePicture(page, await encodedByBrowser(page, upright, 'image/webp', 0.99));
    await expect
      .poll(async () => (await previewDots(page)).filter((_, at) => [0, 31, 480, 511].includes(at)))
      .toEqual([RED, GREEN, BLUE, WHITE]);

    const asStored = {
      6: (bitmap) => rotateClockwise(bitmap, 3),
      8: (bitmap) => rotateClockwise(bitmap, 1),
      2: mirror,
    };
    for (const [orientation, store] of Object.entries(asStored)) {
      const seen = dots(Number(orientation));
      await choosePicture(page, withOrientation(await encodedByBrowser(page, store(seen), 'image/jpeg'), orientation));
      await expectPreview(page, seen);
    }

    await choosePicture(page, encodePng(resize(picture('RG', 'BW'), { width: 4000, height: 2000 })));
    await page.getByText('1415 × 708 pixels').waitFor();
  });

  test('an SVG runs nothing and loads nothing, and a bad file leaves the work alone', async () => {
    const { page, context, origin } = await openBench({ ...LAPTOP, hash: HASH, ownBrowser: true });
    const asked = [];
    context.on('request', (request) => request.url().includes('from-svg') && asked.push(request.url()));
    const sizing = `width="32" height="16" onload="localStorage.ranSvg = 1"`;
    const active = `<script>localStorage.ranSvg = 1; document.querySelector('rect').remove()</script>
      <style>@import url(${origin}/icon.svg?from-svg);</style>
      <image href="${origin}/icon-192.png?from-svg" x="40" width="32" height="16"/>`;
    await openEditor(page);
    await choosePicture(page, svgOf(dots(1), sizing, active));
    await expectPreview(page, dots(1));
    expect([await page.evaluate(() => localStorage.ranSvg), asked]).toEqual([undefined, []]);

    const jpeg = await encodedByBrowser(page, dots(2), 'image/jpeg');
    for (const [bytes, cause] of [
      [jpeg.subarray(0, -40), /JPEG picture is damaged or cut short/],
      [svgOf(dots(2)).subarray(0, -40), /SVG picture is damaged or cut short/],
      [rgbaPng(SIZE, [[1, 2, 3]]), /PNG picture is damaged or cut short/],
      [rgbaPng({ width: 9000, height: 9000 }, []), /81 megapixels/],
      [Buffer.from('Just words'), /not a picture/],
    ]) {
      await choosePicture(page, bytes);
      await expectAlert(page, cause);
    }
    await expectPreview(page, dots(1));
  });

  test('a pasted picture joins the text, and is cropped, shaded and turned into a drawing', async () => {
    const { page } = await openBench({ ...PHONE, hash: `${HASH}&text=Kept` });
    const quarters = resize(picture('RG', 'BW'), { width: 64, height: 32 });
    await textBox(page).evaluate(
      (box, bytes) => {
        const clipboardData = new DataTransfer();
        clipboardData.items.add(new File([Uint8Array.from(bytes)], 'image.png', { type: 'image/png' }));
        box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
      },
      [...encodePng(quarters)],
    );
    await button(page, 'Remove Picture').waitFor();
    expect(await textBox(page).inputValue()).toBe('Kept');
    await press(page, 'Remove Kept');
    await expectPreview(page, resize(quarters, SIZE));

    await press(page.getByRole('list', { name: 'What this page shows' }), 'Picture');
    await press(page, 'Crop');
    const frame = button(page, 'Part to show');
    await dragByMouse(page, await pointIn(frame, 1, 1), await pointIn(frame, 0.5, 0.5));
    await expectPreview(page, createBitmap(32, 16, RED));
    await page.getByLabel('From the left').first().fill('32');
    await expectPreview(page, createBitmap(32, 16, GREEN));
    await expectAccessible(page);

    const lit = async () => (await previewDots(page)).filter(Boolean).length;
    await choosePicture(page, encodePng(createBitmap(32, 16, 0x400000)));
    await expect.poll(lit).toBe(0);
    await page.getByLabel('Threshold').fill('60');
    await expect.poll(lit).toBe(512);
    await page.getByLabel('Threshold').fill('128');
    await page.getByLabel('Shading').selectOption('Regular pattern');
    await expect.poll(lit).toBe(128);

    await press(page, 'Turn into a drawing');
    await press(page, 'Eraser');
    await page.getByRole('application').focus();
    for (let step = 0; step < 3; step++) await page.keyboard.press('Shift+ArrowDown');
    for (let step = 0; step < 3; step++) await page.keyboard.press('Shift+ArrowRight');
    await press(page, 'Done');
    await expect.poll(lit).toBeLessThan(128);
    expect(await lit()).toBeGreaterThan(120);
    await textBox(page).pressSequentially('Again');
    await button(page, 'Remove Again').waitFor();
    await button(page, 'Remove Drawing').waitFor();
  });
});
