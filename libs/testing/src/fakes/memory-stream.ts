export class MemoryStream {
  readonly lines: string[] = [];

  write(line: string): void {
    this.lines.push(line);
  }
}
