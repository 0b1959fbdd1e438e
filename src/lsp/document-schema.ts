import type { Fault } from '../core/diagnostics/fault';
import type { Opened } from '../core/editing/opened';
import { Source } from '../core/text/source';
import { faultsIn } from '../schema/check';
import type { Guide } from '../schema/guide';
import { SCHEMA_WORD, schemaCommentsIn } from '../schema/schema-comment';
import type { Workspace } from './workspace';

const START = { start: 0, end: 0 };

/** The schema that a document names in a comment, or else the one that the editor assigns to it. */
export class DocumentSchema {
  /** The text that names it. A setting reads as the comment that the document lacks. */
  private readonly naming: Opened;

  constructor(
    private readonly opened: Opened,
    private readonly url: string,
    private readonly workspace: Workspace,
  ) {
    const assigned = workspace.assignedSchemaOf(url);
    this.naming =
      assigned === undefined || schemaCommentsIn(opened).first
        ? opened
        : {
            source: new Source(`# ${SCHEMA_WORD} ${assigned}`),
            outline: { span: START },
            data: null,
            diagnostics: [],
          };
  }

  get guide(): Guide | undefined {
    return this.workspace.schemas.schemaOf(this.naming, this.url)?.guide;
  }

  /** The URLs of the files that it is made of, missing ones too. */
  get files(): string[] {
    return this.workspace.schemas.filesOf(this.naming, this.url);
  }

  get faults(): Fault[] {
    const { opened, naming, url } = this;
    const { schemas } = this.workspace;
    const own = schemas.faultsIn(opened, url);
    if (naming === opened) return own;
    const schema = schemas.schemaOf(naming, url);
    if (schema) return [...own, ...faultsIn(opened, schema)];
    return [...own, ...schemas.faultsIn(naming, url).map((fault) => ({ ...fault, span: START }))];
  }
}
