import { RepositoriesModule } from './repositories.module';

/** @deprecated Use `RepositoriesModule`. */
export const repositoryModules = [RepositoriesModule];
