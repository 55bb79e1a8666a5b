import * as t from "getty-ts";
import { reads, refusesToDeclare, refusesToRead, roundTrips } from "../../support/tables.js";

const User = t.struct(
  {
    userId: t.u8,
    nick: t.field(t.string, { rename: "login" }),
    maxAge: t.field(t.u8, { default: 9 }),
    bio: t.optional(t.string),
  },
  { renameAll: "snake_case" },
);

class Account {
  a = 1;
}

const Loud = t.with(User, { attributes: { renameAll: "UPPERCASE" } });
const Grouped = t.struct({ user: t.field(t.pick(User, ["userId"]), { flatten: true }) });

roundTrips([
  ['{"user_id":1,"login":"a"}', t.pick(User, ["nick", "userId"]), { userId: 1, nick: "a" }],
  ['{"user_id":1}', t.omit(User, ["nick", "maxAge"]), { userId: 1 }],
  ['{"userid":1}', t.pick(User, ["userId"], { renameAll: "lowercase" }), { userId: 1 }],
  ['{"USERID":1}', t.pick(Loud, ["userId"]), { userId: 1 }],
  ["{}", t.partial(User), {}],
  ['{"login":"a","bio":"b"}', t.partial(User), { nick: "a", bio: "b" }],
  ["{}", t.partial(Grouped), {}],
  ['{"user_id":1}', t.partial(Grouped), { user: { userId: 1 } }],
  [
    '{"user_id":"u","login":"a","max_age":1,"is_admin":true}',
    t.extend(User, { isAdmin: t.boolean, userId: t.string }),
    { userId: "u", nick: "a", maxAge: 1, isAdmin: true },
  ],
  ['{"a":1}', t.pick(t.class(Account, { a: t.u8 }), ["a"]), { a: 1 }],
]);

reads([["{}", t.pick(User, ["maxAge"]), { maxAge: 9 }]]);

refusesToRead([
  ['{‸"login":"a"}', t.pick(User, ["bio"]), "UnknownField"],
  ['{"user_id":‸null}', t.partial(User), ["InvalidType", "user_id"]],
]);

refusesToDeclare([
  [/"login" is not a member/, () => t.pick(User, ["login" as never])],
  [/"typo" is not a member/, () => t.omit(User, ["typo" as never])],
  [/"login" is used twice/, () => t.extend(User, { login: t.string })],
]);
