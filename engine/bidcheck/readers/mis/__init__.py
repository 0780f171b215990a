"""The files of NYISO's Market Information System (MIS): uploads, the responses to them, and downloads."""
