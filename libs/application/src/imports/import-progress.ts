/**
 * Counts the rows of the imports under way in this process. The database cannot: it shows nothing of
 * an import until all of it is committed.
 */
export class ImportProgress {
  private readonly counts = new Map<string, number>();

  rows(householdId: string, uploadId: string): number | null {
    return this.counts.get(`${householdId} ${uploadId}`) ?? null;
  }

  async during<T>(
    householdId: string,
    uploadIds: readonly string[],
    work: (report: (rows: number) => void) => Promise<T>,
  ): Promise<T> {
    const keys = uploadIds.map((uploadId) => `${householdId} ${uploadId}`);
    try {
      return await work((rows) => {
        for (const key of keys) this.counts.set(key, rows);
      });
    } finally {
      for (const key of keys) this.counts.delete(key);
    }
  }
}

declare module '@outlay/di' {
  interface Ports {
    importProgress: ImportProgress;
  }
}
