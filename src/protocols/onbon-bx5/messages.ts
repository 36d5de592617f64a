import { t, type Phrase } from '../../messages/phrase.ts';

export const pagesFlattened = t(
  'This card keeps the same zones on every page. Yours differ, so each page goes as one picture, with its first zone’s effect.',
  '此控制卡的各页共用同一组区域。当前各页区域不同，因此每页合成为一幅图片，并使用其第一个区域的效果。',
);
export const zonesTurnApart = t(
  'Each zone of this card turns its own pages, so zones that take longer fall behind the others.',
  '此控制卡的各区域独立翻页，用时较长的区域会落后于其他区域。',
);
export const animationHasNoEffect = t(
  'An animation plays frame by frame here, without its effect.',
  '动画在此逐帧播放，不使用所选效果。',
);
export const stayCut = (seconds: number): Phrase =>
  t(`A page stays for ${seconds} seconds at most on this card.`, `此控制卡每页最多停留 ${seconds} 秒。`);
export const goesDark = t(
  'With the run mode that is set, the sign stops showing this message by itself.',
  '按当前设置的运行模式，屏幕会自行停止显示此内容。',
);
export const otherColors = t(
  'The card is set up for other colours than those chosen here.',
  '控制卡设置的颜色类型与此处选择的不同。',
);
export const readTheSize = t('Read the size from the board, then send again.', '请从控制卡读取屏幕尺寸后重新发送。');
export const wrongDotsLength = (found: number, wanted: number): Phrase =>
  t(
    `A page’s file is neither a BMP nor a GIF, and has ${found} bytes where this area’s dots take ${wanted}.`,
    `数据页的文件不是 BMP 或 GIF，且有 ${found} 字节，而此区域的点阵应为 ${wanted} 字节。`,
  );
