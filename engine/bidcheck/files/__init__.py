"""The one way in for every file: finding it, decoding it, and splitting it into rows or YAML values."""
