import type { Binding } from '@outlay/di';
import { stubViewModel, SampleLedger } from '@outlay/gallery';
import { divertLinks, NavigationContext, ScopeContext, Shell, type Navigation } from '@outlay/ui';
import { cleanup, render, type RenderResult } from '@testing-library/react';
import { StrictMode, type ReactNode } from 'react';
import { test as base } from './fixtures';

interface Fixtures {
  /** Each address that the screen asked to go to. */
  visited: string[];
  /** Draws a screen inside the shell, for the sample ledger's owner unless a binding says otherwise. */
  show: (screen: ReactNode, ...bindings: Binding[]) => RenderResult;
}

export const test = base.extend<Fixtures>({
  visited: ({}, provide) => provide([]),
  show: async ({ browser, visited }, provide) => {
    const navigation: Navigation = {
      path: '/',
      search: '',
      go: (href) => visited.push(href),
    };
    await provide((screen, ...bindings) => {
      browser.bind(
        stubViewModel('workspaceViewModel', {
          status: 'ready',
          data: new SampleLedger().workspace(),
        }),
        ...bindings,
      );
      return render(
        <StrictMode>
          <ScopeContext value={browser.scope}>
            <NavigationContext value={navigation}>
              <div onClickCapture={divertLinks(navigation.go)}>
                <Shell>{screen}</Shell>
              </div>
            </NavigationContext>
          </ScopeContext>
        </StrictMode>,
      );
    });
    cleanup();
  },
});

export { expect } from 'vitest';
