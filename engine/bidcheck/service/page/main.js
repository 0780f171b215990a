import { forgetKey, get, hasKey, reporting } from "./api.js";
import { showCheck, startCheck } from "./check.js";
import { startCountdown } from "./countdown.js";
import { showDecisions } from "./decisions.js";
import { byId } from "./dom.js";
import { showResources } from "./resources.js";
import { showRules } from "./rules.js";
import { showSchedules } from "./schedules.js";

const SECTIONS = { check: showCheck, resources: showResources, decisions: showDecisions, schedules: showSchedules, rules: showRules };

async function route() {
  const [asked, part] = location.hash.slice(1).split("/");
  const name = Object.hasOwn(SECTIONS, asked) ? asked : "check";
  for (const each of Object.keys(SECTIONS)) byId(each).hidden = each !== name;
  for (const link of document.querySelectorAll("nav a")) link.ariaCurrent = link.hash === `#${name}` ? "page" : null;
  await SECTIONS[name](part && decodeURIComponent(part));
}

reporting(async () => {
  const me = await get("me");
  if (hasKey()) byId("who").textContent = `${me.organisation} · ${me.roles.join(", ")}`;
  byId("sign-out").hidden = !hasKey();
  byId("sign-out").addEventListener("click", () => (forgetKey(), location.reload()));
  addEventListener("hashchange", reporting(route));
  await Promise.all([startCheck(), startCountdown().then(route)]);
})();
