import { fromBase64 } from "../../core/bytes.js";
import { quote } from "../../core/error.js";
import { invalidValue, unsupported } from "../../core/faults.js";
import type { Token, Want } from "../../core/format.js";
import type { Settings } from "../../core/options.js";
import { parseDate } from "../../types/date.js";
import { type Children, TreeDecoder } from "../value/tree-decoder.js";
import { parseDocument } from "./document.js";
import { type Node, NodeBuilder, type ScalarNode, type YamlOptions } from "./nodes.js";
import { isNullText, ScalarResolver } from "./scalars.js";

function isNull(node: Node): boolean {
  return (
    !("values" in node) &&
    (node.tag ? node.tag === "!!null" : node.kind === "plain") &&
    isNullText(node.text)
  );
}

const unknownTag = (tag: string): Error => unsupported(`the YAML tag ${quote(tag)} is not known`);

/** Reads one document. The declared type decides what a plain scalar is. */
export class YamlDecoder extends TreeDecoder<Node> {
  readonly nativeName = "a timestamp";
  readonly #scalars: ScalarResolver;
  #naturalTypes = false;

  constructor(text: string, settings: Settings<YamlOptions>) {
    const { contents, directives } = parseDocument(text, settings.maxDepth);
    super(new NodeBuilder(settings).build(contents, 0), Infinity);
    const version = directives.yaml.explicit ? directives.yaml.version : undefined;
    this.#scalars = new ScalarResolver(version, settings.maxDigits);
  }

  /** While this is true, what YAML takes for a number or a boolean cannot be read as text. */
  get naturalTypes(): boolean {
    return this.#naturalTypes;
  }

  set naturalTypes(natural: boolean) {
    this.#naturalTypes = natural;
    // The core remembers attempts by position, and the two ways of reading must not share them.
    this.position = Math.floor(this.position) + (natural ? 0.5 : 0);
  }

  override indexOf(position: number): number | undefined {
    return super.indexOf(position) ?? super.indexOf(Math.floor(position));
  }

  protected override offsetOf(node: Node): number {
    return node.offset;
  }

  protected childrenOf(node: Node): Children<Node> {
    return node as Children<Node>;
  }

  protected inspect(node: Node, want: Want): Token {
    if (isNull(node)) return "null";
    if (want === "optional") return "some";
    // What is skipped need not be understood.
    if (!("values" in node)) return want === "ignored" ? "string" : this.#inspectScalar(node, want);
    if (node.tag && want !== "ignored") throw unknownTag(node.tag);
    return node.kind;
  }

  #inspectScalar({ kind, text, tag }: ScalarNode, want: Want): Token {
    this.value = text;
    switch (tag) {
      case undefined: {
        const wantsText =
          want === "string" || want === "enum" || want === "union" || want === "bytes";
        if (kind === "quoted" || (wantsText && !this.#naturalTypes)) return "string";
        return this.#resolve(text, want);
      }
      case "!":
      case "!!str":
        return "string";
      case "!!binary":
        this.value = fromBase64(text.replace(/\s/g, ""));
        return "bytes";
      case "!!timestamp":
        if (want !== "any") return "string";
        this.value = parseDate(text);
        return "native";
      case "!!null":
      case "!!bool":
      case "!!int":
      case "!!float": {
        const token = this.#resolve(text, tag === "!!float" ? "float" : "int");
        if (`!!${token}` !== tag) throw invalidValue(`a value that fits the tag ${tag}`);
        return token;
      }
      default:
        throw unknownTag(tag);
    }
  }

  #resolve(text: string, want: Want): Token {
    const token = this.#scalars.resolve(text, want, this.position);
    this.value = this.#scalars.value;
    return token;
  }
}
