import { Range, TextEdit as ProtocolEdit, type Position } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { isError, withNotices, type AnyDiagnostic } from '../core/diagnostics/diagnostic';
import { YiniError } from '../core/diagnostics/yini-error';
import type { Opened } from '../core/editing/opened';
import { valueAround, type Found } from '../core/editing/outline-search';
import type { Span } from '../core/text/source';
import type { TextEdit } from '../core/text/text-edit';
import type { FormatOptions } from '../formats/codec';
import { guessFormat } from '../formats/detect';
import { formatNamed, formatOfFile, YINI_FORMAT, type Format } from '../formats/registry';
import { withFaults } from '../schema/check';
import { editionNamed, type Edition } from '../yini/edition';
import { lintYini, type LintOptions } from '../yini/lint/lint';
import { DocumentSchema } from './document-schema';
import type { Workspace } from './workspace';

/** One version of a document. It is read once, however many questions are asked about it. */
export class Analysis {
  readonly uri: string;
  readonly text: string;
  readonly format: Format;
  readonly options: FormatOptions & LintOptions;
  readonly opened: Opened;
  readonly schema: DocumentSchema;
  /** The URLs of the files whose change may change the diagnostics, apart from the schema's. */
  readonly settingsFiles: readonly string[];

  constructor(
    readonly document: TextDocument,
    workspace: Workspace,
  ) {
    const url = workspace.urlOf((this.uri = document.uri));
    const [fileName] = this.uri.split(/[?#]/);
    this.text = document.getText();
    this.options = { ...workspace.optionsOf(url), fileName };
    this.format =
      workspace.host.format ??
      formatOfFile(fileName) ??
      formatNamed(document.languageId) ??
      likelyFormatOf(this.text);
    this.opened = this.open(this.text);
    this.schema = new DocumentSchema(this.opened, url, workspace);
    this.settingsFiles = workspace.settingsFilesOf(url);
  }

  get isYini(): boolean {
    return this.format === YINI_FORMAT;
  }

  get edition(): Edition {
    return editionNamed(this.options.spec);
  }

  get hasErrors(): boolean {
    return this.opened.diagnostics.some(isError);
  }

  /** Reads a text as this document is read. */
  open(text: string): Opened {
    return this.format.load().open(text, this.options);
  }

  /** Not kept, since the schema can change under the same text. */
  diagnose(): readonly AnyDiagnostic[] {
    const own = this.isYini && !this.hasErrors ? lintYini(this.text, this.options) : this.opened;
    return withNotices({ diagnostics: withFaults(own, this.schema.faults), notices: own.notices });
  }

  /** The innermost value at a place. The comments and blanks inside a section are not of it. */
  valueAt(position: Position): Found | undefined {
    const found = valueAround(this.opened.outline, this.document.offsetAt(position));
    const { key, span, children } = found?.node ?? this.opened.outline;
    return children && position.line !== this.rangeOf(key ?? span).start.line ? undefined : found;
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
