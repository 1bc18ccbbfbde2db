import { phrases } from './phrases';

/** Headings about the side that pays, and about the side that is paid. */
export const SOURCE = phrases(
  '^from|^source|^sender|^payer|^remitter|^debtor|zahlungspflichtige|auftraggeber|absender|avsändare|avsender|afsender|maksaja|nadawc|=von|=de|ordenante|remetente|отправител|плательщик',
  6,
);
export const TARGET = phrases(
  '^to|^target|^destination|^recipient|^receiver|^payee|^beneficiar|^creditor|empfänger|empfaenger|begünstigte|mottagare|mottaker|modtager|saaja|odbiorc|=an|=à|destinatario|получател',
);

/** Columns about the other party that are not its name. */
export const NOT_A_NAME = phrases(
  'city|state|country|address|town|konto|account|iban|bic|bank|banca|adres|rekening|rachun|fiscal|area|location|mail',
);
