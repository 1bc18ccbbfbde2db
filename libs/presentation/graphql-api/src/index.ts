export { apiModules } from './modules';
export { LIMITS } from './server/limits';
export { prepareApi } from './server/prepare-api';
