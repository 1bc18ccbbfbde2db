import { parseDate } from '@internationalized/date';
import { isCalendarDate } from '@outlay/domain';
import { Calendar } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { DateField, DateInput, DateSegment, Label, Text } from 'react-aria-components/DateField';
import { I18nProvider } from 'react-aria-components/I18nProvider';
import type { DateProps } from '../rich-fields';
import './date-box.css';

/** Day, month and year, in the order of the locale. The calendar is the browser's own. */
export function DateBox({
  label,
  hint,
  error,
  value,
  onChange,
  locale,
  firstKey,
  autoFocus,
}: DateProps & { locale?: string }) {
  const picker = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (!firstKey) return;
    const typing = { inputType: 'insertText', data: firstKey, cancelable: true };
    document.activeElement?.dispatchEvent(new InputEvent('beforeinput', typing));
  }, [firstKey]);
  return (
    <I18nProvider locale={locale}>
      <DateField
        className="field"
        value={isCalendarDate(value) ? parseDate(value) : null}
        autoFocus={autoFocus}
        shouldForceLeadingZeros
        validationBehavior="aria"
        isInvalid={error !== undefined}
        onChange={(date) => onChange(date?.toString() ?? '')}
      >
        <Label>{label}</Label>
        <div
          className="date-box"
          onKeyDownCapture={({ key, shiftKey }) => {
            if (key === 'Enter' && !shiftKey) picker.current?.form?.requestSubmit();
          }}
        >
          <DateInput>{(segment) => <DateSegment segment={segment} />}</DateInput>
          <Calendar aria-hidden />
          <input
            ref={picker}
            type="date"
            max="9999-12-31"
            tabIndex={-1}
            aria-hidden
            value={isCalendarDate(value) ? value : ''}
            onClick={({ currentTarget }) => currentTarget.showPicker()}
            onChange={({ target }) => onChange(target.value)}
          />
        </div>
        {(error ?? hint) && (
          <Text slot="description" className={error ? 'field-error' : 'hint'}>
            {error ?? hint}
          </Text>
        )}
      </DateField>
    </I18nProvider>
  );
}
