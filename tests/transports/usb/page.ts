// Shows a page a simulated adapter that lives in the test, as `navigator.usb`.
import type { Page } from 'playwright-core';
import { passesFilters, type FakeAdapter } from './device.ts';

/** `socket.adapter` is what is plugged in, and what the chooser picks. */
export async function attachUsb(page: Page, socket: { adapter?: FakeAdapter }) {
  const adapters: FakeAdapter[] = [];
  await page.exposeFunction('usbList', (filters) => {
    const { adapter } = socket;
    if (!adapter?.plugged || (filters && !passesFilters(adapter, filters))) return [];
    if (!adapters.includes(adapter)) adapters.push(adapter);
    const { vendorId, productId, serialNumber, deviceVersionMajor, configurations } = adapter;
    return [{ id: adapters.indexOf(adapter), vendorId, productId, serialNumber, deviceVersionMajor, configurations }];
  });
  await page.exposeFunction('usbCall', (id, method, args) =>
    adapters[id][method](...args).then(
      (result) => ({ ...result, data: result?.data && [...new Uint8Array(result.data.buffer)] }),
      ({ name }) => ({ failure: name }),
    ),
  );
  await page.addInitScript(replaceWebUsb);
  await page.reload();
}

function replaceWebUsb() {
  const devices = [];
  const methods = ['open', 'close', 'selectConfiguration', 'claimInterface', 'clearHalt'];
  const transfers = ['controlTransferIn', 'controlTransferOut', 'transferIn', 'transferOut'];
  async function call(id, method, args) {
    const plain = args.map((each) => (each instanceof Uint8Array ? [...each] : each));
    const { failure, data, ...result } = await window.usbCall(id, method, plain);
    if (failure) throw new DOMException('The call failed.', failure);
    return { ...result, data: data && new DataView(Uint8Array.from(data).buffer) };
  }
  function deviceFor(descriptor) {
    const device = (devices[descriptor.id] ??= descriptor);
    for (const method of [...methods, ...transfers]) device[method] = (...args) => call(device.id, method, args);
    return device;
  }
  const usb = {
    getDevices: async () => (await window.usbList()).map(deviceFor),
    async requestDevice({ filters }) {
      if (!navigator.userActivation.isActive) throw new DOMException('Must be handling a gesture.', 'SecurityError');
      const [descriptor] = await window.usbList(filters);
      if (!descriptor) throw new DOMException('No device selected.', 'NotFoundError');
      return deviceFor(descriptor);
    },
  };
  Object.defineProperty(navigator, 'usb', { value: usb });
}
