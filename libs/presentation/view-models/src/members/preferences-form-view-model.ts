import type { Members, Profile, Theme } from '@outlay/domain';
import { FormViewModel } from '../state';

export interface PreferenceValues {
  readonly name: string;
  /** The empty text follows the browser. */
  readonly locale: string;
  readonly theme: Theme;
}

export class PreferencesFormViewModel extends FormViewModel<PreferenceValues> {
  static readonly inject = ['members'] as const;

  constructor(
    { name, locale, theme }: Profile,
    private readonly members: Members,
  ) {
    super({ name, locale: locale ?? '', theme });
  }

  protected save(values: PreferenceValues): Promise<Profile> {
    return this.members.updateProfile({ ...values, locale: values.locale || null });
  }
}

declare module '@outlay/di' {
  interface Ports {
    preferencesFormFor: (profile: Profile) => PreferencesFormViewModel;
  }
}
