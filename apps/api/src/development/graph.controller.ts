import { Controller, Get, Header } from '@nestjs/common';
import { Public } from '@outlay/graphql-api';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/**
 * Serves the data of the page `/graph`. Another process reads the module lists for each request,
 * because they include the browser's and the tests', and may have been edited since the last one.
 */
@Controller()
export class GraphController {
  @Public()
  @Get('graph.json')
  @Header('content-type', 'application/json')
  async graph(): Promise<string> {
    const script = ['--import', 'tsx', 'tools/graph/print-variants.ts'];
    const { stdout } = await promisify(execFile)(process.execPath, script);
    return stdout;
  }
}
