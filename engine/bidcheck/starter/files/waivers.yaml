# yaml-language-server: $schema=schemas/waivers.schema.json
# A waived finding stays in the report, with its reason, but no longer fails the run.
waivers:
#  - rule: desk-price-limit
#    resource: EXAMPLE_GT     # default: every resource
#    from: ${day}
#    until: ${day}
#    reason: Agreed with the head of the desk
