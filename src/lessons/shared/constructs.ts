/** One row of `lessons/constructs.yaml`, as pages receive it. */
export interface Construct {
  id: string;
  typescript: string;
  python: string;
  explanationHtml: string;
  lessonId: string;
}

export interface LessonConstructs {
  /** The few hard rows of earlier lessons that this one uses. */
  buildsOn: Construct[];
  introduces: Pick<Construct, 'id' | 'typescript'>[];
}

/** A row's anchor in the phrasebook. The prefix keeps it apart from the chapters' ids. */
export const constructAnchor = (id: string): string => `ts-${id}`;

/** A row with the scanner's names for it, by which the phrasebook and the search also find it. */
export interface IndexedConstruct extends Construct {
  names: string[];
}
