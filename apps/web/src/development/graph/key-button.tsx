import { useChoice } from './choice';

export function KeyButton({ name }: { name: string }) {
  const [{ key }, choose] = useChoice();
  return (
    <button
      type="button"
      className="key"
      aria-pressed={name === key}
      onClick={() => choose({ key: name })}
    >
      <code>{name}</code>
    </button>
  );
}
