"""The one draft that an organisation keeps for each Dispatch Day, which the page shows and which is what gets sent."""
