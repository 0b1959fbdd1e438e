/** The nth piece of a typical file. Pieces are joined until the text has the size wanted. */
export function piece(n: number): string {
  return `# printer ${n}\n[Printer ${n}]\nname=Office printer number ${n}\ncopies=${n % 9}\nduplex=true\nqueue=/var/spool/print/${n}\n\n`;
}

/** What stands before the first piece, and after the last. */
export const frame = ['', ''];
