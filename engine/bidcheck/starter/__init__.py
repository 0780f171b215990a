"""What `bidcheck init` gives a new desk: starter files, a blank workbook and JSON Schemas."""
