import { z } from 'zod';

/*
 * A backup is gzipped text, and gzip's checksum finds damage. Its first line is the header, as
 * JSON. Each table follows: a line of JSON with its name and columns, its rows as PostgreSQL's
 * COPY writes them, and END_OF_TABLE. The last line is END_OF_BACKUP.
 */

export const FORMAT = 'outlay-backup';
export const FORMAT_VERSION = 1;
export const END_OF_TABLE = '\\.';
export const END_OF_BACKUP = 'end';

export const Header = z.object({
  format: z.literal(FORMAT),
  version: z.number(),
  createdAt: z.iso.datetime(),
  /** The migrations that had been applied, and so the shape of the tables. */
  migrations: z.array(z.string()),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});
export type Header = z.infer<typeof Header>;
