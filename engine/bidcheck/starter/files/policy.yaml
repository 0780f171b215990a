# yaml-language-server: $schema=../schemas/rules.schema.json
# With --rules, every .yaml file in this folder is laid over the built-in rules. A rule with a built-in id
# replaces that rule; a parameter or table with a built-in name gains values or rows, which come first.
parameters:
  desk_price_limit: {unit: $/MWh, value: 500, source: Desk policy}

rules:
  - id: desk-price-limit
    title: No price is above the desk's own limit
    cite: Desk policy
    for: supply_bid
    require: max(curve.price) <= desk_price_limit
    severity: warning
    message: The curve reaches {max(curve.price)}, above the desk's limit of {desk_price_limit}.
    fix: Have a second person confirm the price.
