import { expect, test } from 'vitest';
import { namingsOf, payeesFor } from './naming';

const namesOf = async (wordings, known = []) => {
  const payees = payeesFor(await namingsOf(wordings), new Map(known));
  return wordings.map((wording) => payees.get(wording)?.name);
};

test.for([
  ['CARD 4417 TUNEBOX.COM 88157 DUBLIN', 'Tunebox'],
  ['PURCHASE AUTHORIZED ON 03/14 HILLTOP VETS #552 PORTLAND OR CARD 1234', 'Hilltop Vets'],
  ['SQ *BLUE HERON COFFEE Portland OR', 'Blue Heron Coffee'],
  ['DIRECT DEBIT PAYMENT TO DIRECT LINE REF 1234, MANDATE NO 0012', 'Direct Line'],
  ['STANDING ORDER ACME LETTINGS', 'Acme Lettings'],
  ['ACME CORP DES:PAYROLL ID:1234', 'Acme'],
  ['DEBIT PURCHASE · FISH & CHIPS PLC', 'Fish & Chips'],
  ['4417 14MAR26 C , CORNER KIOSK , LONDON GB', 'Corner Kiosk'],
  ['Kartenzahlung Bäckerei Korn GmbH', 'Bäckerei Korn'],
  ['PAIEMENT PAR CARTE X4417 BOULANGERIE DU PARC 14/03', 'Boulangerie Du Parc'],
  ['/TRTP/SEPA OVERBOEKING/IBAN/NL00BANK0123/NAME/Waterbedrijf/REMI/Termijn', 'Waterbedrijf'],
  ['XXXX1234 7-ELEVEN 32112 DENVER CO', '7-Eleven'],
  ['CARD PAYMENT 4417', 'Card Payment'],
  ['Card for a neighbour', 'Card for a neighbour'],
  ['ラーメン', 'ラーメン'],
  ['12345 / 678', undefined],
])('%j is %j', async ([wording, name]) => {
  expect(await namesOf([wording])).toEqual([name]);
});

test('a word that follows several names is a place', async () => {
  expect(
    await namesOf([
      'KESTREL BOOKS NAAS',
      'LARKWELL NAAS',
      'OLD MILL DENTAL NAAS',
      'LARKWELL SLIGO',
    ]),
  ).toEqual(['Kestrel Books', 'Larkwell', 'Old Mill Dental', 'Larkwell']);
});

test('a shared trade or first word does not make two shops one', async () => {
  const wordings = ['CAFE', 'CAFE ROMA', 'CAFE VERDI', 'UBER *TRIP', 'UBER *EATS', 'ROMA BAKERY'];
  expect(new Set(await namesOf(wordings)).size).toBe(wordings.length);
});

test('a known payee keeps the name that a member gave it', async () => {
  const known = [['tunebox', { id: 'music', name: 'Music' }]];
  expect(await namesOf(['POS 03/14 TUNEBOX TRALEE'], known)).toEqual(['Music']);
});
