// Hands the transports to a test, without the app around them.
import { CATALOGUE } from '../../../src/protocols/catalogue.ts';
import { chooseBluetooth } from '../../../src/transports/bluetooth.ts';
import { chooseSerial } from '../../../src/transports/serial.ts';
import { networkTransport } from '../../../src/transports/websocket.ts';
import { workerTimer } from '../../../src/transports/worker-timer.ts';

const timer = workerTimer();
const advertised = CATALOGUE.flatMap((entry) => entry.advertised ?? []);

Object.assign(window, {
  timer,
  choose: {
    serial: () => chooseSerial({ timer }),
    bluetooth: () => chooseBluetooth(advertised, { timer }),
    network: (target) => networkTransport(target, { timer }),
  },
});
