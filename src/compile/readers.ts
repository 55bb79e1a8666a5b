import type { ReadContext, ReadSnippets } from "../core/emitter.js";
import { startingAt, within } from "../core/error.js";
import type { CompiledReader, Plan } from "../core/plan.js";
import { generate } from "./unit.js";

/** An expression that reads one value. What it does not expect goes to the visitor route. */
function valueReader(context: ReadContext, plan: Plan): string {
  const handOver = `d.takeOver(${context.ref(plan)},n+1)`;
  if (plan.deserializers.length) return handOver;
  if (plan.compiledRead === undefined) plan.compiledRead = compileReader(plan, context.snippets);
  if (plan.compiledRead) return `${context.ref(plan.compiledRead)}(d,r,n+1)`;
  return `(${plan.standard.emitRead?.(context, handOver) ?? handOver})`;
}

/** Generates the reader of a container type. */
export function compileReader(plan: Plan, snippets: ReadSnippets): CompiledReader | null {
  const { emitReader } = plan.standard;
  if (!emitReader) return null;
  return generate((ref) => {
    const context: ReadContext = {
      snippets,
      ref,
      value: (type) => valueReader(context, plan.plans.of(type)),
    };
    const [container, body, declaration = ""] = emitReader(context);
    return `${declaration}return function(d,r,n){${snippets.prelude}
const start=r.position;let i=0,at,p,q,length;
try{
if(n>=d.settings.maxDepth||!(${snippets.open(container)}))return d.takeOver(${ref(plan)},n,true);
${body}
}catch(e){throw ${ref(within)}(${ref(startingAt)}(e,start),at)}}`;
  });
}
