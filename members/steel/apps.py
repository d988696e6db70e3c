from django.apps import AppConfig


class SteelConfig(AppConfig):
    name = "members.steel"

    def ready(self) -> None:
        from . import types  # noqa: F401
