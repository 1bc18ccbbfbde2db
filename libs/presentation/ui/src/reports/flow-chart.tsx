import type { CategoryColour, Money } from '@outlay/domain';
import type { Format } from '@outlay/view-models';
import { ResponsiveContainer, Sankey, type SankeyNodeProps } from 'recharts';
import { height } from './chart-frame';

export interface Stream {
  readonly name: string;
  readonly colour?: CategoryColour;
  readonly amount: Money;
  readonly href: string;
}

interface FlowChartProps {
  sources: readonly Stream[];
  uses: readonly Stream[];
  format: Format;
  onOpen: (href: string) => void;
}

export function FlowChart({ sources, uses, format, onOpen }: FlowChartProps) {
  const streams = [...sources, ...uses];
  // All money passes through one last node, which stands for the household and has no label.
  const middle = streams.length;
  const links = streams.map(({ amount }, index) => ({
    source: index < sources.length ? index : middle,
    target: index < sources.length ? middle : index,
    value: height(amount),
  }));

  function node({ index, x, y, width, height: size }: SankeyNodeProps) {
    const stream = streams[index];
    const isSource = index < sources.length;
    return (
      <g className={stream && 'stream'} onClick={() => stream && onOpen(stream.href)}>
        <rect
          x={x}
          y={y}
          width={width}
          height={Math.max(size, 1)}
          data-colour={stream?.colour}
          fill="var(--colour, var(--neutral-bar))"
        />
        {stream && (
          <text
            x={isSource ? x + width + 6 : x - 6}
            y={y + size / 2}
            dominantBaseline="middle"
            textAnchor={isSource ? 'start' : 'end'}
            fill="var(--text)"
          >
            {stream.name} <tspan fill="var(--muted)">{format.money(stream.amount)}</tspan>
          </text>
        )}
      </g>
    );
  }

  return (
    <ResponsiveContainer>
      <Sankey
        data={{ nodes: [...streams, null].map((stream) => ({ name: stream?.name ?? '' })), links }}
        node={node}
        link={{ stroke: 'var(--neutral-bar)', strokeOpacity: 0.3 }}
        nodePadding={16}
        margin={{ top: 8, bottom: 8, left: 16, right: 0 }}
        sort={false}
        accessibilityLayer={false}
      />
    </ResponsiveContainer>
  );
}
