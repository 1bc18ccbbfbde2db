import { isCurrency, type Currency } from '@outlay/domain';

const NAMES: Readonly<Record<string, string>> = {
  EUR: '€ euro euros eur ユーロ 欧元 евро',
  GBP: '£ 英镑',
  USD: 'us$ u$s 美元',
  BRL: 'r$',
  CAD: 'c$ ca$',
  AUD: 'a$ au$',
  NZD: 'nz$',
  SGD: 's$',
  HKD: 'hk$ 港币 港幣',
  TWD: 'nt$ ntd 新台幣 台幣',
  CNY: 'rmb 人民币',
  JPY: '円 日元',
  KRW: '₩ 원',
  INR: '₹',
  RUB: '₽ rur',
  UAH: '₴ грн',
  KZT: '₸',
  TRY: '₺ tl',
  PLN: 'zł zl',
  CZK: 'kč kc',
  HUF: 'ft',
  RON: 'lei',
  BGN: 'лв',
  ILS: '₪ nis ש"ח',
  THB: '฿ บาท',
  VND: '₫ đ vnđ',
  PHP: '₱',
  IDR: 'rp',
  MYR: 'rm',
  NGN: '₦',
  CHF: 'sfr',
};

const BY_NAME = new Map(
  Object.entries(NAMES).flatMap(([code, names]) => names.split(' ').map((name) => [name, code])),
);

/** Signs that several currencies share, or that tell us nothing we rely on. */
const SHARED =
  /^(\p{L}{0,3}\p{Sc}|\\|kr|fr|rs|r|k|kn|km|din|ksh|s\/|q|bs|元|р|руб|ر\.?س|د\.?[إك]|ريال|جنيه|درهم)$/iu;

export function currencyNamed(text: string): Currency | undefined {
  const code = BY_NAME.get(text.toLowerCase()) ?? text.toUpperCase();
  return isCurrency(code) ? code : undefined;
}

export function isCurrencySign(text: string): boolean {
  return SHARED.test(text) || currencyNamed(text) !== undefined;
}

/** The one currency that a heading or title names, as in `Amount (EUR)`. */
export function currencyIn(text: string): Currency | undefined {
  const words =
    text.match(/(?<!\p{L})[A-Z]{3}(?!\p{L})|[€£₹₽₺₪₩円]|(?<=\()[^()]{1,6}(?=\))/gu) ?? [];
  const named = words.filter((word) => !/^(ALL|TOP|CUP|PEN|SOS|MAD|BOB|GEL|AMD|X..)$/i.test(word));
  const [only, ...others] = new Set(named.flatMap((word) => currencyNamed(word) ?? []));
  return others.length === 0 ? only : undefined;
}
