import { digits } from '../../bytes/scalars.ts';
import { t } from '../../messages/phrase.ts';
import { statusCodes } from '../status.ts';

export const RESULT = { ok: 0, damaged: 1, wrongVersion: 2, unknownType: 3, badData: 4 };

export const result = statusCodes(digits(1), {
  ok: RESULT.ok,
  errors: {
    [RESULT.damaged]: t('the frame was damaged on the way', '校验码错误'),
    [RESULT.wrongVersion]: t('it speaks another version of the protocol', '协议版本不兼容'),
    [RESULT.unknownType]: t('it does not know this type of frame', '消息类型错误'),
    [RESULT.badData]: t('the data is wrong, or there is no such file', '数据错误或文件不存在'),
  },
  passing: [RESULT.damaged],
});

/** The reply of every command that only says yes or no. */
export const acknowledged = { reply: { status: result.field }, refusal: result.refusal };
