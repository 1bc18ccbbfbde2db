interface SegmentsProps<Option> {
  label: string;
  options: readonly Option[];
  value: Option;
  onChange: (option: Option) => void;
}

export function Segments<Option extends string>(props: SegmentsProps<Option>) {
  const { label, options, value, onChange } = props;
  return (
    <div role="group" aria-label={label} className="segments">
      {options.map((option) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          onClick={() => onChange(option)}
        >
          {option}
        </button>
      ))}
    </div>
  );
}
