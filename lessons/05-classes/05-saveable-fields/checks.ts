import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: 'Saving takes the current values of the tagged fields',
    step: 1,
    run({ saveable, save }, expect) {
      class Player {
        @saveable('game') score = 5;
        @saveable('game') _pet = null;
        @saveable('prefs') volume = 7;
        frame = 99;
      }
      class Plain {
        score = 1;
      }
      const player = new Player();
      player.score = 0;
      expect.equal("save(player, 'game')", save(player, 'game'), {
        score: 0,
        _pet: null,
      });
      expect.equal(
        "save(new Player(), 'game')",
        save(new Player(), 'game'),
        { score: 5, _pet: null },
      );
      expect.equal("save(player, 'other')", save(player, 'other'), {});
      expect.equal(
        "save(new Plain(), 'game')",
        save(new Plain(), 'game'),
        {},
      );
    },
  },
  {
    name: 'A field can have several tags',
    step: 1,
    run({ saveable, save }, expect) {
      class Player {
        @saveable('game', 'prefs', 'cloud') name = 'Ada';
      }
      for (const tag of ['game', 'prefs', 'cloud']) {
        const saved = save(new Player(), tag);
        if (!('name' in saved))
          expect.fail(
            `\`name\` has the tags \`game\`, \`prefs\` and \`cloud\`, but is missing from \`save(new Player(), '${tag}')\`.`,
          );
        expect.equal(`save(new Player(), '${tag}')`, saved, {
          name: 'Ada',
        });
      }
    },
  },
  {
    name: 'Two decorators on one field add up',
    step: 1,
    run({ saveable, save }, expect) {
      class Player {
        @saveable('prefs') @saveable('game') name = 'Ada';
      }
      const player = new Player();
      for (const tag of ['game', 'prefs'])
        expect.equal(
          `save(player, '${tag}') /* two decorators */`,
          save(player, tag),
          { name: 'Ada' },
        );
    },
  },
  {
    name: 'A tag must match in full, even if it is empty or has a comma',
    step: 1,
    run({ saveable, save }, expect) {
      for (const tag of ['endgame', 'game,cloud', '']) {
        class Player {
          @saveable(tag) score = 5;
        }
        const player = new Player();
        expect.equal(`save(player, '${tag}')`, save(player, tag), {
          score: 5,
        });
        expect.equal("save(player, 'game')", save(player, 'game'), {});
      }
    },
  },
  {
    name: "A subclass has its parent's fields too",
    step: 2,
    run({ saveable, save }, expect) {
      class Player {
        @saveable('game') score = 5;
      }
      class Wizard extends Player {
        @saveable('game') mana = 8;
      }
      class Apprentice extends Wizard {}
      expect.equal(
        "save(new Wizard(), 'game')",
        save(new Wizard(), 'game'),
        { score: 5, mana: 8 },
      );
      expect.equal(
        "save(new Apprentice(), 'game')",
        save(new Apprentice(), 'game'),
        { score: 5, mana: 8 },
      );
    },
  },
  {
    name: 'A subclass leaves its parent and siblings alone',
    step: 2,
    run({ saveable, save }, expect) {
      class Player {
        @saveable('game') score = 5;
        mana = 0;
      }
      const before = save(new Player(), 'game');
      class Wizard extends Player {
        @saveable('game') mana = 8;
      }
      if (!('mana' in before) && 'mana' in save(new Player(), 'game'))
        expect.fail(
          'Defining `Wizard` changed its parent: a `Player` now saves `mana`, which only `Wizard` tagged.',
        );
      class Knight extends Player {
        @saveable('game') armour = 2;
      }
      expect.equal(
        "save(new Wizard(), 'game')",
        save(new Wizard(), 'game'),
        { score: 5, mana: 8 },
      );
      expect.equal(
        "save(new Knight(), 'game')",
        save(new Knight(), 'game'),
        { score: 5, armour: 2 },
      );
      expect.equal(
        "save(new Player(), 'game')",
        save(new Player(), 'game'),
        { score: 5 },
      );
    },
  },
  {
    name: 'A subclass can add a tag to an inherited field',
    step: 2,
    run({ saveable, save }, expect) {
      class Player {
        @saveable('game') score = 5;
      }
      const before = save(new Player(), 'cloud');
      class Champion extends Player {
        @saveable('cloud') score = 6;
      }
      if (!('score' in before) && 'score' in save(new Player(), 'cloud'))
        expect.fail(
          'Defining `Champion` changed its parent: a `Player` now saves `score` under `cloud`, a tag that only `Champion` gave it.',
        );
      for (const tag of ['cloud', 'game'])
        expect.equal(
          `save(new Champion(), '${tag}')`,
          save(new Champion(), tag),
          { score: 6 },
        );
      expect.equal(
        "save(new Player(), 'cloud')",
        save(new Player(), 'cloud'),
        {},
      );
    },
  },
  {
    name: 'Loading sets only tagged fields that the data holds',
    step: 3,
    run({ saveable, load }, expect) {
      class Player {
        @saveable('game') score = 5;
        @saveable('game') lives = 3;
        @saveable('prefs') volume = 7;
        frame = 99;
      }
      const player = new Player();
      load(player, 'game', {
        score: 40,
        volume: 1,
        frame: 1,
        admin: true,
        toString: 'text',
      });
      expect.equal('player.score', player.score, 40);
      expect.equal('player.lives', player.lives, 3);
      expect.equal('player.volume', player.volume, 7);
      expect.equal('player.frame', player.frame, 99);
      expect.equal('Object.keys(player)', Object.keys(player), [
        'score',
        'lives',
        'volume',
        'frame',
      ]);
    },
  },
  {
    name: 'Any value loads, even `0` or `undefined`',
    step: 3,
    run({ saveable, load }, expect) {
      class Player {
        @saveable('cloud', 'game') score: unknown = 5;
      }
      class Guest extends Player {}
      for (const score of [0, '', false, null, undefined]) {
        const player = new Guest();
        load(player, 'game', { score });
        expect.same('player.score', player.score, score);
      }
    },
  },
  {
    name: 'A key that the data only inherits is not loaded',
    step: 'further',
    run({ saveable, load }, expect) {
      class Player {
        @saveable('game') valueOf = 5;
      }
      const player = new Player();
      load(player, 'game', {});
      expect.equal('player.valueOf', player.valueOf, 5);
    },
  },
  {
    name: 'A tag may be `constructor` or `__proto__`',
    step: 'further',
    run({ saveable, save }, expect) {
      for (const tag of ['constructor', '__proto__']) {
        class Player {
          @saveable('game', tag) score = 5;
        }
        expect.equal(
          `save(new Player(), '${tag}')`,
          save(new Player(), tag),
          { score: 5 },
        );
      }
    },
  },
]);
