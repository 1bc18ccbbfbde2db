import helmet from 'helmet';
import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';

/** Helmet's headers, worked out once. Its Fastify plugin builds them again for every request. */
export function guardHeaders() {
  const response = new ServerResponse(new IncomingMessage(new Socket()));
  helmet({
    // For all but pages, which each have a policy of their own.
    contentSecurityPolicy: {
      useDefaults: false,
      directives: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] },
    },
    frameguard: { action: 'deny' },
    referrerPolicy: { policy: 'same-origin' },
    strictTransportSecurity: { includeSubDomains: false },
  })(response.req, response, () => undefined);
  return response.getHeaders();
}
