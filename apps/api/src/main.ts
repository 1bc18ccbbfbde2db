import { productionModules } from './modules';
import { readSettings } from './process/read-settings';
import { serve } from './process/serve';
import { mountWebApp } from './web-app/mount-web-app';

await serve({ modules: productionModules, mountWebApp }, readSettings(process.env));
