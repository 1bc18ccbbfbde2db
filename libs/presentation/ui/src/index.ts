import './styles/index.css';

export * from './navigation';
export * from './scopes';
export * from './shell/shell';
export * from './sign-in/sign-in-scope';

export * from './accounts/accounts-screen';
export * from './sign-in/join-screen';
