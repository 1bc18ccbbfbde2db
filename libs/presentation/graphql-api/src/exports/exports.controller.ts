import { Readable } from 'node:stream';
import { Body, Controller, Get, Param, Post, Query, Res, StreamableFile } from '@nestjs/common';
import { EXPORT_FORMATS, found, type Exports, type ForMember, type Member } from '@outlay/domain';
import type { FastifyReply } from 'fastify';
import { downloadHeaders, streamOf } from '../server/files';
import { CurrentMember } from '../server/parameters';
import { filterFrom } from './filter-from-query';

/** Both ways the file is a stream, so its size is not bounded by memory. */
@Controller()
export class ExportsController {
  static readonly inject = ['exportsFor'] as const;

  constructor(private readonly exportsFor: ForMember<Exports>) {}

  @Get('exports/:format')
  async file(
    @CurrentMember() member: Member,
    @Param('format') named: string,
    @Query() query: Record<string, unknown>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const format = found(
      EXPORT_FORMATS.find((each) => each === named),
      'format',
      'format',
    );
    const { name, mediaType, chunks } = await this.exportsFor(member).file(
      format,
      filterFrom(query),
    );
    void reply.headers(downloadHeaders(name, mediaType));
    return new StreamableFile(Readable.from(chunks, { objectMode: false }));
  }

  @Post('exports/json')
  async load(@CurrentMember() member: Member, @Body() body: unknown) {
    const stream = streamOf(body);
    try {
      await this.exportsFor(member).load(stream.iterator({ destroyOnReturn: false }));
    } finally {
      stream.resume();
    }
    return { id: member.household.id };
  }
}
