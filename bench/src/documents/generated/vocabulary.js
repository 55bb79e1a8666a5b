const split = (words) => words.split(" ");

const ENGLISH = split(
  "the a of to and in for with new old quick quiet river market garden window release update " +
    "morning coffee train weather project review delivery question yesterday configuration",
);
const INTERNATIONAL = split(
  "café größer mañana été привет погода спасибо 今日は 東京 ありがとう 天气 안녕 مرحبا 🙂 🎉 🚀",
);
const NEEDING_ESCAPES = ['"really"', "\n", "\n\n", "\t", "and\\or"];
const GIVEN_NAMES = split("Amara Ben Chen Dagny Elif Farid Grace Hugo Ines Jun Kofi Lena");
const FAMILY_NAMES = split("Abara Brown Costa Dubois Eriksen Fischer Gupta Haddad Ito Jones");

export const CITIES = split("Lisbon Nairobi Osaka Toronto Bergen Lima Pune Auckland");

export const word = (random) => random.pick(ENGLISH);

export const phrase = (random, min, max) => random.list(min, max, () => word(random)).join(" ");

/** Text as people type it: several scripts, emoji, quotes and line breaks. */
export function prose(random, min, max) {
  const words = random.chance(0.4) ? [...ENGLISH, ...INTERNATIONAL] : ENGLISH;
  const next = () => random.pick(random.chance(0.03) ? NEEDING_ESCAPES : words);
  return random.list(min, max, next).join(" ");
}

export const personName = (random) => `${random.pick(GIVEN_NAMES)} ${random.pick(FAMILY_NAMES)}`;

export const url = (random) => `https://example.com/${word(random)}/${random.hex(10)}`;

export const uuid = (random) => [8, 4, 4, 4, 12].map(random.hex).join("-");

export const epochMillis = (random) => random.integer(1.6e12, 1.8e12);

export const timestamp = (random) => new Date(epochMillis(random)).toISOString();
