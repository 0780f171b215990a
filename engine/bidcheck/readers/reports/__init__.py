"""NYISO's public reports of prices, loads and the fuel mix, as published and as analysts keep them."""
