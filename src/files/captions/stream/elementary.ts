// One PID's PES packets, and the caption channel that they carry: as their whole content, or inside video.
import { concat, startsWith } from '../../../bytes/bytes.ts';
import { ccDataLength, looksLikeCcData, type CaptionChannel } from '../service/channel.ts';
import { DisplayOrder } from './display-order.ts';
import type { Packet } from './packets.ts';
import { VideoScanner } from './video.ts';

export const PES_START = [0, 0, 1];
export const PRIVATE_STREAM = 0xbd;
const FIXED_HEADER_BYTES = 9;
const STUFFING = 0xff;
/** A picture has one cc_data, or one for each field. These leave room for an encoder that packs many into one PES. */
const MOST_CC_DATA = 256;
const LONGEST_CAPTION_PES = 4096;

const isVideo = (streamId: number): boolean => streamId >> 4 === 0xe;

export class ElementaryStream {
  /** The timestamp from which this stream's milliseconds count. */
  firstPts: number | undefined;
  firstMs = Infinity;
  lastMs = 0;
  readonly channel: CaptionChannel;
  readonly #isAnnounced: () => boolean;
  readonly #order: DisplayOrder<readonly Uint8Array[]>;
  #scanner: VideoScanner | undefined;
  #state: 'header' | 'video' | 'captions' | 'ignored' = 'ignored';
  #gathered: Uint8Array = new Uint8Array();
  #contentBytes = 0;
  #pts: number | undefined;
  #found: Uint8Array[] = [];

  /** `isAnnounced` says whether the programme map calls this PID a caption stream. */
  constructor(channel: CaptionChannel, isAnnounced: () => boolean) {
    this.channel = channel;
    this.#isAnnounced = isAnnounced;
    this.#order = new DisplayOrder((found, ms) => {
      this.firstMs = Math.min(this.firstMs, ms);
      this.lastMs = ms;
      for (const ccData of found) channel.push(ccData, ms);
    });
  }

  push({ starts, afterGap, payload }: Packet): void {
    if (afterGap) {
      this.#scanner?.flush();
      if (this.#state !== 'video') this.#endPes();
    }
    if (starts) {
      this.#endPes();
      this.#state = 'header';
    }
    if (this.#state === 'video') this.#scanner?.push(payload);
    else if (this.#state !== 'ignored' && this.#gathered.length < LONGEST_CAPTION_PES) {
      this.#gathered = concat([this.#gathered, payload]);
      if (this.#state === 'header') this.#readHeader();
    }
  }

  finish(): void {
    this.#scanner?.flush();
    this.#endPes();
    this.#order.finish();
    this.channel.endPacket();
  }

  #readHeader(): void {
    const pes = this.#gathered;
    const [streamId = 0, lengthHigh = 0, lengthLow = 0, , flags = 0, optionalBytes = 0] = pes.subarray(
      3,
      FIXED_HEADER_BYTES,
    );
    const headerBytes = FIXED_HEADER_BYTES + optionalBytes;
    if (pes.length < headerBytes) return;
    this.#state = 'ignored';
    if (!startsWith(pes, PES_START)) return;

    if (flags & 0x80 && optionalBytes >= 5) this.#pts = readTimestamp(pes.subarray(FIXED_HEADER_BYTES));
    this.firstPts ??= this.#pts;
    if (streamId === PRIVATE_STREAM) {
      this.#state = 'captions';
      this.#contentBytes = ((lengthHigh << 8) | lengthLow) - 3 - optionalBytes;
      this.#gathered = pes.subarray(headerBytes);
    } else if (isVideo(streamId)) {
      this.#state = 'video';
      (this.#scanner ??= new VideoScanner((ccData) => this.#keep(ccData))).push(pes.subarray(headerBytes));
    }
  }

  #endPes(): void {
    if (this.#state === 'video') this.#scanner?.flush();
    if (this.#state === 'captions') this.#readCaptions();
    if (this.#pts !== undefined && (this.#state === 'video' || this.#state === 'captions'))
      this.#order.push(this.#found, this.#pts);
    this.#found = [];
    this.#gathered = new Uint8Array();
    this.#state = 'ignored';
  }

  /** Sound and teletext are private streams too, so one that is not announced must look the part. */
  #readCaptions(): void {
    let rest = this.#contentBytes > 0 ? this.#gathered.subarray(0, this.#contentBytes) : this.#gathered;
    if (!this.#isAnnounced() && !looksLikeCcData(rest)) return;
    do {
      this.#keep(rest);
      rest = rest.subarray(ccDataLength(rest) + 1);
    } while (looksLikeCcData(rest) && rest[0] !== STUFFING);
  }

  #keep(ccData: Uint8Array): void {
    if (this.#found.length < MOST_CC_DATA) this.#found.push(ccData.slice(0, ccDataLength(ccData)));
  }
}

/** 33 bits, parted by marker bits. */
function readTimestamp([a = 0, b = 0, c = 0, d = 0, e = 0]: Uint8Array): number {
  return ((a >> 1) & 7) * 2 ** 30 + ((b << 22) | ((c >> 1) << 15) | (d << 7) | (e >> 1));
}
