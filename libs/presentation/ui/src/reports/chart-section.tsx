import { Suspense, useState, type ReactNode } from 'react';
import { Section } from '../design';
import { Segments } from '../forms';
import './chart-section.css';

interface ChartSectionProps {
  title: string;
  /** What the chart comes to, in a sentence. */
  summary?: ReactNode;
  chart: ReactNode;
  isTall?: boolean;
  /** The same figures as a table. */
  children: ReactNode;
}

export function ChartSection({ title, summary, chart, isTall, children }: ChartSectionProps) {
  const [view, setView] = useState<'chart' | 'table'>('chart');
  const views = (
    <Segments
      label={`Show ${title.toLowerCase()} as`}
      options={[
        ['chart', 'Chart'],
        ['table', 'Table'],
      ]}
      value={view}
      onChange={setView}
    />
  );
  return (
    <Section title={title} action={views}>
      {summary && <p className="chart-summary">{summary}</p>}
      {view === 'table' ? (
        children
      ) : (
        <div
          className={isTall ? 'chart tall' : 'chart'}
          role="img"
          aria-label={`${title}. The table has the same figures.`}
        >
          <Suspense>{chart}</Suspense>
        </div>
      )}
    </Section>
  );
}
