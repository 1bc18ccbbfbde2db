import { UseCasesModule } from './use-cases.module';

/** @deprecated Use `UseCasesModule`. */
export const useCaseModules = [UseCasesModule];
