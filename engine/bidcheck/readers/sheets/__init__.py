"""Tables whose headers name fields: bidcheck's own, and a desk's as it keeps them."""
