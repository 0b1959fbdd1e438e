import { Range, TextEdit as ProtocolEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Span } from '../core/text/source';
import type { TextEdit } from '../core/text/text-edit';
import { isError, type Diagnostic } from '../core/diagnostics/diagnostic';
import type { Opened } from '../core/editing/opened';
import { YiniError } from '../core/diagnostics/yini-error';
import type { FormatOptions } from '../formats/codec';
import { guessFormat } from '../formats/detect';
import { formatNamed, formatOfFile, YINI_FORMAT, type Format } from '../formats/registry';
import { withFaults } from '../schema/check';
import { urlOfPath } from '../schema/file-access';
import type { Guide } from '../schema/guide';
import type { NamedSchemas } from '../schema/named-schemas';
import { lintYini, type LintOptions } from '../yini/lint/lint';

/** What is the same for every document of a server. */
export interface Workspace {
  readonly options: FormatOptions;
  /** The format of every document, where it is not left to each. */
  readonly format?: Format;
  readonly schemas: NamedSchemas;
  /** The lint rules that the settings switch off for the file at a URL. */
  disabledRules(url: string): readonly string[];
}

/** One version of a document. It is read once, however many questions are asked about it. */
export class Analysis {
  readonly uri: string;
  readonly text: string;
  readonly format: Format;
  readonly options: FormatOptions;
  readonly opened: Opened;
  /** A text that is not saved counts as a file in the working folder. */
  private readonly url: string;

  constructor(
    readonly document: TextDocument,
    private readonly workspace: Workspace,
  ) {
    const { uri, languageId } = document;
    const text = (this.text = document.getText());
    this.uri = uri;
    const [fileName] = uri.split('?');
    this.url = uri.startsWith('file:') ? uri : urlOfPath('untitled');
    this.options = { ...workspace.options, fileName };
    this.format =
      workspace.format ?? formatOfFile(fileName) ?? formatNamed(languageId) ?? likelyFormatOf(text);
    this.opened = this.format.load().open(text, this.options);
  }

  get isYini(): boolean {
    return this.format === YINI_FORMAT;
  }

  get hasErrors(): boolean {
    return this.opened.diagnostics.some(isError);
  }

  get lintOptions(): LintOptions {
    return { ...this.options, disable: this.workspace.disabledRules(this.url) };
  }

  /** What the document's schema says, if it names one. */
  get guide(): Guide | undefined {
    return this.workspace.schemas.schemaOf(this.opened, this.url)?.guide;
  }

  /** Not kept, since the schema and the lint settings can change under the same text. */
  diagnose(): readonly Diagnostic[] {
    const { text, opened } = this;
    const own = this.isYini && !this.hasErrors ? lintYini(text, this.lintOptions) : opened;
    return withFaults(own, this.workspace.schemas.faultsIn(opened, this.url));
  }

  /** Offsets and the protocol's positions both count UTF-16 units; our own columns do not. */
  rangeOf({ start, end }: Span): Range {
    return Range.create(this.document.positionAt(start), this.document.positionAt(end));
  }

  editOf(edit: TextEdit): ProtocolEdit {
    return ProtocolEdit.replace(this.rangeOf(edit), edit.text);
  }

  rewriting(text: string): ProtocolEdit[] {
    return text === this.text ? [] : [this.editOf({ start: 0, end: this.text.length, text })];
  }
}

/** Half-typed text often fits several formats, and an editor cannot be asked which. */
function likelyFormatOf(text: string): Format {
  try {
    return guessFormat(text, {}).format;
  } catch (error) {
    if (!(error instanceof YiniError)) throw error;
    return YINI_FORMAT;
  }
}
