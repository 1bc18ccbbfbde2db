export interface Download {
  readonly name: string;
  readonly mediaType: string;
  readonly content: Uint8Array<ArrayBuffer>;
}

/** Hands a file to the person at the browser. */
export interface Downloads {
  save(file: Download): void;
}

declare module '@outlay/di' {
  interface Ports {
    downloads: Downloads;
  }
}
