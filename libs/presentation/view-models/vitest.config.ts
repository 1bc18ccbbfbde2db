import { testProject } from '../../../vitest.shared.js';

export default testProject('view-models');
