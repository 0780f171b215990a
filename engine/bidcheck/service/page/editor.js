// The form that mends the chosen hours. Only what is changed in it is applied to them.
import { reporting } from "./api.js";
import { el, groupBy, quiet } from "./dom.js";
import { hourLabel } from "./time.js";

const MODES = ["ISO-Committed Flexible", "Self-Committed Flexible", "Self-Committed Fixed", "ISO-Committed Fixed"];
const MARKET_FIELDS = ["submitted_at", "bid_id", "duration_hours", "day", "hours", "market"];
// The usual fields, and then the rest.
const FIELDS = {
  supply_bid: [{
    mode: "Mode", uol_n: "UOLn, MW", uol_e: "UOLe, MW", min_gen_mw: "Minimum generation, MW", min_gen_cost: "Minimum generation, $",
    start_up_cost: "Start-up cost, $", curve: "Curve, as MW @ price; MW @ price",
  }, {
    expires_at: "Expiration", self_schedule_mw: "Self-committed MW, by quarter hour",
    "reserve_prices.spin_10": "10-minute spinning, $/MW", "reserve_prices.non_sync_10": "10-minute non-synchronised, $/MW",
    "reserve_prices.spin_30": "30-minute spinning, $/MW", "reserve_prices.non_sync_30": "30-minute non-synchronised, $/MW",
    regulation_mw: "Regulation, MW", regulation_price: "Regulation, $/MW", regulation_movement_price: "Regulation movement, $/MW",
    fuel_type: "Fuel type id", fuel_price: "Fuel price, $/MMBtu", opportunity_costs: "Opportunity costs", host_load_mw: "Host Load, MW",
    lower_operating_limit: "Lower Operating Limit, MW", energy_management: "Energy management, I or S",
    beginning_energy_mwh: "Beginning Energy Level, MWh", lower_storage_limit_mwh: "Lower Storage Limit, MWh",
    upper_storage_limit_mwh: "Upper Storage Limit, MWh", co_location_outage: "CSR outage type, N, P or F",
    co_location_injection_limit_mw: "CSR injection limit, MW", co_location_withdrawal_limit_mw: "CSR withdrawal limit, MW",
  }],
  load_bid: [{ forecast_mw: "Forecast, MW", fixed_mw: "Fixed, MW", price_caps: "Price caps, as MW @ price; MW @ price" }, {
    interruptible_type: "Interruptible type", interruptible_fixed_mw: "Interruptible fixed, MW", interruptible_fixed_price: "Interruptible fixed, $",
    interruptible_capped_mw: "Interruptible capped, MW", interruptible_capped_price: "Interruptible capped, $",
  }],
  transaction: [{ mw: "MW", poi: "Point of Injection", pow: "Point of Withdrawal", service: "Service", "bid.price": "Bid, $/MWh" }, {
    "bid.type": "Bid type", nerc_tag: "NERC tag", source_area: "Source area", sink_area: "Sink area",
  }],
};
const SUBJECTS = { supply_bid: "resource", load_bid: "bus", transaction: "id" };

function textOf(record, path) {
  const value = path.split(".").reduce((part, name) => part?.[name], record);
  const item = (each) => (each && typeof each === "object" ? `${each.mw ?? ""} @ ${each.price ?? ""}` : (each ?? ""));
  return Array.isArray(value) ? value.map(item).join("; ") : String(value ?? "");
}

function withValues(record, values) {
  const result = structuredClone(record);
  for (const [path, text] of values) {
    const [name, part] = path.split(".");
    result[name] = part ? { ...result[name], [part]: text || null } : text || null;
  }
  return result;
}

export function editor(cells, model, edit) {
  const [{ kind, subject, market, hour }] = cells;
  if (!FIELDS[kind]) return null;
  const record = model?.record ?? {};
  const place = (some) => ({
    [SUBJECTS[kind]]: subject, market, day: hour.slice(0, 10), hours: some.map((cell) => hourLabel(cell.hour)),
    ...(kind === "transaction" && { kind: record.kind }),
  });
  const field = ([path, label]) => {
    const value = textOf(record, path);
    const input = path === "mode"
      ? el("select", { name: path }, [...new Set([value, ...MODES])].map((mode) => el("option", { selected: mode === value }, mode)))
      : el("input", { name: path, value, autocomplete: "off" });
    return el("label", { class: ["curve", "price_caps", "mode"].includes(path) && "wide" }, quiet(label), input);
  };
  const apply = ({ target }) => {
    const values = [...new FormData(target)].map(([path, text]) => [path, text.trim()]).filter(([path, text]) => text !== textOf(record, path));
    const whole = Object.fromEntries(Object.entries(withValues(record, values)).filter(([name]) => !MARKET_FIELDS.includes(name)));
    const clear = values.filter(([, text]) => !text).map(([path]) => path);
    const changes = { based_on: "standing", clear, ...withValues({}, values.filter(([, text]) => text)) };
    // An hour with no bid takes the whole form.
    const groups = groupBy(cells, (cell) => (cell.bid ? changes : whole));
    return edit([...groups].map(([stated, some]) => [kind, { ...stated, ...place(some) }]));
  };
  const action = (words, record) => el("button", { type: "button", click: reporting(() => edit([[kind, { ...place(cells), ...record }]])) }, words);
  const [usual, rest] = FIELDS[kind].map(Object.entries);
  return el("form", { class: "editor", "aria-label": "Edit the chosen hours", submit: reporting(apply) },
    el("div", { class: "fields" }, usual.map(field)),
    el("details", {}, el("summary", {}, "More fields"), el("div", { class: "fields" }, rest.map(field))),
    el("div", { class: "row" },
      el("button", { class: "primary" }, "Apply and check"),
      action("Copy yesterday's", { based_on: "previous_day" }),
      kind === "supply_bid" && market === "DA" && model && action("Bid in Real-Time", { market: "RT", based_on: "day_ahead" })));
}
