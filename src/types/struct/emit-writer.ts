import { literal, type WriteContext, type WriterParts } from "../../core/emitter.js";
import type { Layout } from "./layout.js";
import { isOmitted } from "./write.js";

/** Every property is read before anything is written, since some formats start with the count. */
export function structWriter(
  { snippets, ref, value }: WriteContext,
  { members, construction, hasRequired }: Layout,
): WriterParts {
  let reads = "";
  let writes = "";
  let count = "0";
  members.forEach((member, i) => {
    if (!member.written) return;
    const key = literal(member.key);
    const test = member.attributes.skipSerializingIf
      ? `!${ref(isOmitted)}(${ref(member)},v${i},s)`
      : member.optional && `v${i}!==undefined`;
    const write = `at=${key};${snippets.key(member.name, ref)};\n${value(member.present, `v${i}`)};i++;`;
    reads += `at=${key};const v${i}=v[${key}]${test ? `,w${i}=${test}` : ""};\n`;
    writes += test ? `if(w${i}){${write}}\n` : `${write}\n`;
    count += test ? `+w${i}` : "+1";
  });
  const isWrongType = construction
    ? `!(v instanceof ${ref(construction.class)})`
    : `typeof v!=="object"||v===null||${hasRequired ? "Array.isArray(v)" : "v.constructor!==Object"}`;
  return [
    `s.reshapes||${isWrongType}`,
    `${reads}at=undefined;${snippets.mark("{", `w.begin("struct",${count})`)};let i=0;
${writes}at=undefined;${snippets.mark("}", 'w.end("struct",i)')}`,
  ];
}
