/** What a file holds, with its names and values as they were written. */

export type Entries = Record<string, unknown>;

export interface Schedule {
  title: Entries;
  tables: Entries;
  defaults: Entries;
  members: { entries: Entries; columns: Entries }[];
  /** Whether the names are a spreadsheet's headings, which are read more freely than keys. */
  hasHeadings: boolean;
  notices: string[];
}

/** A file that cannot be opened whole. */
export class FileError extends Error {}

export const NOTHING: Schedule = {
  title: {},
  tables: {},
  defaults: {},
  members: [],
  hasHeadings: false,
  notices: [],
};

const MOST_MEMBERS = 500;

export function checkCount(members: readonly unknown[]): void {
  if (members.length > MOST_MEMBERS) {
    throw new FileError(`it has over ${MOST_MEMBERS} members. Split it, or run it on the command line`);
  }
}
