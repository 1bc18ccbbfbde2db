import { Command } from 'commander';

export const resetPasswordCommand = new Command('reset-password')
  .description('give a member who is locked out a new password, and print it')
  .argument('<email>')
  .action(async (email: string) => {
    const { resetPassword } = await import('@outlay/api');
    const { withDatabase } = await import('../storage/with-database');

    const password = await withDatabase('refuse', (settings) => resetPassword(settings, email));
    console.log(`The new password is ${password}`);
  });
