// Finds the subschema that an `$id`, an anchor or a JSON pointer names.
import { childOf } from '../../core/data/access';
import { isValueObject } from '../../core/data/value';
import { fragmentOf, holdsSubschemas, type Resource, type Subschema } from './subschema';

/** An `$id` inside these is only data. */
const DATA_KEYWORDS = ['const', 'enum', 'default', 'examples'];

export class Identifiers {
  private readonly byAddress = new Map<string, Subschema[]>();
  private readonly byAnchor = new Map<Resource, Map<string, Subschema[]>>();
  /** Those under a keyword that JSON Schema does not know, such as OpenAPI's `components`. */
  private readonly strays = new Set<Subschema>();

  /** Takes in a subschema and all those in it. */
  add(subschema: Subschema, isStray = false): void {
    const { resource, keywords, value } = subschema;
    if (isStray) this.strays.add(subschema);
    if (resource.root === subschema) this.addAddress(resource.address, subschema);

    const { $id, $anchor, $dynamicAnchor } = keywords;
    const anchors = this.byAnchor.get(resource) ?? new Map<string, Subschema[]>();
    this.byAnchor.set(resource, anchors);
    for (const name of [typeof $id === 'string' && fragmentOf($id), $anchor, $dynamicAnchor])
      if (name && typeof name === 'string') append(anchors, name, subschema);
    if (typeof $dynamicAnchor === 'string' && !isStray)
      resource.dynamicAnchors.set($dynamicAnchor, subschema);

    for (const [keyword, held] of isValueObject(value) ? Object.entries(value) : []) {
      for (const inner of subschema.under(keyword)) this.add(inner, isStray);
      if (isValueObject(held) && !holdsSubschemas(keyword) && !DATA_KEYWORDS.includes(keyword))
        this.add(subschema.child(keyword), true);
    }
  }

  addAddress(address: string, subschema: Subschema): void {
    append(this.byAddress, address, subschema);
  }

  /** All that claim an address, in any file. */
  at(address: string): Subschema[] {
    return this.withoutStrays(this.byAddress.get(address));
  }

  /** All that a fragment names in the resource of `root`. */
  within(root: Subschema, fragment: string): Subschema[] {
    if (fragment !== '' && !fragment.startsWith('/'))
      return this.withoutStrays(this.byAnchor.get(root.resource)?.get(fragment));
    let found = root;
    for (const escaped of fragment.split('/').slice(1)) {
      const key = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
      const step = Array.isArray(found.value) && /^\d+$/.test(key) ? Number(key) : key;
      // Many schemas write `#/` for `#`.
      if (childOf(found.value, step) === undefined) return fragment === '/' ? [root] : [];
      found = found.child(step);
    }
    return [found];
  }

  /** A stray counts only where nothing else has the name. */
  private withoutStrays(claimants: Subschema[] = []): Subschema[] {
    const proper = claimants.filter((each) => !this.strays.has(each));
    return proper.length > 0 ? proper : claimants;
  }
}

function append(lists: Map<string, Subschema[]>, name: string, subschema: Subschema): void {
  const list = lists.get(name) ?? [];
  if (!list.includes(subschema)) lists.set(name, [...list, subschema]);
}
