import {
  ArrowRightLeft,
  ChartColumn,
  Download,
  FileUp,
  History,
  House,
  Inbox,
  Landmark,
  List,
  Repeat,
  Rss,
  Settings,
  ShieldCheck,
  Store,
  Tags,
  Target,
  Trash2,
  TrendingUp,
  Users,
  WandSparkles,
  type LucideIcon,
} from 'lucide-react';
import type { ComponentType } from 'react';
import { ReviewCount } from '../review/review-count';

export interface Destination {
  readonly href: string;
  readonly label: string;
  readonly icon: LucideIcon;
  /** How much waits there. */
  readonly count?: ComponentType;
}

/** These also have a place in a phone's bottom bar. */
export const DAILY: readonly Destination[] = [
  { href: '/', label: 'Home', icon: House },
  { href: '/expenses', label: 'Expenses', icon: List },
  { href: '/budgets', label: 'Budgets', icon: Target },
  { href: '/reports', label: 'Reports', icon: ChartColumn },
];

export const LEDGER: readonly Destination[] = [
  { href: '/review', label: 'Review', icon: Inbox, count: ReviewCount },
  { href: '/forecast', label: 'Forecast', icon: TrendingUp },
  { href: '/accounts', label: 'Accounts', icon: Landmark },
  { href: '/categories', label: 'Categories', icon: Tags },
  { href: '/payees', label: 'Payees', icon: Store },
  { href: '/recurring', label: 'Recurring', icon: Repeat },
  { href: '/import', label: 'Import', icon: FileUp },
  { href: '/feeds', label: 'Bank feeds', icon: Rss },
  { href: '/rules', label: 'Rules', icon: WandSparkles },
  { href: '/rates', label: 'Exchange rates', icon: ArrowRightLeft },
];

export const HOUSEHOLD: readonly Destination[] = [
  { href: '/members', label: 'Members', icon: Users },
  { href: '/activity', label: 'Activity', icon: History },
  { href: '/bin', label: 'Bin', icon: Trash2 },
  { href: '/export', label: 'Export', icon: Download },
  { href: '/settings', label: 'Settings', icon: Settings },
  { href: '/security', label: 'Security', icon: ShieldCheck },
];
