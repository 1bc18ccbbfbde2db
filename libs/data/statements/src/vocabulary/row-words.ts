import { phrases } from './phrases';

/** Exact enough for a dated row: shops are called Total and New Balance too. */
export const BALANCE_LINE = phrases(
  '=balance|^opening balance|^closing balance|^beginning balance|^ending balance|^starting balance|^previous balance|^balance as|^balance at|^balance on|^available balance|^ledger balance|^statement balance|^final balance|^initial balance|' +
    'brought forward|carried forward|^balance forward|^balance b f|^balance c f|=b f|=c f|previous statement balance|balance from previous|=saldo|=s a l d o|=solde|=kontostand|=turnover|' +
    '^anfangssaldo|^endsaldo|^schlusssaldo|^eröffnungssaldo|^saldovortrag|^alter kontostand|^neuer kontostand|^alter saldo|^neuer saldo|^kontostand am|^kontostand vom|^tagessaldo|^anfangsbestand|^endbestand|^beginsaldo|^eindsaldo|^vorig saldo|' +
    '^solde initial|^solde final|^ancien solde|^nouveau solde|^solde au|^solde précédent|^solde créditeur|^solde débiteur|^saldo anterior|^saldo inicial|^saldo final|^saldo actual|^saldo atual|^saldo do dia|^saldo total|^saldo iniziale|^saldo contabile|^saldo disponib|' +
    '^ingående saldo|^utgående saldo|^inngående saldo|föregående faktura|forrige faktura|^alkusaldo|^loppusaldo|^algsaldo|^lõppsaldo|=käive|^sākuma atlikums|^beigu atlikums|=apgrozījums|^likutis|=apyvarta|' +
    '^saldo początkowe|^saldo końcowe|^saldo otwarcia|^počáteční zůstatek|^konečný zůstatek|^nyitó egyenleg|^záró egyenleg|^sold inițial|^sold final|^početno stanje|^devreden bakiye|^önceki bakiye|' +
    '^входящий остаток|^исходящий остаток|^остаток на|^залишок на|^saldo awal|^saldo akhir|^số dư đầu|^số dư cuối|期初余额|期末余额|上期余额|承前|前月繰越|繰越残高|=繰越|이월잔액|전월이월|ยอดยกมา|ยอดยกไป|رصيد افتتاحي|الرصيد الافتتاحي|الرصيد الختامي|יתרת פתיחה',
);

/** Enough for a row with no date. */
export const TOTAL_LINE = phrases(
  'total|sum|balance|summe|gesamt|saldo|solde|totaal|summa|suma|somme|i alt|yhteensä|razem|celkem|spolu|összesen|ukupno|toplam|bakiye|итого|всего|остаток|оборот|разом|всього|общо|σύνολο|jumlah|tổng|合计|合計|总计|總計|小计|小計|余额|残高|합계|총계|รวม|مجموع|إجمالي|סה כ',
);

export const PENDING = phrases(
  'pending|processing|authorised|authorized|uncleared|=hold|reserved|vorgemerkt|^offen|reserver|en attente|en cours|pendiente|pendente|in attesa|in behandeling|blokada|oczekując|в обработке|未确认|未確定',
);

export const FAILED = phrases(
  '^declined|^denied|^failed|^cancel|^reverted|^rejected|^void|^abgelehnt|^refusé|^annulé|^rechazad|^recusad|^rifiutat|^geweigerd|^odrzucon|^отклонен|^отменен|交易关闭|失败',
);

/** Paying off a card, as the card's own statement words it: money in, whatever its sign. */
export const CARD_REPAYMENT = phrases(
  'thank you|thankyou|payment received|ihre zahlung|zahlung erhalten|besten dank|votre paiement|paiement reçu|paiement merci|pago recibido|su pago|gracias por|pagamento recebido|pagamento efetuado|pagamento de fatura|pagamento ricevuto|hartelijk bedankt|betaling ontvangen|betalning mottagen|ありがとう|=还款',
);

export const USUALLY_IN = phrases(
  'salary|payroll|wages|paycheck|refund|deposit|interest paid|interest earned|=interest|dividend|cashback|income|=credit|gehalt|lohn|gutschrift|erstattung|salaris|salaire|remboursement|nómina|salario|sueldo|reembolso|estorno|stipendio|rimborso|lön|lønn|palkka|wynagrodzenie|mzda|fizetés|maaş|зарплата|gaji|lương|工资|退款|給与|급여|راتب',
  6,
);

export const USUALLY_OUT = phrases(
  'purchase|=sale|=debit|withdrawal|atm|fee|groceries|grocery|supermar|restaurant|coffee|cafe|bakery|pharmacy|fuel|parking|subscription|rent|lastschrift|kartenzahlung|einkauf|miete|achat|loyer|compra|acquisto|kortköp|varekjøp|zakup|покупка|消费',
  6,
);
