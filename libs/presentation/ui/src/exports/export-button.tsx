import type { ExpenseFilter, ExportFormat } from '@outlay/domain';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../design';
import { useViewModel } from '../scopes';

interface ExportButtonProps {
  format: ExportFormat;
  filter?: ExpenseFilter;
  children: ReactNode;
}

export function ExportButton({ format, filter, children }: ExportButtonProps) {
  const [task, exporter] = useViewModel('exportViewModel');
  return (
    <Button
      icon={Download}
      aria-busy={task === format}
      onClick={() => void exporter.download(format, filter)}
    >
      {children}
    </Button>
  );
}
