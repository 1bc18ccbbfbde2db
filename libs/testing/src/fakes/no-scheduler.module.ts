import { Module } from '@nestjs/common';

/** Jobs run when a test says so, with `server.runJob`. */
@Module({})
export class NoSchedulerModule {}
