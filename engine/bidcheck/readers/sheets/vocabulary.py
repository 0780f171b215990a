"""The headers that desks use, by the field that each names. Letter case, spacing and punctuation do not count."""

from bidcheck.facts.records import FieldPath

# Columns that are no field themselves, but say something of one.
HOUR_ENDING: FieldPath = ("hour_ending",)
DAY_AND_HOUR: FieldPath = ("day_and_hour",)  # the hour's beginning; its day may come from elsewhere
END_TIME: FieldPath = ("end_time",)
LAST_HOUR: FieldPath = ("last_hour",)  # named as the first is, by its beginning or its ending
LAST_DAY: FieldPath = ("last_day",)
DURATION: FieldPath = ("duration_hours",)
OTHER_NAME: FieldPath = ("ptid",)
POINT_PTIDS: dict[str, FieldPath] = {"poi": ("poi_ptid",), "pow": ("pow_ptid",)}
OF_TIME = (HOUR_ENDING, DAY_AND_HOUR, END_TIME, LAST_HOUR, LAST_DAY, DURATION)

_RESERVES = {"spin": ("spin", "spinning", "S"), "non_sync": ("non sync", "non synch", "non spin", "N", "NS")}

# Each of these can mean nothing else.
USUAL = {
    "resource": "unit, unit name, generator, generator name, gen, gen name, resource name",
    "name": "unit, unit name, generator, generator name, resource, resource name",
    "bus": "load, load bus, bus name, load name",
    "day": "dispatch day, operating day, market day, delivery date, flow date",
    "hours": "HB, hour begin, hours beginning, hr",
    "hour_ending": "HE, hours ending, hour end",
    "day_and_hour": "date time, date and time",
    "market": "mkt, market type",
    "mode": "bid mode, operating mode, schedule type, bid schedule type, mode code",
    "expires_at": "expiration, expires, expiry",
    "uol_n": "UOL normal, normal UOL, UOLn MW, normal upper operating limit, upper operating limit, UOL, "
    "upper operating limit normal, upper limit normal",
    "uol_e": "UOL emergency, emergency UOL, UOLe MW, emergency upper operating limit, upper operating limit emergency, "
    "upper limit emergency",
    "lower_operating_limit": "LOL",
    "min_gen_mw": "min gen, minimum generation, minimum generation MW, min MW",
    "min_gen_cost": "min gen price, minimum generation cost, min gen bid",
    "start_up_cost": "start up, start up bid, start cost",
    "self_schedule_mw": "self schedule, self committed MW, self commit MW",
    "regulation_mw": "reg MW, regulation capacity",
    "regulation_price": "reg price, reg cost, regulation cost",
    "regulation_movement_price": "reg movement price, movement price",
    "curve_mw_1": "MW 1, dispatch MW 1, bid MW 1, quantity 1",
    "curve_price_1": "price 1, dispatch price 1, bid price 1",
    "price_caps_mw_1": "MW 1, price cap MW 1",
    "price_caps_price_1": "price 1, price cap 1",
    "forecast_mw": "forecast",
    "fixed_mw": "fixed",
    "min_run_hours": "min run, min run time, minimum run time",
    "min_down_hours": "min down, min down time, minimum down time",
    "max_stops_per_day": "max stops, stops per day",
    "poi": "source",
    "pow": "sink",
    "id": "user reference, user ref, reference",
} | {
    f"reserve_prices_{product}_{minutes}": ", ".join(
        f"{name}{suffix}" for name in (f"{product} {minutes}", f"{minutes} min {product}") for suffix in ("", " price")
    )
    for product in _RESERVES
    for minutes in (10, 30)
}

