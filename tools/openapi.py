"""Prints the service's OpenAPI document, from which the page's types are made."""

import json

from bidcheck.service.app import create_app
from bidcheck.service.work.calls import Settings

if __name__ == "__main__":
    print(json.dumps(create_app(Settings("", ())).openapi()))
