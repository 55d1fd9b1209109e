type Talk = { title: string; start: number };

function timetable(talks: Talk[], end: number): (room: string) => void {
  return (room) => {
    for (const [index, talk] of talks.entries()) {
      const finish = talks[index + 1]?.start ?? end;
      console.log(room, talk.title, finish - talk.start, 'hours');
    }
  };
}

const show = timetable(
  [
    { title: 'Enums', start: 9 },
    { title: 'Types', start: 11 },
  ],
  14,
);
show('Hall A');
