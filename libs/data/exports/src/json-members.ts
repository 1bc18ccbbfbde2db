import { badInput, OutlayError, type Chunks } from '@outlay/domain';

/** Room for the largest receipt. */
const MAX_ITEM_LENGTH = 16 * 1024 * 1024;

/**
 * The members of a JSON object, with each item of an array as a member of its own. It only finds
 * where a value ends and leaves the rest to `JSON.parse`, so one value is in memory at a time.
 */
export async function* membersOf(chunks: Chunks): AsyncIterable<[key: string, value: unknown]> {
  const decoder = new TextDecoder();
  let [pending, key, depth] = ['', '', 0];
  let [isInString, isEscaped, isInArray, hasEnded] = [false, false, false, false];
  for await (const chunk of chunks) {
    const text = decoder.decode(chunk, { stream: true });
    let start = 0;
    const take = (end: number) => {
      const piece = (pending + text.slice(start, end)).trim();
      [pending, start] = ['', end + 1];
      return piece;
    };
    for (let at = 0; at < text.length; at++) {
      const mark = text.charAt(at);
      if (isInString) {
        isInString = isEscaped || mark !== '"';
        isEscaped = !isEscaped && mark === '\\';
      } else if (depth === 0) {
        if (mark === '{' && !hasEnded) [depth, start, pending] = [1, at + 1, ''];
        else if (mark.trim() !== '') throw notAHousehold();
      } else if (mark === '"') {
        isInString = true;
      } else if (depth === 1 && mark === ':') {
        key = String(parsed(take(at)));
      } else if (depth === 1 && mark === '[') {
        take(at);
        [depth, isInArray] = [2, true];
      } else if (mark === '{' || mark === '[') {
        depth++;
      } else if (mark === ',' || mark === '}' || mark === ']') {
        const piece = depth === (isInArray ? 2 : 1) ? take(at) : '';
        if (piece !== '') yield [key, parsed(piece)];
        if (mark !== ',') depth--;
        isInArray &&= depth > 1;
        hasEnded = depth === 0;
      }
    }
    pending += text.slice(start);
    if (pending.length > MAX_ITEM_LENGTH) {
      throw new OutlayError('LIMIT_EXCEEDED', 'One item in the file is larger than 16 MB.', 'file');
    }
  }
  if (!hasEnded) throw badInput('file', 'The file is empty or cut short. Export it again.');
}

export function notAHousehold(): OutlayError {
  return badInput(
    'file',
    'This is not a household’s file from Outlay. Import a statement on the Import screen.',
  );
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw badInput('file', 'The file is not valid JSON. Export it again.');
  }
}
