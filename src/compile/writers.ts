import { within } from "../core/error.js";
import type { CompiledWriter, Plan } from "../core/plan.js";
import type { Descriptor } from "../core/type.js";
import { floatLimit } from "../types/float.js";
import type { Layout } from "../types/struct/layout.js";
import { isOmitted } from "../types/struct/write.js";
import { constantsOf, isCompilable, presentInner } from "./shapes.js";
import type { WriteSnippets } from "./snippets.js";
import { literal, Unit } from "./unit.js";

/** The test that sends a value to the visitor route, and the statements that write any other. */
type Emitted = [refusal: string, body: string];

/**
 * Generates the writer of a container type. In it `s` is the serializer, `v` the value, `n` the
 * depth, and `at` the property that is being written, for the path of an error.
 */
export function compileWriter(plan: Plan, snippets: WriteSnippets): CompiledWriter | null {
  const { type, plans } = plan;
  if (!isCompilable(type)) return null;
  const unit = new Unit();
  const ref = (value: unknown): string => unit.ref(value);

  const mark = snippets.mark ?? ((_mark, call) => call);

  /** An expression that writes `x`. What it does not expect goes to the visitor route. */
  const value = (declared: Descriptor, x: string): string => {
    const child = plans.of(declared);
    const { type } = child;
    const handOver = `s.takeOver(${x},${ref(child)},n+1)`;
    if (child.serializers.length) return handOver;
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
      case "int":
        // Adding zero turns -0 into 0.
        return `${type.big ? `typeof ${x}==="bigint"` : `Number.isInteger(${x})`}&&${x}>=${ref(type.min)}&&${x}<=${ref(type.max)}?w.writeInt(${type.big ? x : `${x}+0`},${ref(type)}):${handOver}`;
    }
    if (child.writer === undefined) child.writer = compileWriter(child, snippets);
    if (child.writer) return `${ref(child.writer)}(s,w,${x},n+1)`;
    const tests = constantsOf(type).map(
      ([wire, held]) =>
        `${x}===${ref(held)}?w.${wire === null ? "writeNull()" : `writeString(${literal(wire)})`}:`,
    );
    return tests.join("") + handOver;
  };

  const sequence = (length: number | undefined, elements: string): Emitted => {
    const shape = length === undefined ? '"seq"' : '"tuple"';
    return [
      `!Array.isArray(v)${length === undefined ? "" : `||v.length!==${length}`}`,
      `const length=v.length;${mark("[", `w.begin(${shape},length)`)};\n${elements}\nat=undefined;${mark("]", `w.end(${shape},length)`)}`,
    ];
  };

  const element = (type: Descriptor, index: number | "i"): string =>
    `{const x=v[${index}];at=${index};${mark(",", "w.beginElement?.(at)")};${value(type, "x")}}`;

  const struct = ({ members, construction, hasRequired }: Layout): Emitted => {
    let reads = "";
    let writes = "";
    let count = "0";
    /** The index of the next entry, while no field before it can be left out. */
    let index: number | "i" = 0;
    members.forEach((member, i) => {
      if (!member.written) return;
      const test = member.attributes.skipSerializingIf
        ? `!${ref(isOmitted)}(${ref(member)},v${i},s)`
        : member.optional && `v${i}!==undefined`;
      const write = `at=${literal(member.key)};${snippets.key(member.name, index, ref)}\n${value(member.present, `v${i}`)};i++`;
      reads += `at=${literal(member.key)};const v${i}=v[${literal(member.key)}]${test ? `,w${i}=${test}` : ""};`;
      writes += test ? `if(w${i}){${write}}\n` : `${write};\n`;
      count += test ? `+w${i}` : "+1";
      index = test || index === "i" ? "i" : index + 1;
    });
    const isWrongType = construction
      ? `!(v instanceof ${ref(construction.class)})`
      : `typeof v!=="object"||v===null||${hasRequired ? "Array.isArray(v)" : "v.constructor!==Object"}`;
    return [
      `s.reshapes||${isWrongType}`,
      `${reads}at=undefined;\n${mark("{", `w.begin("struct",${count})`)};let i=0;\n${writes}at=undefined;${mark("}", 'w.end("struct",i)')}`,
    ];
  };

  const [refusal, body] =
    type.kind === "struct"
      ? struct(type.layout)
      : type.kind === "tuple"
        ? sequence(type.elements.length, type.elements.map(element).join("\n"))
        : sequence(type.length, `for(let i=0;i<length;i++)${element(type.element, "i")}`);
  return unit.link(`return function(s,w,v,n){${snippets.prelude ?? ""}
if(n>=s.settings.maxDepth||${refusal})return s.takeOver(v,${ref(plan)},n,true);
let at,p;try{${body}
}catch(e){throw ${ref(within)}(e,at)}}`);
}
