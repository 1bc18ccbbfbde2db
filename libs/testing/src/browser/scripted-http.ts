import type { OutlayError } from '@outlay/domain';
import { z } from 'zod';

const Body = z.object({
  operationName: z.string(),
  variables: z.record(z.string(), z.unknown()).default({}),
});

export interface SentOperation extends z.infer<typeof Body> {
  readonly url: string;
  readonly authorization: string | null;
}

/** A response's body, or a promise of one for an answer that comes late. */
type Reply = () => object | Promise<object>;

/**
 * An HTTP engine for the real urql clients, which answers each GraphQL operation as a test has
 * told it to. Replies are used in order, and the last one for an operation is used again.
 */
export class ScriptedHttp {
  private readonly replies = new Map<string, Reply[]>();
  private readonly operations: SentOperation[] = [];

  answer(operation: string, data: object | Promise<object>): this {
    return this.script(operation, async () => ({ data: await data }));
  }

  refuse(operation: string, { message, code, field }: OutlayError): this {
    return this.script(operation, () => ({ errors: [{ message, extensions: { code, field } }] }));
  }

  disconnect(operation: string): this {
    return this.script(operation, () => Promise.reject(new TypeError('Failed to fetch')));
  }

  sent(operation: string): SentOperation[] {
    return this.operations.filter(({ operationName }) => operationName === operation);
  }

  readonly engine = async (url: string, { body, headers }: RequestInit): Promise<Response> => {
    const operation = Body.parse(JSON.parse(z.string().parse(body)));
    const { operationName } = operation;
    this.operations.push({
      ...operation,
      url,
      authorization: new Headers(headers).get('authorization'),
    });
    const replies = this.replies.get(operationName) ?? [];
    const reply = replies.length > 1 ? replies.shift() : replies[0];
    const unscripted = {
      errors: [{ message: `The test scripted no answer to ${operationName}.` }],
    };
    return Response.json(reply ? await reply() : unscripted);
  };

  private script(operation: string, reply: Reply): this {
    this.replies.set(operation, [...(this.replies.get(operation) ?? []), reply]);
    return this;
  }
}

declare module '@outlay/di' {
  interface Ports {
    scriptedHttp: ScriptedHttp;
  }
}
