import { names } from '@nx/devkit';
import pluralize from 'pluralize';

/** Every spelling that the templates use. The comments are for `savings-goals`. */
export function namesFor(name) {
  if (!/^[a-z][a-z0-9]*([-_ ][a-z][a-z0-9]*)*$/i.test(name)) {
    throw new Error(`"${name}" cannot name a feature. Use words, such as savings-goals.`);
  }
  const given = names(name).fileName;
  const many = names(pluralize.plural(given));
  const singular = pluralize.singular(given);
  const one = names(singular === many.fileName ? `${singular}-item` : singular);
  const words = many.fileName.replaceAll('-', ' ');
  return {
    Thing: one.className, // SavingsGoal
    thing: one.propertyName, // savingsGoal
    file: one.fileName, // savings-goal
    word: one.fileName.replaceAll('-', ' '), // savings goal
    Things: many.className, // SavingsGoals
    things: many.propertyName, // savingsGoals
    folder: many.fileName, // savings-goals
    table: many.fileName.replaceAll('-', '_'), // savings_goals
    words, // savings goals
    title: words[0].toUpperCase() + words.slice(1), // Savings goals
  };
}
