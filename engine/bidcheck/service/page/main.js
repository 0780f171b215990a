import { forgetKey, get, goToExampleDesk, hasKey, isAtExampleDesk, reporting } from "./api.js";
import { startCountdown } from "./countdown.js";
import { showDay, startDay } from "./day/day.js";
import { showDecisions } from "./decisions.js";
import { byId } from "./dom.js";
import { loadFields } from "./fields.js";
import { showResources } from "./resources.js";
import { showRules } from "./rules.js";
import { showSchedules } from "./schedules.js";

/** @type {Record<string, (part?: string) => Promise<void>>} */
const SECTIONS = {
  day: showDay,
  resources: showResources,
  decisions: showDecisions,
  schedules: showSchedules,
  rules: showRules,
};

async function route() {
  const [asked, part] = location.hash
    .replace(/^#check\//, "#decisions/")
    .slice(1)
    .split("/"); // as older links have it
  const name = Object.hasOwn(SECTIONS, asked) ? asked : "day";
  for (const each of Object.keys(SECTIONS)) byId(each).hidden = each !== name;
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.getAttribute("href") === `#${name}` ? "page" : null;
  }
  await SECTIONS[name](part && decodeURIComponent(part));
}

/** @type {(id: string, change: () => void) => void} */
function reloadsAfter(id, change) {
  byId(id).addEventListener("click", () => {
    change();
    history.replaceState(null, "", location.pathname);
    location.reload();
  });
}

reporting(async () => {
  const me = await get("me");
  if (hasKey()) byId("who").textContent = `${me.organisation} · ${me.roles.join(", ")}`;
  byId("sign-out").hidden = !hasKey();
  byId("at-example").hidden = !isAtExampleDesk();
  reloadsAfter("sign-out", forgetKey);
  reloadsAfter("leave-example", () => goToExampleDesk(false));
  await Promise.all([loadFields(), startCountdown()]);
  startDay();
  addEventListener("hashchange", reporting(route));
  await route();
})();
