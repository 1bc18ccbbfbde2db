import { PASSWORD, thisMonth, today } from '@outlay/fakes';
import type { Ids } from './furnished-household';

/** Who may make a call. `self` is about the caller's own profile or ways in, so a viewer may too. */
export type Access = 'public' | 'read' | 'self' | 'write';

/** Gives what a person typed into the named free-text field. */
type Typed = (field: string) => string;

type Call = readonly [
  operation: string,
  access: Access,
  variables?: (ids: Ids, typed: Typed) => object,
];

const filter = ({ acNumber, categoryId }: Ids) => ({ acNumber, categoryId });
const words = (typed: Typed) => ({
  remarks: typed('remarks'),
  note: typed('note'),
  tags: [typed('tags')],
});
const splits = ({ categoryId }: Ids) => [{ categoryId }, {}];
const upload = (ids: Ids) => ({
  uploadId: ids.upload,
  options: { acNumber: ids.acNumber },
});
const batch = (ids: Ids) => ({ files: [{ ...upload(ids), uploadId: ids.batchUpload }] });

/**
 * A good call of every operation, in an order in which an owner can make them all. A test fails
 * when the schema has an operation, an id or a text field that is not here.
 */
export const CALLS: readonly Call[] = [
  ['signUpPolicy', 'public'],
  ['invitation', 'public', () => ({ token: 'unknown' })],
  ['refreshSession', 'public'],
  ['signOut', 'public'],
  [
    'signUp',
    'public',
    (_, typed) => ({
      input: { email: 'new@example.com', password: PASSWORD, name: typed('name') },
    }),
  ],
  ['signIn', 'public', () => ({ input: { email: 'new@example.com', password: PASSWORD } })],

  ...[
    'accounts',
    'tags',
    'categories',
    'bin',
    'recurringEntries',
    'hasSampleData',
    'me',
    'members',
    'sessions',
    'apiTokens',
    'imports',
    'rules',
  ].map((name) => [name, 'read'] as const),
  ...['summary', 'cashFlow', 'netWorth'].map((name) => [name, 'read', () => thisMonth] as const),
  ['expense', 'read', (ids) => ({ id: ids.expenseId })],
  ['expenses', 'read', (ids) => ({ filter: filter(ids), after: ids.lastExpense })],
  ['fetchExpenses', 'read', (ids) => ({ filter: filter(ids) })],
  ['expenseTotals', 'read', (ids) => ({ filter: filter(ids) })],
  ['remarksSuggestions', 'read', () => ({ text: '' })],
  ['transfer', 'read', (ids) => ({ id: ids.transfer })],
  ['receipts', 'read', ({ expenseId }) => ({ expenseId })],
  ['budgetMonth', 'read', () => ({ month: today })],
  ['budgetSuggestion', 'read', () => ({ month: today })],
  ['upcomingEntries', 'read', () => ({ days: 30 })],
  ['rates', 'read', () => ({ currency: 'USD' })],
  ['activity', 'read', (ids) => ({ after: ids.activity })],
  ['rulePreview', 'read', (ids) => ({ id: ids.rule })],
  ['invitations', 'write'],
  ['importPreview', 'write', upload],
  ['importBatchPreview', 'write', batch],
  ['importProgress', 'read', (ids) => ({ uploadId: ids.upload })],

  [
    'createExpense',
    'write',
    (ids, typed) => ({ data: { ...filter(ids), ...words(typed), amount: 1 } }),
  ],
  [
    'createExpense',
    'write',
    (ids) => ({ data: { acNumber: ids.acNumber, remarks: '', amount: 1, splits: splits(ids) } }),
  ],
  ['updateExpense', 'write', (ids) => ({ expense: { id: ids.expenseId, splits: splits(ids) } })],
  [
    'updateExpense',
    'write',
    (ids, typed) => ({ expense: { id: ids.expenseId, ...filter(ids), ...words(typed) } }),
  ],
  [
    'updateExpenses',
    'write',
    (ids, typed) => ({
      changes: { ids: [ids.expenseId], categoryId: ids.categoryId, addTags: [typed('addTags')] },
    }),
  ],
  [
    'createTransfer',
    'write',
    (ids, typed) => ({
      data: { from: ids.acNumber, to: ids.otherAcNumber, amount: 1, ...words(typed) },
    }),
  ],
  [
    'updateTransfer',
    'write',
    (ids, typed) => ({
      transfer: { id: ids.transfer, from: ids.otherAcNumber, to: ids.acNumber, ...words(typed) },
    }),
  ],
  [
    'createCategory',
    'write',
    (ids, typed) => ({ data: { name: typed('name'), parentId: ids.categoryId } }),
  ],
  [
    'updateCategory',
    'write',
    (ids, typed) => ({
      category: { id: ids.spareCategory, name: typed('name'), parentId: ids.categoryId },
    }),
  ],
  [
    'moveBudget',
    'write',
    (ids) => ({ data: { from: ids.categoryId, to: ids.mergedCategory, month: today, amount: 1 } }),
  ],
  ['mergeCategory', 'write', (ids) => ({ id: ids.mergedCategory, intoId: ids.categoryId })],
  ['deleteCategory', 'write', (ids) => ({ id: ids.spareCategory })],
  ['setBudget', 'write', ({ categoryId }) => ({ data: { categoryId, month: today, amount: 2 } })],
  ['copyBudgets', 'write', () => ({ month: '2026-04-01' })],
  ['acceptBudgetSuggestion', 'write', () => ({ month: today })],
  [
    'setBudgetGoal',
    'write',
    ({ categoryId }) => ({ data: { categoryId, amount: 9, date: today } }),
  ],
  ['deleteBudgetGoal', 'write', ({ categoryId }) => ({ categoryId })],
  ['deleteBudget', 'write', ({ categoryId }) => ({ categoryId, month: today })],
  [
    'saveRecurringEntry',
    'write',
    (ids, typed) => ({
      data: {
        id: ids.recurring,
        ...filter(ids),
        remarks: typed('remarks'),
        amount: 1,
        every: 1,
        unit: 'DAY',
        start: today,
      },
    }),
  ],
  ['deleteRecurringEntry', 'write', (ids) => ({ id: ids.recurring })],
  ['setRate', 'write', () => ({ data: { currency: 'USD', date: today, rate: 1 } })],
  ['deleteRate', 'write', () => ({ currency: 'USD', date: today })],
  ['fetchRates', 'write'],
  ['confirmImport', 'write', upload],
  ['confirmImportBatch', 'write', batch],
  ['undoImport', 'write', (ids) => ({ id: ids.import })],
  [
    'saveRule',
    'write',
    (ids, typed) => ({
      data: {
        id: ids.rule,
        ...filter(ids),
        text: typed('text'),
        remarks: typed('remarks'),
        tags: [typed('tags')],
      },
    }),
  ],
  ['applyRules', 'write', (ids) => ({ id: ids.rule })],
  ['deleteRule', 'write', (ids) => ({ id: ids.rule })],
  ['deleteReceipt', 'write', (ids) => ({ id: ids.receipt })],
  ['deleteExpense', 'write', (ids) => ({ id: ids.spareExpense })],
  ['deleteExpenses', 'write', (ids) => ({ ids: [ids.lastExpense] })],
  ['restoreBinItem', 'write', (ids) => ({ id: ids.binItem })],
  ['discardBinItem', 'write', (ids) => ({ id: ids.spareBinItem })],
  ['deleteAccount', 'write', (ids) => ({ acNumber: ids.spareAcNumber })],
  [
    'updateAccount',
    'write',
    ({ acNumber }, typed) => ({ account: { acNumber, nickName: typed('nickName') } }),
  ],
  ['addSampleData', 'write'],
  ['clearSampleData', 'write'],
  ['updateHousehold', 'write', (_, typed) => ({ household: { name: typed('name') } })],
  ['createInvitation', 'write', () => ({ role: 'VIEWER' })],
  ['revokeInvitation', 'write', (ids) => ({ id: ids.invitation })],
  ['changeRole', 'write', (ids) => ({ id: ids.member, role: 'OWNER' })],
  ['removeMember', 'self', (ids) => ({ id: ids.member })],
  ['updateProfile', 'self', (_, typed) => ({ profile: { name: typed('name') } })],
  ['createApiToken', 'self', (_, typed) => ({ name: typed('name'), isReadOnly: true })],
  ['revokeApiToken', 'self', (ids) => ({ id: ids.apiToken })],
  ['endSession', 'self', (ids) => ({ id: ids.session })],
  ['beginTwoStep', 'self', () => ({ password: PASSWORD })],
  ['confirmTwoStep', 'self', () => ({ code: 'wrong' })],
  ['disableTwoStep', 'self', () => ({ password: PASSWORD })],
  ['changePassword', 'self', () => ({ currentPassword: PASSWORD, newPassword: PASSWORD })],
  ['deleteHousehold', 'write', () => ({ password: PASSWORD })],
];

/** The plain HTTP routes: the pattern, who may call it, and a path that fits the pattern. */
export const ROUTES: readonly (readonly [
  route: string,
  access: Access,
  path: (ids: Ids) => string,
])[] = [
  ['GET /receipts/:id', 'read', (ids) => `/receipts/${ids.receipt}`],
  [
    'GET /exports/:format',
    'read',
    (ids) => `/exports/csv?acNumber=${ids.acNumber}&categoryId=${ids.categoryId}`,
  ],
  ['GET /exports/:format', 'read', () => '/exports/json'],
  [
    'POST /expenses/:id/receipts',
    'write',
    (ids) => `/expenses/${ids.expenseId}/receipts?name=receipt`,
  ],
  ['POST /uploads', 'write', () => '/uploads?name=statement'],
  ['POST /exports/json', 'write', () => '/exports/json'],
];
