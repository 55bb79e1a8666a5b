import { within } from "../core/error.js";
import type { CompiledWriter, Plan } from "../core/plan.js";
import type { Descriptor } from "../core/type.js";
import type { ArrayType } from "../types/array.js";
import { isOrdinaryObject } from "../types/entries.js";
import { floatLimit } from "../types/float.js";
import type { RecordType } from "../types/record.js";
import type { Layout } from "../types/struct/layout.js";
import { isOmitted } from "../types/struct/write.js";
import type { TupleType } from "../types/tuple.js";
import { constantsOf, isCompilable, presentInner } from "./shapes.js";
import type { Ref, WriteSnippets } from "./snippets.js";
import { literal, Unit } from "./unit.js";

/** What the emitters of one generated writer share. */
interface WriteContext {
  readonly snippets: WriteSnippets;
  readonly ref: Ref;
  readonly mark: NonNullable<WriteSnippets["mark"]>;
  /** An expression that writes the variable `x`. */
  value(type: Descriptor, x: string): string;
}

/** The test that sends a value to the visitor route, and the statements that write any other. */
type Emitted = [refusal: string, body: string];

/** An expression that writes `x`. What it does not expect goes to the visitor route. */
function valueWriter({ snippets, ref, value }: WriteContext, plan: Plan, x: string): string {
  const { type } = plan;
  const handOver = `s.takeOver(${x},${ref(plan)},n+1)`;
  if (plan.serializers.length) return handOver;
  const inner = presentInner(type);
  if (inner) return value(inner, x);
  switch (type.kind) {
    case "nullable":
      return `${x}===null?w.writeNull():${value(type.inner, x)}`;
    case "string":
      return `typeof ${x}==="string"?w.writeString(${x}):${handOver}`;
    case "boolean":
      return `typeof ${x}==="boolean"?w.writeBool(${x}):${handOver}`;
    case "float":
      return `typeof ${x}==="number"&&Math.abs(${x})<${floatLimit(type.bits)}?w.writeFloat(${x},${type.bits}):${handOver}`;
    case "int": {
      const isInteger = type.big ? `typeof ${x}==="bigint"` : `Number.isInteger(${x})`;
      // Adding zero turns -0 into 0.
      return `${isInteger}&&${x}>=${ref(type.min)}&&${x}<=${ref(type.max)}?w.writeInt(${type.big ? x : `${x}+0`},${ref(type)}):${handOver}`;
    }
  }
  if (plan.writer === undefined) plan.writer = compileWriter(plan, snippets);
  if (plan.writer) return `${ref(plan.writer)}(s,w,${x},n+1)`;
  const tests = constantsOf(type).map(
    ([wire, held]) =>
      `${x}===${ref(held)}?w.${wire === null ? "writeNull()" : `writeString(${literal(wire)})`}:`,
  );
  return tests.join("") + handOver;
}

function sequenceWriter({ mark, value }: WriteContext, type: ArrayType | TupleType): Emitted {
  const element = (inner: Descriptor, index: number | "i"): string =>
    `{ const x=v[${index}]; at=${index}; ${mark(",", "w.beginElement?.(at)")}; ${value(inner, "x")} }`;
  const [length, elements] =
    type.kind === "tuple"
      ? [type.elements.length, type.elements.map(element).join("\n")]
      : [type.length, `for (let i=0; i<length; i++) ${element(type.element, "i")}`];
  const shape = length === undefined ? '"seq"' : '"tuple"';
  return [
    `!Array.isArray(v)${length === undefined ? "" : ` || v.length!==${length}`}`,
    `const length=v.length; ${mark("[", `w.begin(${shape},length)`)};
${elements}
at=undefined; ${mark("]", `w.end(${shape},length)`)}`,
  ];
}

function recordWriter({ ref, value }: WriteContext, type: RecordType): Emitted {
  // Untyped properties that are undefined are left out, which the visitor route sees to.
  return [
    `s.reshapes || !${ref(isOrdinaryObject)}(v) || ${type.value.kind === "any"}`,
    `const keys=Object.keys(v),values=Object.values(v),length=keys.length; w.begin("map",length);
for (let i=0; i<length; i++) {
  const x=values[i]; at=keys[i];
  if (w.writeKey) w.writeKey(at,i); else { w.beginElement?.(i); w.writeString(at) }
  ${value(type.value, "x")}
}
at=undefined; w.end("map",length)`,
  ];
}

/** Every property is read before anything is written, since some formats start with the count. */
function structWriter(
  { snippets, ref, mark, value }: WriteContext,
  { members, construction, hasRequired }: Layout,
): Emitted {
  let reads = "";
  let writes = "";
  let count = "0";
  /** The index of the next entry, while no field before it can be left out. */
  let index: number | "i" = 0;
  members.forEach((member, i) => {
    if (!member.written) return;
    const key = literal(member.key);
    const test = member.attributes.skipSerializingIf
      ? `!${ref(isOmitted)}(${ref(member)},v${i},s)`
      : member.optional && `v${i}!==undefined`;
    const write = `at=${key}; ${snippets.key(member.name, index, ref)}\n${value(member.present, `v${i}`)}; i++;`;
    reads += `at=${key}; const v${i}=v[${key}]${test ? `,w${i}=${test}` : ""};\n`;
    writes += test ? `if (w${i}) { ${write} }\n` : `${write}\n`;
    count += test ? `+w${i}` : "+1";
    index = test || index === "i" ? "i" : index + 1;
  });
  const isWrongType = construction
    ? `!(v instanceof ${ref(construction.class)})`
    : `typeof v!=="object" || v===null || ${hasRequired ? "Array.isArray(v)" : "v.constructor!==Object"}`;
  return [
    `s.reshapes || ${isWrongType}`,
    `${reads}at=undefined; ${mark("{", `w.begin("struct",${count})`)}; let i=0;
${writes}at=undefined; ${mark("}", 'w.end("struct",i)')}`,
  ];
}

/**
 * Generates the writer of a container type. In it `s` is the serializer, `v` the value, `n` the
 * depth, and `at` the property that is being written, for the path of an error.
 */
export function compileWriter(plan: Plan, snippets: WriteSnippets): CompiledWriter | null {
  const { type, plans } = plan;
  if (!isCompilable(type)) return null;
  const unit = new Unit();
  const { ref } = unit;
  const context: WriteContext = {
    snippets,
    ref,
    mark: snippets.mark ?? ((_mark, call) => call),
    value: (inner, x) => valueWriter(context, plans.of(inner), x),
  };
  const [refusal, body] =
    type.kind === "struct"
      ? structWriter(context, type.layout)
      : type.kind === "record"
        ? recordWriter(context, type)
        : sequenceWriter(context, type);
  return unit.link(`return function (s,w,v,n) { ${snippets.prelude ?? ""}
if (n>=s.settings.maxDepth || ${refusal}) return s.takeOver(v,${ref(plan)},n,true);
let at,p;
try {
${body}
} catch (e) { throw ${ref(within)}(e,at) } }`);
}
