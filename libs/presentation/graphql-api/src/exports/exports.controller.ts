import { Readable } from 'node:stream';
import {
  Body,
  Controller,
  Get,
  Param,
  ParseEnumPipe,
  Post,
  Query,
  Res,
  StreamableFile,
} from '@nestjs/common';
import { EXPORT_FORMATS, notFound } from '@outlay/domain';
import type { ExpenseFilter, ExportFormat, Exports, ForMember, Member } from '@outlay/domain';
import type { FastifyReply } from 'fastify';
import { downloadHeaders, streamOf } from '../server/files';
import { CurrentMember } from '../server/parameters';
import { FilterPipe } from './filter.pipe';

const formatPipe = new ParseEnumPipe(EXPORT_FORMATS, {
  exceptionFactory: () => notFound('format', 'format'),
});

/** Both ways the file is a stream, so its size is not bounded by memory. */
@Controller()
export class ExportsController {
  static readonly inject = ['exportsFor'] as const;

  constructor(private readonly exportsFor: ForMember<Exports>) {}

  @Get('exports/:format')
  async file(
    @CurrentMember() member: Member,
    @Param('format', formatPipe) format: ExportFormat,
    @Query(FilterPipe) filter: ExpenseFilter,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const { name, mediaType, chunks } = await this.exportsFor(member).file(format, filter);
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
