export const OFX = `OFXHEADER:100
DATA:OFXSGML

<OFX><BANKMSGSRSV1><STMTTRNRS><STMTRS><CURDEF>EUR<BANKACCTFROM><ACCTID>42</BANKACCTFROM><BANKTRANLIST>
<STMTTRN><TRNTYPE>DEBIT<DTPOSTED>20260314233000[-8:PST]<TRNAMT>-4,50<FITID>1<NAME>Fish &amp; Chips <5<MEMO>Card</STMTTRN>
<STMTTRN><TRNTYPE>CREDIT<DTPOSTED>20260315<TRNAMT>+20<FITID>1<MEMO>Friend</STMTTRN>
</BANKTRANLIST></STMTRS></STMTTRNRS></BANKMSGSRSV1></OFX>`;

export const CAMT = `<c:Document xmlns:c="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"><c:BkToCstmrStmt><c:Stmt>
<Acct><Id><IBAN>XX00</IBAN></Id></Acct>
<Ntry><Amt Ccy="EUR">4.50</Amt><CdtDbtInd>DBIT</CdtDbtInd><Sts><Cd>BOOK</Cd></Sts>
<BookgDt><DtTm>2026-03-14T23:30:00-08:00</DtTm></BookgDt><NtryDtls>
<TxDtls><Amt Ccy="EUR">4</Amt><RltdPties><Cdtr><Pty><Nm>Shop</Nm></Pty></Cdtr></RltdPties><RmtInf><Ustrd>Invoice 7</Ustrd></RmtInf></TxDtls>
<TxDtls><Amt Ccy="EUR">0.5</Amt></TxDtls></NtryDtls></Ntry>
<Ntry><Amt Ccy="EUR">9</Amt><CdtDbtInd>DBIT</CdtDbtInd><Sts>PDNG</Sts></Ntry>
</c:Stmt></c:BkToCstmrStmt></c:Document>`;

export const MT940 = `{1:F01}{2:O940}{4:
:20:1
:25:42
:60F:C251231EUR100,
:61:2512310102D4,50NMSCNONREF
:86:005?00CARD?20Invo
ice 7?32Corner shop
:61:260103RD20,NTRFNONREF//9
:86:/NAME/Friend/REMI/Lunch/EREF/1
:62F:C260103EUR115,50
-}`;

export const QIF = [
  '!Account|NCurrent|^|!Type:Bank',
  "D3/ 1'26|T100.00|POpening Balance|L[Current]|^",
  "D3/14'26|T-1,004.50|PShop|SFood:Bread|$-4.50|SHome|$-1,000.00|^",
  "D3/15'26|T-20.00|L[Savings]|^",
  '!Type:Cat|NFood|DThings to eat|^',
  '!Account|NSavings|^|!Type:Bank',
  "D3/15'26|T20.00|L[Current]|^",
]
  .join('|')
  .replaceAll('|', '\n');

export const CARD_BILL = [
  'Statement date|5 January 2026',
  'Minimum payment||10.00',
  '',
  'Date|Description|Amount',
  '|Previous balance|100.00',
  '30/12|Shop|4.50',
  '02/01|Friend|(20.00)',
  '|New balance|84.50',
];

/** Lines whose cells are divided by bars, set out in columns for `aPdf`. */
export function aPrintedTable(lines: readonly string[]) {
  const lefts = [40, 150, 330, 410, 490];
  return lines.map((line) =>
    line.split('|').flatMap((cell, index) => (cell ? [[lefts[index] ?? 0, cell] as const] : [])),
  );
}
