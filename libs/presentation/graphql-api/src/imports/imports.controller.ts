import { Body, Controller, Post, Query } from '@nestjs/common';
import { MAX_STATEMENT_BYTES, type ForMember, type Imports, type Member } from '@outlay/domain';
import { readUpload } from '../server/files';
import { CurrentMember } from '../server/parameters';

@Controller()
export class ImportsController {
  static readonly inject = ['importsFor'] as const;

  constructor(private readonly importsFor: ForMember<Imports>) {}

  @Post('uploads')
  async upload(
    @CurrentMember() member: Member,
    @Query('name') name: unknown,
    @Body() body: unknown,
  ) {
    const content = await readUpload(body, MAX_STATEMENT_BYTES);
    return {
      id: await this.importsFor(member).upload({
        name: typeof name === 'string' ? name : '',
        content,
      }),
    };
  }
}
