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
  /** Other words that the palette finds it by. */
  readonly keywords?: string;
}

/** These also have a place in a phone's bottom bar. */
export const DAILY: readonly Destination[] = [
  { href: '/', label: 'Home', icon: House },
  { href: '/expenses', label: 'Expenses', icon: List, keywords: 'transactions search' },
  { href: '/review', label: 'Review', icon: Inbox, count: ReviewCount },
  { href: '/budgets', label: 'Budgets', icon: Target, keywords: 'goals' },
];

export const WEEKLY: readonly Destination[] = [
  { href: '/forecast', label: 'Forecast', icon: TrendingUp },
  { href: '/reports', label: 'Reports', icon: ChartColumn, keywords: 'net worth print' },
];

export const ACCOUNTS: Destination = { href: '/accounts', label: 'Accounts', icon: Landmark };
export const IMPORT: Destination = {
  href: '/import',
  label: 'Import',
  icon: FileUp,
  keywords: 'statement file',
};
export const SETTINGS: Destination = {
  href: '/settings',
  label: 'Settings',
  icon: Settings,
  keywords: 'theme dark light locale time zone',
};

/** These and `HOUSEHOLD` are the tabs under Settings. */
export const LEDGER: readonly Destination[] = [
  { href: '/categories', label: 'Categories', icon: Tags },
  { href: '/payees', label: 'Payees', icon: Store },
  { href: '/recurring', label: 'Recurring', icon: Repeat, keywords: 'schedules subscriptions' },
  { href: '/feeds', label: 'Bank feeds', icon: Rss, keywords: 'SimpleFIN sync connect' },
  { href: '/rules', label: 'Rules', icon: WandSparkles },
  { href: '/rates', label: 'Exchange rates', icon: ArrowRightLeft, keywords: 'currency' },
];

export const HOUSEHOLD: readonly Destination[] = [
  { href: '/members', label: 'Members', icon: Users, keywords: 'invite someone' },
  { href: '/activity', label: 'Activity', icon: History },
  { href: '/bin', label: 'Bin', icon: Trash2, keywords: 'restore deleted' },
  { href: '/export', label: 'Export', icon: Download },
  {
    href: '/security',
    label: 'Security',
    icon: ShieldCheck,
    keywords: 'password two-step sessions API tokens',
  },
];

export const UNDER_SETTINGS = [{ ...SETTINGS, label: 'General' }, ...LEDGER, ...HOUSEHOLD];
