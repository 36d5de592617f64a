import { u16be, u32be, u8 } from '../../bytes/scalars.ts';
import { struct } from '../../bytes/struct.ts';
import { flag, number } from '../../bytes/values.ts';
import { t } from '../../messages/phrase.ts';
import { restartSeconds } from '../restarts.ts';
import { pictureFit } from './fields.ts';
import { pictureMark } from './picture.ts';

export const MAX_PACKET_SIZE = 500;

export const settings = struct({
  packetSize: number(u16be, t('Bytes in a packet', '每包字节数'), {
    min: 64,
    max: MAX_PACKET_SIZE,
    initial: MAX_PACKET_SIZE,
  }),
  pictureMark,
  pictureFit,
  unbrokenUploads: flag(u8, t('Send no echo test between a picture’s packets', '分包发送期间不插入回显测试')),
  networkId: number(u32be, t('Network ID code', '网络识别码'), { initial: u32be.max }),
  restartSeconds,
});
