import type { FeedLink, FeedRepository, Household, StoredFeed } from '@outlay/domain';
import { z } from 'zod';
import { dateToStore, storedDate } from '../database/columns';
import type { Connection } from '../database/connection';

const accountsColumn = z.array(
  z.object({ id: z.string(), name: z.string(), currency: z.string() }),
);

export class PrismaFeedRepository implements FeedRepository {
  static readonly inject = ['connection'] as const;
  private readonly own: { householdId: string };

  constructor(
    household: Household,
    private readonly db: Connection,
  ) {
    this.own = { householdId: household.id };
  }

  list(): Promise<StoredFeed[]> {
    return this.read(undefined);
  }

  async find(id: string): Promise<StoredFeed | null> {
    return (await this.read(id))[0] ?? null;
  }

  async add({ accounts, messages, requests, ...feed }: Omit<StoredFeed, 'links'>): Promise<void> {
    const lists = { accounts: [...accounts], messages: [...messages], requests: [...requests] };
    await this.db.prisma.feed.create({ data: { ...this.own, ...feed, ...lists } });
  }

  async update(
    id: string,
    { accounts, messages, requests, ...changes }: Partial<Omit<StoredFeed, 'id' | 'links'>>,
  ): Promise<void> {
    const lists = {
      accounts: accounts?.slice(),
      messages: messages?.slice(),
      requests: requests?.slice(),
    };
    await this.db.prisma.feed.updateMany({
      where: { ...this.own, id },
      data: { ...changes, ...lists },
    });
  }

  async setLinks(feedId: string, links: readonly FeedLink[]): Promise<void> {
    const own = { ...this.own, feedId };
    await this.db.prisma.feedLink.deleteMany({ where: own });
    await this.db.prisma.feedLink.createMany({
      data: links.map((link) => ({ ...own, ...link, resumeFrom: dateToStore(link.resumeFrom) })),
    });
  }

  async updateLink(feedId: string, { acNumber, digest, resumeFrom }: FeedLink): Promise<void> {
    await this.db.prisma.feedLink.updateMany({
      where: { ...this.own, feedId, acNumber },
      data: { digest, resumeFrom: dateToStore(resumeFrom) },
    });
  }

  async remove(id: string): Promise<void> {
    await this.db.prisma.feed.deleteMany({ where: { ...this.own, id } });
  }

  private async read(id: string | undefined): Promise<StoredFeed[]> {
    const rows = await this.db.prisma.feed.findMany({
      where: { ...this.own, id },
      omit: { householdId: true },
      include: { links: { where: { account: { binItemId: null } }, orderBy: { acNumber: 'asc' } } },
      orderBy: { id: 'asc' },
    });
    return rows.map((row) => ({
      ...row,
      accounts: accountsColumn.parse(row.accounts),
      links: row.links.map(({ accountId, acNumber, digest, resumeFrom }) => ({
        accountId,
        acNumber,
        digest,
        resumeFrom: storedDate(resumeFrom),
      })),
    }));
  }
}
