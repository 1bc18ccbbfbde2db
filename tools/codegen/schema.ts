import { NestFactory } from '@nestjs/core';
import { GraphQLSchemaBuilderModule, GraphQLSchemaFactory } from '@nestjs/graphql';
import { apiModules } from '@outlay/graphql-api';
import { lexicographicSortSchema, type GraphQLSchema } from 'graphql';

/** Reads the resolvers' decorators. It constructs none of them, and needs no database. */
export async function schemaFromResolvers(): Promise<GraphQLSchema> {
  const resolvers = apiModules
    .flatMap((module): unknown => Reflect.getMetadata('providers', module))
    .filter((provider) => typeof provider === 'function');
  const builder = await NestFactory.createApplicationContext(GraphQLSchemaBuilderModule, {
    logger: false,
  });
  return lexicographicSortSchema(await builder.get(GraphQLSchemaFactory).create(resolvers));
}
