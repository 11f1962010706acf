import type { ComponentType } from 'preact';
import type { PageProps } from './navigation/address.ts';
import { ComparePage } from './pages/compare/compare-page.tsx';
import { NewSweepPage } from './pages/new-sweep/new-sweep-page.tsx';
import { NightlyPage } from './pages/nightly/nightly-page.tsx';
import { PointPage } from './pages/point/point-page.tsx';
import { SweepPage } from './pages/sweep/sweep-page.tsx';
import { SweepsPage } from './pages/sweeps/sweeps-page.tsx';
import { WorkersPage } from './pages/fleet/workers-page.tsx';

export interface Page {
  /** A part that starts with a colon matches anything, and reaches the page in `parts`. */
  readonly path: string;
  readonly component: ComponentType<PageProps>;
  /** Its label in the top bar, if it has a place there. */
  readonly tab?: string;
}

export const pages: readonly Page[] = [
  { path: '/', component: SweepsPage, tab: 'Sweeps' },
  { path: '/new', component: NewSweepPage, tab: 'New sweep' },
  { path: '/compare', component: ComparePage, tab: 'Compare' },
  { path: '/workers', component: WorkersPage, tab: 'Workers' },
  { path: '/nightly', component: NightlyPage, tab: 'Nightly' },
  { path: '/sweeps/:sweep', component: SweepPage },
  { path: '/sweeps/:sweep/points/:point', component: PointPage },
];
