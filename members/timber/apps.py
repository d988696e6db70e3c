from django.apps import AppConfig


class TimberConfig(AppConfig):
    name = "members.timber"

    def ready(self) -> None:
        from . import types  # noqa: F401
