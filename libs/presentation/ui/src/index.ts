import './styles/index.css';

export * from './deprecated';
export { ErrorMessage } from './design';
export * from './navigation';
export * from './scopes';
export * from './shell/shell';
export * from './sign-in/sign-in-scope';

export * from './accounts/accounts-screen';
export * from './activity/activity-screen';
export * from './bin/bin-screen';
export * from './budgets/budgets-screen';
export * from './categories/categories-screen';
export * from './expenses/expenses-screen';
export * from './explorer/explorer-screen';
export * from './exports/export-screen';
export * from './home/home-screen';
export * from './households/settings-screen';
export * from './imports/import-screen';
export * from './members/members-screen';
export * from './rates/rates-screen';
export * from './recurring/recurring-screen';
export * from './reports/reports-screen';
export * from './rules/rules-screen';
export * from './security/security-screen';
export * from './shell/not-found-screen';
export * from './sign-in/join-screen';
export * from './sign-in/welcome-screen';
