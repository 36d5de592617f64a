import { registerSW } from 'virtual:pwa-register';

/** The service worker: whether everything is cached, and whether a newer version waits for consent. */
class Offline {
  ready = $state(false);
  updateWaiting = $state(false);
  #activate: (() => Promise<void>) | undefined;

  register(): void {
    this.#activate = registerSW({
      immediate: true,
      onOfflineReady: () => (this.ready = true),
      onNeedRefresh: () => (this.updateWaiting = true),
      // Another tab's consent is not this one's, which may be in the middle of a send.
      onNeedReload: () => (this.updateWaiting = true),
      onRegisteredSW: (_, registration) => (this.ready ||= Boolean(registration?.active)),
    });
  }

  async update(): Promise<void> {
    const registration = await navigator.serviceWorker.getRegistration();
    if (!registration?.waiting) return location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    await this.#activate?.();
  }
}

export const offline = new Offline();
