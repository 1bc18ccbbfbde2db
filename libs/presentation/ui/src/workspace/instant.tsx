import { useWorkspace } from './workspace-context';

/** A moment, in the household's time zone. */
export function Instant({ at }: { at: Date }) {
  const { format } = useWorkspace();
  return (
    <time className="nowrap" dateTime={at.toISOString()}>
      {format.instant(at)}
    </time>
  );
}