# A sheet may keep one of these for reference, as Pmax beside UOLN, so it gives way to a header from the list above.
LOOSER = {
    "resource": "asset, asset name, plant, unit ID, gen ID, resource ID",
    "name": "asset, asset name",
    "location": "node, bus, zone, zone name, name, pricing node",
    "ptid": "unit PTID, gen PTID, generator PTID, bus PTID, load PTID, point ID",
    "day": "operating date, op date, op day, market date, delivery day, delivery, flow day, dispatch date, bid day, start date, "
    "from date, first day, date from, bid date, trade date",
    "hours": "first HB, start HB, from HB, HB from, HB start, hr beginning",
    "hour_ending": "first HE, start HE, from HE, HE from, HE start, hr ending, hr end",
    "last_hour": "last HE, end HE, to HE, HE to, HE end, thru HE, HE thru, last HB, end HB, to HB, HB to, HB end",
    "last_day": "end date, to date, date to, thru date, through date, stop date",
    "day_and_hour": "time, start time, time start, begin time, time stamp, interval start, interval beginning, "
    "start date time, from time, time from, period start",
    "end_time": "time end, stop time, interval end, interval ending, time ending, end date time, to time, time to, "
    "period end, period ending",
    "duration_hours": "duration, dur, duration hrs, number of hours, no of hours",
    "market": "DA/RT, DAM/HAM, DAM/RT, DAM/RTM, DA/HAM, DA or RT, market run",
    "mode": "commit mode, commitment mode, commit type, offer mode, unit operation",
    "expires_at": "expiration date, expiration time, expiry date, expiry time, bid expiration",
    "uol_n": "Pmax, Pmax MW, max MW, eco max, economic max, econ max, UOL MW, normal max",
    "uol_e": "emergency max, emer max, emerg max, emergency MW, emer UOL, emerg UOL, emergency limit",
    "min_gen_mw": "Pmin, Pmin MW, eco min, economic min, econ min, min load, min load MW",
    "min_gen_cost": "min load cost",
    "start_up_cost": "SU cost, start up price, start up offer",
    "lower_operating_limit": "LOL MW",
    "self_schedule_mw": "self sched, self sched MW, self MW",
    "regulation_mw": "reg capacity, reg cap, reg cap MW, reg capacity MW, regulation capacity MW",
    "regulation_price": "reg capacity price, reg cap price, regulation capacity price",
    "regulation_movement_price": "mileage price, reg mileage price, reg movement, regulation movement",
    "opportunity_costs_1": "OC 1, opp cost 1, opportunity cost 1",
    "curve_mw_1": "Q 1, qty 1, seg MW 1, segment MW 1, block MW 1, step MW 1, offer MW 1, point MW 1",
    "curve_price_1": "P 1, seg price 1, segment price 1, block price 1, step price 1, offer price 1, point price 1",
    "price_caps_mw_1": "block MW 1, step MW 1, bid MW 1, cap MW 1",
    "price_caps_price_1": "block price 1, step price 1, bid price 1, cap price 1",
    "beginning_energy_mwh": "initial SOC, initial SOC MWh, start SOC, starting SOC, beginning SOC, BEL, "
    "beginning energy level",
    "lower_storage_limit_mwh": "min SOC, min SOC MWh, SOC min, lower storage limit",
    "upper_storage_limit_mwh": "max SOC, max SOC MWh, SOC max, upper storage limit",
    "energy_management": "energy management mode, energy mgmt mode, energy mgmt, ESR mode, energy level mode, ELM mode, SOC management",
    "forecast_mw": "load forecast, forecast load",
    "fixed_mw": "fixed load, fixed bid, fixed bid MW",
    "side": "buy/sell, inc/dec",
    "id": "contract, contract name, deal, deal ID",
    "poi_ptid": "source PTID",
    "pow_ptid": "sink PTID",
    "energy_mw": "award, award MW, awarded MW, DA MW, DAM MW, DA award, DA award MW, cleared MW, scheduled MW, MWh",
    "actual_mw": "actual, meter, metered, metered MW, meter MW, meter MWh, metered MWh, actual MWh, output MW, MWh",
    "derated_mw": "derate MW, derate, MW lost",
    "lbmp": "LMP, price, DA LBMP, DAM LBMP, RT LBMP, DA LMP, RT LMP, DA price, RT price, day ahead LBMP, real time LBMP",
    "losses": "loss",
    "operating_capacity_mw": "Pmax",
    "physical_min_mw": "Pmin",
} | {
    f"reserve_prices_{product}_{minutes}": ", ".join(
        f"{name}{suffix}"
        for word in words
        for name in (f"{minutes} {word}", f"{minutes} min {word}", f"{minutes} minute {word}", f"{word} {minutes}")
        for suffix in ("", " price", " cost")
    )
    for product, words in _RESERVES.items()
    for minutes in (10, 30)
}

# Patterns for a header in lower case, without its spaces and punctuation.
# Part of a bid, but not plainly which part: is Reg a price or MW?
IN_DOUBT = (
    r"reg(ulation)?(up|down|dn)?|(reg)?mileage|movement|noload.*|(non)?(spin|synch?)(ning)?|reserves?|[13]0min(ute)?s?"
    r"(res.*)?|oc|min|max|qty|quantity|volume|bid|offer|seg(ment)?|step|block|soc|(hot|warm|cold)start.*|dur.*"
    r"|from|to|thru|through|until|start|end|stop|(dis)?charge.*|self.*|emer.*|eco.*"
)
DAY_OF_TRADING = r"(trade|trading|bid)(date|day)"  # the Dispatch Day to some desks, and the day before to others
REMARKS = (
    r"(.*(note|comment|remark|description|memo)s?)|trader|scheduler|analyst|desk|shift|owner|user|author|initials|reason"
    r"|\w*edby|contact|company"
)
ROW_NUMBERS = r"|no|nr|num|n|row(no|num|number)?|line(no|number)?|index|idx|seq|unnamed\d*|level0|x"
OF_HOURS = r"h[be]|hrs?|hours?((end|begin|start)\w*)?|(start|end|date)?time(stamp)?|period|interval((start|end)\w*)?"
SWITCHES = r"include|submit|send|upload|active|use|enabled?|skip|exclude|ignore|delete|cancel(led)?|bid|status|action"
