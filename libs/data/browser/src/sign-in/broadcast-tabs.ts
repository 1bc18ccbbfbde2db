import type { TabEvent, Tabs, Unsubscribe } from '@outlay/domain';

export class BroadcastTabs implements Tabs {
  private readonly channel = new BroadcastChannel('outlay');

  announce(event: TabEvent): void {
    this.channel.postMessage(event);
  }

  subscribe(listener: (event: TabEvent) => void): Unsubscribe {
    const relay = ({ data }: MessageEvent<unknown>) => {
      if (data === 'signedIn' || data === 'signedOut') listener(data);
    };
    this.channel.addEventListener('message', relay);
    return () => this.channel.removeEventListener('message', relay);
  }

  dispose(): void {
    this.channel.close();
  }
}
