import { ResolversModule } from './resolvers.module';
import { AuthenticatorModule } from './server/authenticator.module';
import { GraphqlServerModule } from './server/graphql-server.module';

export const apiModules = [AuthenticatorModule, GraphqlServerModule, ResolversModule];
