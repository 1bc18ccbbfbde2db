import { Module } from '@nestjs/common';
import { GraphQLModule } from '@nestjs/graphql';
import { MercuriusDriver, type MercuriusDriverConfig } from '@nestjs/mercurius';
import type { Key } from '@outlay/di';
import { graphqlOptions } from './graphql-options';

@Module({
  imports: [
    GraphQLModule.forRootAsync<MercuriusDriverConfig>({
      driver: MercuriusDriver,
      inject: ['gate', 'log'] satisfies Key[],
      useFactory: graphqlOptions,
    }),
  ],
})
export class GraphqlServerModule {}
