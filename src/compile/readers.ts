import { Access } from "../core/access.js";
import { startingAt, within } from "../core/error.js";
import { tooFew, tooMany } from "../core/faults.js";
import type { CompiledReader, Plan } from "../core/plan.js";
import { type ArrayType, checkLength } from "../types/array.js";
import { replacesKey, setOwn } from "../types/entries.js";
import { floatLimit } from "../types/float.js";
import type { RecordType } from "../types/record.js";
import type { TupleType } from "../types/tuple.js";
import { type ReadContext, structReader } from "./read-struct.js";
import { constantsOf, isCompilable, presentInner } from "./shapes.js";
import type { ReadSnippets } from "./snippets.js";
import { Unit } from "./unit.js";

/** An expression that reads one value. What it does not expect goes to the visitor route. */
function valueReader({ snippets, ref, value }: ReadContext, plan: Plan): string {
  const { type } = plan;
  const handOver = `d.takeOver(${ref(plan)},n+1)`;
  if (plan.deserializers.length) return handOver;
  const inner = presentInner(type);
  if (inner) return value(inner);
  if (type.kind === "nullable")
    return `(${snippets.constant(null, ref)}?null:${value(type.inner)})`;
  if (type.kind === "string" || type.kind === "boolean")
    return `(${snippets[type.kind]}??${handOver})`;
  if (type.kind === "float") return `(${snippets.float(floatLimit(type.bits))}??${handOver})`;
  if (type.kind === "int" && !type.big)
    return `(${snippets.int(type.min as number, type.max as number)}??${handOver})`;
  if (plan.reader === undefined) plan.reader = compileReader(plan, snippets);
  if (plan.reader) return `${ref(plan.reader)}(d,r,n+1)`;
  const tests = constantsOf(type).map(
    ([wire, held]) => `${snippets.constant(wire, ref)}?${ref(held)}:`,
  );
  return `(${tests.join("")}${handOver})`;
}

/** Short arrays are made at their exact size; `push` would reserve room for 17 elements. */
function arrayReader(
  { snippets, ref, value }: ReadContext,
  { element, length }: ArrayType,
): string {
  const result = "i>2?a:i>1?[x,y]:i?[x]:[]";
  return `let a,x,y;
for (; ${snippets.hasElement}; i++) {
  at=i; const e=${value(element)}; at=undefined;
  if (i>2) a.push(e); else if (i>1) a=[x,y,e]; else if (i) y=e; else x=e
}
return ${length === undefined ? result : `${ref(checkLength)}(${result},${length})`}`;
}

function tupleReader({ snippets, ref, value }: ReadContext, { elements }: TupleType): string {
  const reads = elements.map(
    (element, i) => `if (!(${snippets.hasElement})) throw ${ref(tooFew)}(i);
at=i; const v${i}=${value(element)}; at=undefined; i++;
`,
  );
  return `${reads.join("")}if (${snippets.hasElement}) throw ${ref(tooMany)}(i);
return [${elements.map((_, i) => `v${i}`)}]`;
}

/** Keys come from the visitor route's `Access`, which suits every format. */
function recordReader({ ref, value }: ReadContext, type: RecordType): string {
  return `const o={},m=new ${ref(Access)}(d,r,"map",length),lastWins=d.settings.duplicateKeys==="last";
while (m.hasNext()) {
  d.depth=n+1; const k=m.nextName();
  if (!lastWins && Object.hasOwn(o,k) && !${ref(replacesKey)}(m)) continue;
  at=k; ${ref(setOwn)}(o,k,${value(type.value)}); at=undefined; m.advance()
}
return o`;
}

/**
 * Generates the reader of a container type. In it `d` is the deserializer, `n` the depth, and `at`
 * the key whose value is being read, for the path of an error.
 */
export function compileReader(plan: Plan, snippets: ReadSnippets): CompiledReader | null {
  const { type, plans } = plan;
  if (!isCompilable(type)) return null;
  const unit = new Unit();
  const { ref } = unit;
  const context: ReadContext = {
    snippets,
    ref,
    value: (inner) => valueReader(context, plans.of(inner)),
  };
  const [declaration, body] =
    type.kind === "struct"
      ? structReader(context, type.layout)
      : [
          "",
          type.kind === "record"
            ? recordReader(context, type)
            : type.kind === "tuple"
              ? tupleReader(context, type)
              : arrayReader(context, type),
        ];
  return unit.link(`${declaration}return function (d,r,n) { ${snippets.prelude ?? ""}
const start=r.position; let i=0,at,p,q,length;
try {
if (n>=d.settings.maxDepth || !(${snippets.open(type.kind === "struct" || type.kind === "record" ? "map" : "seq")})) return d.takeOver(${ref(plan)},n,true);
${body}
} catch (e) { throw ${ref(within)}(${ref(startingAt)}(e,start),at) } }`);
}
