import type { Download, Downloads } from '@outlay/domain';

const SECONDS_TO_START = 60;

/** Always saves and never opens, so that no file can run as a page of this site. */
export class LinkDownloads implements Downloads {
  save({ name, mediaType, content }: Download): void {
    const href = URL.createObjectURL(new Blob([content], { type: mediaType }));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), SECONDS_TO_START * 1000);
  }
}
