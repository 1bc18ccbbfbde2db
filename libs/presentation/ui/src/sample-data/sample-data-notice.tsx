import { Button, Callout } from '../design';
import { Allowed } from '../workspace';

export function SampleDataNotice({ onClear }: { onClear: () => void }) {
  const clear = (
    <Allowed>
      <Button onClick={onClear}>Clear sample data</Button>
    </Allowed>
  );
  return <Callout action={clear}>These figures include sample data.</Callout>;
}
