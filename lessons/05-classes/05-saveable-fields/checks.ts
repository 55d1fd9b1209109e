import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: 'Saving takes the current values of the tagged fields',
    run({ saveable, save }, expect) {
      class Player {
        @saveable('game') score = 0;
        @saveable('prefs') volume = 7;
        frame = 99;
      }
      class Plain {
        score = 1;
      }
      const player = new Player();
      player.score = 40;
      expect.equal("save(player, 'game')", save(player, 'game'), {
        score: 40,
      });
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
    run({ saveable, save }, expect) {
      class Player {
        @saveable('game', 'prefs', 'cloud') name = 'Ada';
      }
      for (const tag of ['game', 'prefs', 'cloud']) {
        const saved = save(new Player(), tag);
        if (!('name' in saved))
          expect.fail(
            `A field with three tags is not saved under \`${tag}\`. Keep every tag, not one for each field.`,
          );
        expect.equal(`save(player, '${tag}')`, saved, { name: 'Ada' });
      }
    },
  },
  {
    name: 'Loading sets only tagged fields that the data holds',
    run({ saveable, load }, expect) {
      class Player {
        @saveable('game') score = 5;
        @saveable('game') lives = 3;
        @saveable('prefs') volume = 7;
      }
      const player = new Player();
      load(player, 'game', { score: 0, volume: 1, admin: true });
      expect.equal('player.score', player.score, 0);
      expect.equal('player.lives', player.lives, 3);
      expect.equal('player.volume', player.volume, 7);
      expect.equal("'admin' in player", 'admin' in player, false);
    },
  },
  {
    name: "A subclass has its parent's fields too",
    run({ saveable, save }, expect) {
      class Player {
        @saveable('game') score = 5;
      }
      class Wizard extends Player {
        @saveable('game') mana = 8;
      }
      class Guest extends Player {}
      expect.equal(
        "save(new Wizard(), 'game')",
        save(new Wizard(), 'game'),
        { score: 5, mana: 8 },
      );
      expect.equal(
        "save(new Guest(), 'game').score",
        save(new Guest(), 'game').score,
        5,
      );
    },
  },
  {
    name: 'A subclass leaves its parent and siblings alone',
    run({ saveable, save }, expect) {
      class Player {
        @saveable('game') score = 5;
        mana = 0;
      }
      class Wizard extends Player {
        @saveable('game') mana = 8;
      }
      class Knight extends Player {
        @saveable('game') armour = 2;
      }
      save(new Wizard(), 'game');
      const saved = save(new Player(), 'game');
      if ('mana' in saved)
        expect.fail(
          "The parent now saves `mana`, which only its subclass tagged. The subclass wrote into its parent's metadata: copy before you add.",
        );
      expect.equal("save(new Player(), 'game')", saved, { score: 5 });
      expect.equal(
        "save(new Knight(), 'game')",
        save(new Knight(), 'game'),
        { score: 5, armour: 2 },
      );
      class Champion extends Player {
        @saveable('cloud') score = 6;
      }
      for (const tag of ['cloud', 'game'])
        expect.equal(
          `save(new Champion(), '${tag}'), where Champion adds 'cloud' to score`,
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
]);
