import { Location, Position, type DefinitionParams } from 'vscode-languageserver';
import { holds } from '../../core/editing/outline-search';
import { schemaCommentsIn } from '../../schema/schema-comment';
import { readSchemaFile } from '../../schema/schema-file';
import type { Analysis } from '../analysis';

/** From a key or a value to its place in the schema, and from the schema's comment to its top. */
export function definitionAt(analysis: Analysis, { position }: DefinitionParams): Location | null {
  const { opened, document, schema } = analysis;
  const comment = schemaCommentsIn(opened).first;
  const isOnComment = comment && holds(comment.span, document.offsetAt(position));
  const path = isOnComment ? [] : analysis.valueAt(position)?.path;
  const place = path && schema.guide?.at(path).place;
  if (place === undefined) return null;
  const source = readSchemaFile(place.url, place.url).located?.source;
  // Our columns count code points, and the protocol's count UTF-16 units, as offsets do.
  const [start, end] = [place.range.start, place.range.end].map(({ line, offset }) =>
    Position.create(line - 1, offset - (source?.line(line).start ?? 0)),
  );
  return Location.create(place.url, { start, end });
}
