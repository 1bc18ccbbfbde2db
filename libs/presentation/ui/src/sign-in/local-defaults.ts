/** A first guess for the sign-up form, where the visitor can choose any other. */
const REGIONS_BY_CURRENCY = {
  AUD: 'AU',
  BRL: 'BR',
  CAD: 'CA',
  CHF: 'CH LI',
  CNY: 'CN',
  CZK: 'CZ',
  DKK: 'DK',
  GBP: 'GB',
  INR: 'IN',
  JPY: 'JP',
  KRW: 'KR',
  MXN: 'MX',
  NOK: 'NO',
  NZD: 'NZ',
  PLN: 'PL',
  SEK: 'SE',
  USD: 'US',
  ZAR: 'ZA',
};

export function localDefaults(): { currency: string; timeZone: string } {
  const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  const { region } = new Intl.Locale(locale).maximize();
  const match = Object.entries(REGIONS_BY_CURRENCY).find(([, regions]) =>
    regions.split(' ').some((each) => each === region),
  );
  return { currency: match?.[0] ?? 'EUR', timeZone };
}
