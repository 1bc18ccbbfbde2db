import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { expect, test } from 'vitest';
import { clientWiring, findMistakes } from '.';

class Kettle {
  static inject = ['water'];
}
class Tap {}

const KitchenModule = clientModule('KitchenModule', [bind('kettle', Kettle)]);
const PlumbingModule = clientModule('PlumbingModule', [bind('water', Tap)]);
const cook = { implementation: 'main', module: 'main.ts', needs: ['kettle'] };

test('it checks any program’s modules, and constructs nothing', () => {
  const mistakesIn = (house) => findMistakes(clientWiring('Tea', { house }, [cook]));

  expect(mistakesIn([KitchenModule, PlumbingModule])).toEqual([]);
  expect(mistakesIn([KitchenModule])).toEqual([
    expect.stringContaining(
      "Kettle ('kettle' in KitchenModule) needs 'water', which no module binds",
    ),
  ]);
});
