// A private D-Bus on which this process plays bluetoothd, for Chromium's real BlueZ backend to talk to.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { Message, sessionBus, type Variant } from '@jellybrick/dbus-next';

const PROPERTIES = 'org.freedesktop.DBus.Properties';
const OBJECT_MANAGER = 'org.freedesktop.DBus.ObjectManager';

export type Properties = Record<string, Variant>;
type Methods = Record<string, (...body: never[]) => unknown>;

export interface Bluez {
  readonly address: string;
  has(path: string): boolean;
  /** A method that throws fails its call. */
  add(path: string, kind: string, properties: Properties, methods?: Methods): void;
  set(path: string, changed: Properties): void;
  /** With all that is under it. */
  remove(path: string): void;
  close(): Promise<void>;
}

export async function startBluez(scratch: string): Promise<Bluez> {
  const address = `unix:path=${scratch}/bus`;
  const policy = '<allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/>';
  const config = `${scratch}/bus.conf`;
  await writeFile(
    config,
    `<busconfig><listen>${address}</listen><policy context="default">${policy}</policy></busconfig>`,
  );
  const daemon = spawn('dbus-daemon', [`--config-file=${config}`, '--nofork', '--print-address'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  await once(daemon, 'spawn');
  await once(daemon.stdout, 'data', { signal: AbortSignal.timeout(20_000) });

  const bus = sessionBus({ busAddress: address });
  const objects = new Map<string, { iface: string; properties: Properties; methods: Methods }>();
  let isClosed = false;
  const send = (message: Message): void => void (isClosed || bus.send(message));

  bus.addMethodHandler((call: Message) => {
    const reply = (signature: string, body: unknown[]): void => send(Message.newMethodReturn(call, signature, body));
    const object = objects.get(call.path ?? '');
    const method = object?.methods[call.member ?? ''];
    if (call.member === 'GetManagedObjects') {
      const tree = [...objects].map(([path, { iface, properties }]) => [path, { [iface]: properties }]);
      reply('a{oa{sa{sv}}}', [Object.fromEntries(tree)]);
    } else if (object && call.member === 'GetAll') {
      reply('a{sv}', [object.properties]);
    } else if (method) {
      new Promise((resolve) => resolve(method(...(call.body as never[])))).then(
        () => reply('', []),
        (error: Error) => send(Message.newError(call, 'org.bluez.Error.Failed', error.message)),
      );
    } else {
      return false;
    }
    return true;
  });
  await bus.requestName('org.bluez', 0);

  return {
    address,
    has: (path) => objects.has(path),
    add(path, kind, properties, methods = {}) {
      const iface = `org.bluez.${kind}`;
      objects.set(path, { iface, properties, methods });
      send(Message.newSignal('/', OBJECT_MANAGER, 'InterfacesAdded', 'oa{sa{sv}}', [path, { [iface]: properties }]));
    },
    set(path, changed) {
      const object = objects.get(path);
      if (!object) return;
      Object.assign(object.properties, changed);
      send(Message.newSignal(path, PROPERTIES, 'PropertiesChanged', 'sa{sv}as', [object.iface, changed, []]));
    },
    remove(root) {
      for (const [path, { iface }] of [...objects].reverse()) {
        if (!path.startsWith(root)) continue;
        objects.delete(path);
        send(Message.newSignal('/', OBJECT_MANAGER, 'InterfacesRemoved', 'oas', [path, [iface]]));
      }
    },
    async close() {
      isClosed = true;
      bus.disconnect();
      daemon.kill();
      await once(daemon, 'exit');
    },
  };
}
