import { quote } from "../../core/error.js";
import { unsupported } from "../../core/faults.js";
import type { Plans } from "../../core/plan.js";
import { DEFAULT, type Descriptor } from "../../core/type.js";
import { deferredTarget } from "../describe.js";
import { claimName } from "../naming.js";
import type { Layout, Member } from "./layout.js";

/** The keys that a flattened value can have. */
export interface FlatNames {
  readonly names: ReadonlySet<string>;
  /** Whether it can have others too, as a record or a type with a block can. */
  readonly open: boolean;
}

const OPEN: FlatNames = { names: new Set(), open: true };

function merge(parts: FlatNames[]): FlatNames {
  return {
    names: new Set(parts.flatMap((part) => [...part.names])),
    open: parts.some((part) => part.open),
  };
}

const closed = (names: Iterable<string>): FlatNames => ({ names: new Set(names), open: false });

/** Without `plans`, at declaration, lazy types cannot be looked into. Undefined: it is no map. */
function namesOf(
  declared: Descriptor,
  plans: Plans | undefined,
  outer: Descriptor[],
): FlatNames | undefined {
  const plan = plans?.of(declared);
  const type = plan?.type ?? declared;
  if (outer.includes(declared)) throw unsupported("a type is flattened into itself");
  const inner = (target: Descriptor): FlatNames | undefined =>
    namesOf(target, plans, [...outer, declared]);
  if (plan ? plan.serializers.length + plan.deserializers.length : declared[DEFAULT].origin)
    return OPEN;
  switch (type.kind) {
    case "struct":
      return merge([
        closed(type.layout.names),
        ...flattenedNames(type.layout, plans, [...outer, declared]).values(),
      ]);
    case "union": {
      const { tagging = "internal", content = "value", fallback } = type.options;
      const parts = type.members.map((member) => {
        if (tagging === "external") return closed([member.name, ...member.aliases] as string[]);
        if (member.type.kind === "void") return closed([type.tag]);
        if (tagging === "adjacent") return closed([type.tag, content]);
        const payload = /struct|lazy|instance|refine/.test(member.type.kind) && inner(member.type);
        return merge([closed([type.tag]), payload || closed(["value"])]);
      });
      return merge(fallback === undefined ? parts : [...parts, OPEN]);
    }
    case "oneOf":
      return merge(type.alternatives.map((alternative) => inner(alternative) ?? OPEN));
    case "optional":
    case "refine":
    case "convert":
      return inner(type.inner);
    case "lazy":
    case "instance": {
      const target = plans && deferredTarget(type);
      return target ? inner(target) : OPEN;
    }
    default:
      return /^(record|map|any|custom)$/.test(type.kind) ? OPEN : undefined;
  }
}

/** How many records in a flattened member collect unknown fields. */
function restCount({ type: declared, attributes }: Member): number {
  const type = declared.kind === "optional" ? declared.inner : declared;
  if (!attributes.flatten) return 0;
  if (type.kind === "struct")
    return type.layout.members.reduce((sum, member) => sum + restCount(member), 0);
  return Number(["record", "map", "any"].includes(type.kind));
}

/** The names of each flattened member, those that take whatever is left coming last. Clashes throw. */
export function flattenedNames(
  layout: Layout,
  plans?: Plans,
  outer: Descriptor[] = [],
): Map<Member, FlatNames> {
  const owners = new Map<string, unknown>(layout.byName);
  const members = layout.members.filter(
    (member) => member.attributes.flatten && (member.read || member.written),
  );
  if (members.reduce((sum, member) => sum + restCount(member), 0) > 1)
    throw unsupported("only one flattened record can collect the unknown fields");
  const entries = members.map((member): [Member, FlatNames] => {
    const found = namesOf(member.type, plans, outer);
    if (!found)
      throw unsupported(
        `the field ${quote(member.key)} cannot be flattened: it is not a struct, a union or a record`,
      );
    for (const name of found.names) claimName(owners, name, member);
    return [member, found];
  });
  const rank = ([member, { open }]: [Member, FlatNames]): number =>
    Number(open) + restCount(member);
  return new Map(entries.sort((a, b) => rank(a) - rank(b)));
}
