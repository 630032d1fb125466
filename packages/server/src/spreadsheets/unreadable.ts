import type { Question } from './contract.ts';

/** A file or a cell cannot be read, or not until a question is answered. The message is for its sender. */
export class Unreadable extends Error {
  readonly question: Question | undefined;

  constructor(message: string, question?: Omit<Question, 'text'>) {
    super(message);
    this.question = question && { ...question, text: message };
  }
}

/** A cell's text, short enough for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
