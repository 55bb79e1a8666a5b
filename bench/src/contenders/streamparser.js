import { JSONParser } from "@streamparser/json";

const itemReader =
  (options) =>
  () =>
  ({ chunks }) => {
    const items = [];
    const parser = new JSONParser({ ...options, keepStack: false });
    parser.onValue = ({ value }) => items.push(value);
    for (const chunk of chunks) parser.write(chunk);
    if (!parser.isEnded) parser.end();
    return items;
  };

export const readArray = itemReader({ paths: ["$.*"] });
export const readLines = itemReader({ paths: ["$"], separator: "\n" });
